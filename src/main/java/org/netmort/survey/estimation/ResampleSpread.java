package org.netmort.survey.estimation;

import java.util.Arrays;

/** The resamples in which a row is defined, with their mean, standard deviation and quantiles. */
record ResampleSpread(double[] values, double mean, double sd) {
    private ResampleSpread(double[] values, double mean) {
        this(values, mean, Math.sqrt(squares(values, mean) / (values.length - 1)));
    }

    static ResampleSpread of(double[] resamples) {
        double sum = sum(resamples);
        if (Double.isFinite(sum)) {
            return new ResampleSpread(resamples, sum / resamples.length);
        }
        double[] defined = Arrays.stream(resamples).filter(Double::isFinite).toArray();
        return new ResampleSpread(defined, sum(defined) / defined.length);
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
        for (; i < x.length; i++) {
            a += x[i];
        }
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
        for (; i < x.length; i++) {
            a += (x[i] - mean) * (x[i] - mean);
        }
        return (a + b) + (c + d);
    }

    int count() {
        return values.length;
    }

    /** A lower and an upper quantile. */
    record Limits(double lower, double upper) {}

    /**
     * The quantiles of R's type 7 that have {@code share} of the values beyond them. Only the values far from the mean are
     * ranked; the threshold moves in until each side has enough of them, so the result is exact.
     *
     * @param scratch at least as long as the values
     */
    Limits limits(double share, double[] scratch) {
        double position = share * (values.length - 1);
        int needed = (int) position + 2;
        for (double z = 1.6; z > 0; z -= 0.35) {
            int found = collect(z * sd, scratch);
            int below = partition(scratch, 0, found, mean);
            if (below >= needed && found - below >= needed) {
                return new Limits(
                        quantile(scratch, 0, below, position),
                        quantile(scratch, below, found, found - below - 1 - position));
            }
        }
        System.arraycopy(values, 0, scratch, 0, values.length);
        return new Limits(
                quantile(scratch, 0, values.length, position),
                quantile(scratch, 0, values.length, values.length - 1 - position));
    }

    private int collect(double distance, double[] into) {
        int found = 0;
        for (double value : values) {
            into[found] = value;
            found += isNegative(distance - Math.abs(value - mean));
        }
        return found;
    }

    /** Interpolates between the two values of a range whose ranks lie either side of a position. */
    private static double quantile(double[] x, int from, int to, double position) {
        int rank = (int) Math.ceil(position);
        select(x, from, to, from + rank);
        double above = x[from + rank];
        return rank == 0 ? above : above - (rank - position) * (above - largest(x, from, from + rank));
    }

    /** 1 or 0, from the sign bit. A comparison would compile to a branch that the processor cannot predict. */
    private static int isNegative(double value) {
        return (int) (Double.doubleToRawLongBits(value + 0.0) >>> 63);
    }

    private static double largest(double[] x, int from, int to) {
        double largest = x[from];
        for (int i = from + 1; i < to; i++) {
            largest = Math.max(largest, x[i]);
        }
        return largest;
    }

    /** Quickselect: puts the value of this rank in its place, with none larger before it. */
    private static void select(double[] x, int start, int end, int rank) {
        int from = start;
        int to = end;
        while (to - from > 1) {
            double pivot = x[(from + to) >>> 1];
            int less = partition(x, from, to, pivot);
            if (rank < less) {
                to = less;
            } else {
                from = partition(x, less, to, Math.nextUp(pivot));
                if (rank < from) {
                    return;
                }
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
            end += isNegative(value - limit);
        }
        return end;
    }
}
