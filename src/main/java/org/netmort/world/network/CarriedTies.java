package org.netmort.world.network;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.netmort.core.compute.Workers;
import org.netmort.world.population.Flight;
import org.netmort.world.population.Population;

/**
 * Ties that were made at home, and that people carry with them when they flee. Questions are about people in the country,
 * so a tie to someone abroad is dropped. The reach and the slices describe the ties as they were made, among the people of
 * {@link Population#atHome}.
 */
record CarriedTies(TieModel atHome, Flight flight, Population population) implements TieModel {
    @Override
    public Reach stream(Workers workers, TieSink sink) {
        int[] number = flight.number();
        int living = population.living();
        ThreadLocal<int[][]> batch = ThreadLocal.withInitial(() -> new int[2][TieSink.BATCH]);
        return atHome.stream(workers, (from, to, count) -> {
            int[][] ends = batch.get();
            int kept = 0;
            for (int k = 0; k < count; k++) {
                ends[0][kept] = number[from[k]];
                ends[1][kept] = number[to[k]];
                if (ends[0][kept] < living && ends[1][kept] < living) kept++;
            }
            sink.accept(ends[0], ends[1], kept);
        });
    }

    @Override
    public List<Slice> slices() {
        return atHome.slices();
    }

    @Override
    public double largestClosedPlace() {
        return atHome.largestClosedPlace();
    }

    @Override
    public double usualTies(int dead) {
        return atHome.usualTies(flight.homeNumber()[dead]);
    }

    @Override
    public double luck(int dead) {
        return atHome.luck(flight.homeNumber()[dead]);
    }

    /** Someone abroad passes {@code isNew}, and so uses up a tie that nobody else gets. */
    @Override
    public IntSupplier acquaintances(int dead, UniformRandomProvider random, IntPredicate isNew) {
        int[] number = flight.number();
        IntSupplier known = atHome.acquaintances(flight.homeNumber()[dead], random, met -> isNew.test(number[met]));
        return () -> {
            int met = known.getAsInt();
            return met == NOBODY || population.isAbroad(number[met]) ? NOBODY : number[met];
        };
    }
}
