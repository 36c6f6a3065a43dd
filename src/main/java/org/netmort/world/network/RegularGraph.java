package org.netmort.world.network;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.netmort.core.compute.Ints;

/**
 * A random graph in which every node has one degree (Steger and Wormald 1999). Free ends are paired at random, those of
 * loops and repeats are freed and paired again, and a dead end starts it all afresh. JGraphT's generator has the same
 * distribution, but takes a time that grows with the square of the degree.
 */
final class RegularGraph {
    private final int degree;
    private final int[][] neighbours;
    private final int[] filled;
    /** False between uses. */
    private final boolean[] marked;

    private RegularGraph(int nodes, int degree) {
        this.degree = degree;
        neighbours = new int[nodes][degree];
        filled = new int[nodes];
        marked = new boolean[nodes];
    }

    /** Each node's neighbours. The nodes must outnumber the degree, and their product be even. */
    static int[][] draw(int nodes, int degree, UniformRandomProvider random) {
        RegularGraph graph = new RegularGraph(nodes, degree);
        int[] open = {};
        do {
            if (!graph.canJoinAny(open)) {
                Arrays.fill(graph.filled, 0);
                open = IntStream.range(0, nodes).toArray();
            }
            graph.pair(ArraySampler.shuffle(random, graph.freeEnds(open)));
            open = graph.dropLoopsAndRepeats(open);
        } while (open.length > 0);
        return graph.neighbours;
    }

    private int[] freeEnds(int[] nodes) {
        long count =
                Arrays.stream(nodes).mapToLong(node -> degree - filled[node]).sum();
        int[] ends = new int[Math.toIntExact(count)];
        int next = 0;
        for (int node : nodes) {
            Arrays.fill(ends, next, next + degree - filled[node], node);
            next += degree - filled[node];
        }
        return ends;
    }

    private void pair(int[] ends) {
        for (int k = 0; k < ends.length; k++) {
            neighbours[ends[k]][filled[ends[k]]++] = ends[k ^ 1];
        }
    }

    /** Returns those of the nodes that are left with free ends. */
    private int[] dropLoopsAndRepeats(int[] nodes) {
        Ints open = new Ints();
        for (int node : nodes) {
            int[] own = neighbours[node];
            filled[node] = 0;
            for (int other : own) {
                if (other != node && !marked[other]) {
                    marked[other] = true;
                    own[filled[node]++] = other;
                }
            }
            mark(node, false);
            if (filled[node] < degree) open.add(node);
        }
        return open.toArray();
    }

    /** Whether some two of these nodes are not yet tied. */
    private boolean canJoinAny(int[] nodes) {
        for (int node : nodes) {
            mark(node, true);
            boolean found = Arrays.stream(nodes).anyMatch(other -> other != node && !marked[other]);
            mark(node, false);
            if (found) return true;
        }
        return false;
    }

    private void mark(int node, boolean value) {
        for (int k = 0; k < filled[node]; k++) marked[neighbours[node][k]] = value;
    }
}
