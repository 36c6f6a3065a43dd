package org.netmort.study.run;

/** A running mean and variance, by Welford's method. NaN is skipped. */
public final class Moments {
    private int n;
    private double mean;
    private double squares;

    public void add(double value) {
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

    public double sd() {
        return n < 2 ? Double.NaN : Math.sqrt(squares / (n - 1));
    }

    public MonteCarloMeasure mean() {
        return n == 0 ? MonteCarloMeasure.NONE : new MonteCarloMeasure(mean, sd() / Math.sqrt(n));
    }

    /** The root of the mean, with its error by the delta method. */
    MonteCarloMeasure rootMean() {
        double root = Math.sqrt(mean().value());
        return new MonteCarloMeasure(root, root == 0 ? mean().mcse() : mean().mcse() / (2 * root));
    }
}
