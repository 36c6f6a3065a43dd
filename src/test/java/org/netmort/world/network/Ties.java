package org.netmort.world.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.netmort.core.compute.Workers;
import org.netmort.study.testbed.Worlds;
import org.netmort.world.population.Population;

/** Every tie among the living of a wiring, each as its lower end in the high bits. */
record Ties(long[] sorted, TieModel.Reach reach) {
    static TieModel wiring(Population population, String network) {
        return TieModel.of(
                "test",
                Worlds.scenario("{networks: {test: " + network + "}}")
                        .networks()
                        .get("test"),
                population,
                0,
                Worlds.WORKERS);
    }

    static Ties of(TieModel wiring, Workers workers) {
        LongStream.Builder ties = LongStream.builder();
        TieModel.Reach reach = wiring.stream(workers, (from, to, count) -> {
            synchronized (ties) {
                for (int k = 0; k < count; k++) {
                    ties.add((long) Math.min(from[k], to[k]) << 32 | Math.max(from[k], to[k]));
                }
            }
        });
        return new Ties(ties.build().sorted().toArray(), reach);
    }

    double share(BiPredicate<Integer, Integer> test) {
        return (double) Arrays.stream(sorted)
                        .filter(tie -> test.test((int) (tie >> 32), (int) tie))
                        .count()
                / sorted.length;
    }

    int[] degrees(int people) {
        int[] degrees = new int[people];
        for (long tie : sorted) {
            degrees[(int) (tie >> 32)]++;
            degrees[(int) tie]++;
        }
        return degrees;
    }

    void assertSimple() {
        assertThat(share(Integer::equals)).isZero();
        assertThat(IntStream.range(1, sorted.length).filter(k -> sorted[k] == sorted[k - 1]))
                .isEmpty();
        assertThat(reach.ties()).isEqualTo(sorted.length);
    }
}
