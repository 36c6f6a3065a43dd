package org.netmort.estimation;

import java.util.Arrays;

/** The resamples in which a row is defined, with their mean, standard deviation and quantiles. */
final class Spread {
    private final double[] values;
    private final double mean;
    private final double sd;

    private Spread(double[] values, double mean) {
        this.values = values;
        this.mean = mean;
        sd = Math.sqrt(squares(values, mean) / (values.length - 1));
    }

    static Spread of(double[] resamples) {
        double sum = sum(resamples);
        if (Double.isFinite(sum)) return new Spread(resamples, sum / resamples.length);
        double[] defined = Arrays.stream(resamples).filter(Double::isFinite).toArray();
        return new Spread(defined, sum(defined) / defined.length);
    }

    // Four running sums, here and below, so that each addition need not wait for the last.
    private static double sum(double[] x) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = 0;
        for (; i + 3 < x.length; i += 4) {
            a += x[i];
            b += x[i + 1];
            c += x[i + 2];
            d += x[i + 3];
        }
        for (; i < x.length; i++) a += x[i];
        return (a + b) + (c + d);
    }

    private static double squares(double[] x, double mean) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = 0;
        for (; i + 3 < x.length; i += 4) {
            a += (x[i] - mean) * (x[i] - mean);
            b += (x[i + 1] - mean) * (x[i + 1] - mean);
            c += (x[i + 2] - mean) * (x[i + 2] - mean);
            d += (x[i + 3] - mean) * (x[i + 3] - mean);
        }
        for (; i < x.length; i++) a += (x[i] - mean) * (x[i] - mean);
        return (a + b) + (c + d);
    }

    int count() {
        return values.length;
    }

    double mean() {
        return mean;
    }

    double sd() {
        return sd;
    }

    /**
     * The quantile of R's type 7 that has {@code share} of the values beyond it. Only the values past a threshold are
     * ranked; the threshold moves in until it has enough of them, so the result is exact.
     *
     * @param side -1 for the lower tail, 1 for the upper
     * @param scratch at least as long as the values
     */
    double tail(double share, int side, double[] scratch) {
        double position = share * (values.length - 1);
        int rank = (int) position;
        int needed = Math.min(rank + 2, values.length);
        int found = 0;
        for (double z = 1.65; found < needed; z -= 0.4) {
            found = collect(-side, z < -1 ? Double.POSITIVE_INFINITY : -side * mean - z * sd, scratch);
        }
        select(scratch, found, needed - 1);
        double next = scratch[needed - 1];
        double at = needed - 1 == rank ? next : largest(scratch, rank + 1);
        return -side * (at + (position - rank) * (next - at));
    }

    private int collect(double sign, double threshold, double[] into) {
        int found = 0;
        for (double value : values) {
            double signed = sign * value;
            into[found] = signed;
            found += signed > threshold ? 0 : 1;
        }
        return found;
    }

    private static double largest(double[] x, int count) {
        double largest = x[0];
        for (int i = 1; i < count; i++) largest = Math.max(largest, x[i]);
        return largest;
    }

    /** Quickselect: puts the value of this rank in its place, with none larger before it. */
    private static void select(double[] x, int count, int rank) {
        int from = 0;
        int to = count;
        while (to - from > 1) {
            double pivot = x[(from + to) >>> 1];
            int less = partition(x, from, to, pivot);
            if (rank < less) {
                to = less;
            } else {
                from = partition(x, less, to, Math.nextUp(pivot));
                if (rank < from) return;
            }
        }
    }

    /** Moves the values below a limit to the front, without a branch on them, and returns where they end. */
    private static int partition(double[] x, int from, int to, double limit) {
        int end = from;
        for (int i = from; i < to; i++) {
            double value = x[i];
            x[i] = x[end];
            x[end] = value;
            end += value < limit ? 1 : 0;
        }
        return end;
    }
}
