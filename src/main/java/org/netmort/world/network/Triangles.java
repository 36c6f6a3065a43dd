package org.netmort.world.network;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.netmort.core.compute.Groups;

/** The mean local clustering coefficient of some people: how many pairs of their acquaintances know each other, wherever those live. */
final class Triangles {
    private final int[] degrees;
    /** For everybody, the chosen people whom they know, rising. */
    private final Groups chosenOf;

    /** From each tie of a chosen person, as that person's number among the chosen and the other end. */
    Triangles(int chosen, int living, int[] ego, int[] alter) {
        Groups byEgo = Groups.of(ego.length, chosen, k -> ego[k]);
        degrees = IntStream.range(0, chosen).map(byEgo::size).toArray();
        int[] order = byEgo.items();
        Groups byAlter = Groups.of(order.length, living, k -> alter[order[k]]);
        chosenOf = new Groups(
                byAlter.start(),
                Arrays.stream(byAlter.items()).map(k -> ego[order[k]]).toArray());
    }

    /** What the ties of one slice add. Those that touch the first slice are all seen there; any other is half seen from each end. */
    double clustering(TieModel.Slice slice, TieModel.Slice first) {
        double[] closed = new double[degrees.length];
        boolean isFirst = slice.from() == first.from();
        slice.replay().accept((from, to, count) -> {
            for (int k = 0; k < count; k++) {
                if (isFirst) {
                    close(from[k], to[k], 1, closed);
                } else if (!first.holds(from[k]) && !first.holds(to[k])) {
                    close(
                            from[k],
                            to[k],
                            slice.weight() / (slice.holds(from[k]) && slice.holds(to[k]) ? 1 : 2),
                            closed);
                }
            }
        });
        return IntStream.range(0, degrees.length)
                .mapToDouble(ego -> degrees[ego] < 2 ? 0 : 2 * closed[ego] / degrees[ego] / (degrees[ego] - 1))
                .average()
                .orElseThrow();
    }

    private void close(int a, int b, double weight, double[] closed) {
        int[] start = chosenOf.start();
        int[] egos = chosenOf.items();
        for (int i = start[a], j = start[b]; i < start[a + 1] && j < start[b + 1]; ) {
            int gap = egos[i] - egos[j];
            if (gap == 0) {
                closed[egos[i]] += weight;
            }
            i += gap <= 0 ? 1 : 0;
            j += gap >= 0 ? 1 : 0;
        }
    }
}
