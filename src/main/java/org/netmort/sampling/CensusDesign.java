package org.netmort.sampling;

import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.netmort.core.compute.Seed;
import org.netmort.world.population.Frame;
import org.netmort.world.population.Population;

/** A census, less those who do not answer or cannot be reached. It is one cluster, and so has no intervals. */
final class CensusDesign implements SamplingDesign {
    @Override
    public Set<String> keys() {
        return Set.of();
    }

    @Override
    public void check(SurveySpec spec, double frame, Capacity capacity) {
        // Any population will do.
    }

    @Override
    public int resampledUnits(SurveySpec spec) {
        return 0;
    }

    @Override
    public boolean visitsHouseholds() {
        return true;
    }

    @Override
    public boolean invitesEverybody() {
        return true;
    }

    @Override
    public Sampler sampler(SurveySpec spec, Population population, Frame frame, Supplier<int[]> interviewDays) {
        return new Everybody(population, frame.size(), new Response(spec.responseRate(), population, frame)::rate);
    }

    private record Everybody(Population population, int size, IntToDoubleFunction chanceOfRow) implements Sampler {
        @Override
        public Sample draw(Seed seed) {
            int[] rows = IntStream.range(0, size)
                    .filter(row -> seed.uniform(row) < chance(row))
                    .toArray();
            return Sample.of(rows, new int[rows.length], new int[1], this::weight);
        }

        @Override
        public double chance(int row) {
            return chanceOfRow.applyAsDouble(row);
        }

        @Override
        public Sampler households() {
            return new Everybody(
                    population,
                    population.householdCount(),
                    home -> population.isOccupied(home) && population.isReachable(population.villageOf(home)) ? 1 : 0);
        }
    }
}
