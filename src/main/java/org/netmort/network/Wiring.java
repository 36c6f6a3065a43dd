package org.netmort.network;

import java.util.function.IntSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.netmort.compute.Workers;
import org.netmort.population.Population;
import org.netmort.scenario.NetworkSpec;

/** A model of mutual ties on one population, with no loops and no repeats. It gives the same ties each time it is asked. */
public interface Wiring {
    /** A failed draw of someone to know. */
    int NOBODY = -1;

    /** How many ties there are among the living, and how many of them stay within a village or lead to another of its region. */
    record Reach(long ties, long village, long region) {
        Reach plus(Reach other) {
            return new Reach(ties + other.ties, village + other.village, region + other.region);
        }
    }

    /** Builds the model that a network's settings name. */
    static Wiring of(String name, NetworkSpec spec, Population population, double frailtyDegree, Workers workers) {
        return spec.model() == NetworkSpec.Model.MIXING
                ? new Mixing(name, spec, population, frailtyDegree, workers)
                : new GraphWiring(name, spec, population);
    }

    /** Every tie among the living, once. */
    Reach stream(Workers workers, TieSink sink);

    /** Every tie among the living that touches the first district, and perhaps others, on one thread. */
    void replayFirstDistrict(TieSink sink);

    /** How many ties a dead person would have, up to a factor that is common to their cell. */
    double sociability(int dead);

    /** An endless supply of living people whom a dead person might have known, with repeats and {@link #NOBODY}. */
    IntSupplier acquaintances(int dead, UniformRandomProvider random);

    /** Whether the dead have ties of the model's own, to be kept unless a setting changes them. */
    boolean placesTheDead();

    /** Those ties. */
    int[] tiesOf(int dead);
}
