package org.netmort.sampling;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.netmort.core.compute.Seed;

/** A census, less those who do not answer or cannot be reached. It is one cluster, and so has no intervals. */
public record Everybody(int size, IntToDoubleFunction chanceOfRow) implements Sampler {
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
}
