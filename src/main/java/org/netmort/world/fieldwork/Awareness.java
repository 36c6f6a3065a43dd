package org.netmort.world.fieldwork;

import java.util.Arrays;
import org.netmort.core.compute.Seed;

/** Who has heard of each death in one network, by tau's dial. Every question about that network shares these draws. */
public final class Awareness {
    private final Fieldwork fieldwork;
    private final double[] tau;
    private final Seed ties;

    public Awareness(String network, Fieldwork fieldwork) {
        this.fieldwork = fieldwork;
        tau = fieldwork.cells().all().stream()
                .mapToDouble(fieldwork.dials()::tau)
                .toArray();
        ties = fieldwork.seed("deaths").at(network).at("named");
    }

    public boolean reachesEverybody() {
        return Arrays.stream(tau).allMatch(share -> share == 1);
    }

    /** Each tie has its own random number, so a lower dial drops the same ties and more. */
    public boolean reached(int person, int dead) {
        return ties.at(person).uniform(dead)
                < tau[fieldwork.population().people().cell(dead, fieldwork.cells())];
    }
}
