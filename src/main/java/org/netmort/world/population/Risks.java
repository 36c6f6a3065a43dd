package org.netmort.world.population;

/**
 * What each person's death was drawn from. It is kept only where a flight will change their hazard.
 *
 * @param relative what the person multiplies the baseline hazard by
 * @param exposed whether their household bears the extra deaths of crises
 */
record Risks(float[] relative, boolean[] exposed) {
    static final Risks NOT_KEPT = new Risks(new float[0], new boolean[0]);
}
