package org.netmort.world.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.rng.UniformRandomProvider;
import org.jgrapht.generate.RandomRegularGraphGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmort.core.compute.Seed;

class RegularGraphTest {
    private static final int NODES = 6;
    private static final int DEGREE = 3;

    @ParameterizedTest
    @CsvSource({"2, 1", "100, 1", "101, 2", "60, 25", "300, 40"})
    void tiesAreMutualWithNoLoopOrRepeat(int nodes, int degree) {
        int[][] graph = RegularGraph.draw(nodes, degree, new Seed(1).stream());
        for (int a = 0; a < nodes; a++) {
            int node = a;
            assertThat(Arrays.stream(graph[a])
                            .distinct()
                            .filter(b -> b != node && Arrays.stream(graph[b]).anyMatch(back -> back == node))
                            .count())
                    .isEqualTo(degree);
        }
    }

    /** On so few nodes loops, repeats and dead ends are all common. */
    @Test
    void eachGraphIsAsLikelyAsUnderJGraphT() {
        UniformRandomProvider random = new Seed(1).stream();
        RandomRegularGraphGenerator<Integer, Long> generator =
                new RandomRegularGraphGenerator<>(NODES, DEGREE, new Random(1));
        Map<Long, long[]> counts = new HashMap<>();
        for (int i = 0; i < 10_000; i++) {
            int[][] ours = RegularGraph.draw(NODES, DEGREE, random);
            counts.computeIfAbsent(matrix((node, k) -> ours[node][k]), key -> new long[2])[0]++;
            CompactGraph theirs = new CompactGraph(DEGREE);
            generator.generateGraph(theirs);
            counts.computeIfAbsent(matrix(theirs::neighbour), key -> new long[2])[1]++;
        }
        assertThat(counts).hasSize(70);
        assertThat(new ChiSquareTest().chiSquareTest(counts.values().toArray(long[][]::new)))
                .isGreaterThan(0.001);
    }

    private static long matrix(IntBinaryOperator neighbour) {
        long bits = 0;
        for (int node = 0; node < NODES; node++) {
            for (int k = 0; k < DEGREE; k++) bits |= 1L << (NODES * node + neighbour.applyAsInt(node, k));
        }
        return bits;
    }
}
