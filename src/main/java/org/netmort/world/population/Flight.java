package org.netmort.world.population;

/**
 * What is kept of a flight.
 *
 * @param atHome the same lives, with everybody still in the village and household that they left
 * @param homeNumber each person's number in that population
 * @param number the reverse: the present number of each of its people
 * @param day the day on which each person fled, or their mother if that was before their birth; else {@link #NEVER}
 */
public record Flight(Population atHome, int[] homeNumber, int[] number, int[] day) {
    public static final int NEVER = Integer.MAX_VALUE;

    int homeVillage(int person) {
        return atHome.people().village()[homeNumber[person]];
    }
}
