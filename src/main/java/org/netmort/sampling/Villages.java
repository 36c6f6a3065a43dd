package org.netmort.sampling;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.core.compute.RandomDraws;
import org.netmort.core.compute.Rows;
import org.netmort.core.compute.Seed;
import org.netmort.world.population.Population;

/** A simple random sample of the inhabited villages that a team can reach. Each is a row, and a cluster. */
public final class Villages implements Sampler {
    private final int[] reachable;
    private final int count;

    private Villages(int[] reachable, int count) {
        this.reachable = reachable;
        this.count = count;
    }

    public static Villages all(Population population) {
        int[] reachable = IntStream.range(0, population.geography().villages())
                .filter(v -> population.isReachable(v) && population.firstOf(v + 1) > population.firstOf(v))
                .toArray();
        if (reachable.length == 0) {
            throw InputException.atKey("population.unreachable", "no village is left to visit. Shrink this.");
        }
        return new Villages(reachable, reachable.length);
    }

    public static Villages of(SampleRequest request, Population population) {
        int[] reachable = all(population).reachable;
        if (request.units() > reachable.length) {
            throw InputException.atKey(
                    request.unitsKey(),
                    "a team can reach only " + Numbers.count(reachable.length)
                            + " villages. Lower this, or raise population.size.");
        }
        return new Villages(reachable, request.units());
    }

    @Override
    public Sample draw(Seed seed) {
        int[] rows = Rows.pick(reachable, RandomDraws.distinct(count, reachable.length, seed.stream()));
        Arrays.sort(rows);
        return Sample.of(rows, IntStream.range(0, count).toArray(), new int[count], this::weight);
    }

    @Override
    public double chance(int village) {
        return Arrays.binarySearch(reachable, village) < 0 ? 0 : (double) count / reachable.length;
    }
}
