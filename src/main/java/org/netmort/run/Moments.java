package org.netmort.run;

/** A running mean and variance, by Welford's method. NaN is skipped. */
final class Moments {
    private int n;
    private double mean;
    private double squares;

    void add(double value) {
        if (!Double.isFinite(value)) {
            return;
        }
        n++;
        double step = value - mean;
        mean += step / n;
        squares += step * (value - mean);
    }

    int count() {
        return n;
    }

    double sd() {
        return n < 2 ? Double.NaN : Math.sqrt(squares / (n - 1));
    }

    Measure mean() {
        return n == 0 ? Measure.NONE : new Measure(mean, sd() / Math.sqrt(n));
    }

    /** The root of the mean, with its error by the delta method. */
    Measure rootMean() {
        double root = Math.sqrt(mean().value());
        return new Measure(root, root == 0 ? mean().mcse() : mean().mcse() / (2 * root));
    }
}
