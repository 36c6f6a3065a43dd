package org.netmort.world.network;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.netmort.core.compute.Workers;
import org.netmort.world.population.Flight;
import org.netmort.world.population.Population;

/** A model of mutual ties on one population, with no loops and no repeats. It gives the same ties each time it is asked. */
public interface TieModel {
    /** A failed draw of someone to know. */
    int NOBODY = -1;

    /** How many ties there are among the living, and how many of them stay within a village or lead to another of its region. */
    record Reach(long ties, long village, long region) {
        Reach plus(Reach other) {
            return new Reach(ties + other.ties, village + other.village, region + other.region);
        }
    }

    /** Builds the model that a network's settings name. */
    static TieModel of(String name, NetworkSpec spec, Population population, double frailtyDegree, Workers workers) {
        Flight flight = population.flight();
        if (flight != null) {
            return new CarriedTies(of(name, spec, flight.atHome(), frailtyDegree, workers), flight, population);
        }
        return spec.model() == NetworkSpec.Model.MIXING
                ? new MixingModel(name, spec, population, frailtyDegree, workers)
                : new GraphModel(name, spec, population, frailtyDegree);
    }

    /** Every tie among the living, once. */
    Reach stream(Workers workers, TieSink sink);

    /**
     * Some of the living, and a replay of all their ties on one thread.
     *
     * @param weight how many such slices it stands for
     */
    record Slice(int from, int to, double weight, Consumer<TieSink> replay) {
        boolean holds(int person) {
            return person >= from && person < to;
        }
    }

    /** What the network is described from: everybody as one slice, or one typical slice and then a sample of the rest. */
    List<Slice> slices();

    /** The share of people in the largest place that no tie can leave. */
    double largestClosedPlace();

    /** How many ties the model gives someone of a dead person's sex, age, frailty and place. */
    double usualTies(int dead);

    /** What chance alone multiplies those by. */
    double luck(int dead);

    /** People whom a dead person might have known, their own ties first. Each has passed {@code isNew}; a failed draw is {@link #NOBODY}. */
    IntSupplier acquaintances(int dead, UniformRandomProvider random, IntPredicate isNew);
}
