package org.netmort.study.validate;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.netmort.core.Numbers;

/**
 * One number set against the range that theory gives it.
 *
 * @param error the number's Monte Carlo standard error; 0 for an identity
 * @param skewness the skewness of its Monte Carlo distribution
 * @param trials for a share, the independent trials that it is worth, which give its error at any true value; else 0
 */
record Comparison(
        String label, double observed, double low, double high, double error, double skewness, double trials) {
    /** Sums of a million doubles agree to about 1e-13, and one report in a million is 1e-6. */
    static final double ROUNDING = 1e-9;

    /** A fault counts as caught if it fails on 19 seeds in 20. This is the normal quantile of that share. */
    private static final double SURE = 1.645;

    Comparison(String label, double observed, double low, double high, double error, double skewness) {
        this(label, observed, low, high, error, skewness, 0);
    }

    static Comparison share(String label, double observed, double low, double high, double trials) {
        double within = Math.max(low, Math.min(high, observed));
        return new Comparison(label, observed, low, high, Math.sqrt(within * (1 - within) / trials), 0, trials);
    }

    /** The relative gap between two numbers that must be equal. */
    static Comparison identity(String label, double observed, double expected) {
        return new Comparison(label, observed == expected ? 0 : observed / expected - 1, -ROUNDING, ROUNDING, 0, 0);
    }

    /** The mean of independent values. */
    static Comparison mean(String label, double[] values, double low, double high) {
        DescriptiveStatistics sample = new DescriptiveStatistics(values);
        double root = Math.sqrt(values.length);
        return new Comparison(
                label, sample.getMean(), low, high, sample.getStandardDeviation() / root, sample.getSkewness() / root);
    }

    /** The widest of some gaps, under one name. It fails if there are none. */
    static Comparison widest(String label, List<Comparison> gaps) {
        return gaps.stream()
                .max(Comparator.comparingDouble(gap -> gap.strain(0)))
                .map(gap -> new Comparison(label + ": " + gap.label, gap.observed, gap.low, gap.high, 0, 0))
                .orElse(identity(label, Double.NaN, 1));
    }

    /** The size of an identity's gap, for a table. */
    String gap() {
        return shown(Math.abs(observed));
    }

    boolean isRandom() {
        return error != 0 || trials > 0;
    }

    double lowest(double z) {
        return quantile(low, -z);
    }

    double highest(double z) {
        return quantile(high, z);
    }

    /** Where chance puts the number, z errors from its true value. Far in the tail, skewness counts. */
    private double quantile(double truth, double z) {
        if (trials > 0) {
            // Cornish and Fisher's expansion of the binomial.
            return truth
                    + z * Math.sqrt(Math.max(0, truth * (1 - truth)) / trials)
                    + (1 - 2 * truth) * (z * z - 1) / (6 * trials);
        }
        // The second term is Edgeworth's for a studentised mean.
        return truth + error * (z + Math.copySign(skewness, z) * (2 * z * z + 1) / 6);
    }

    /** The greatest true value that is caught as too low. */
    double caughtBelow(double z) {
        return truthWith(lowest(z), SURE);
    }

    /** The least true value that is caught as too high. */
    double caughtAbove(double z) {
        return truthWith(highest(z), -SURE);
    }

    /** The true value that has this quantile. The error changes slowly with the value, so a few steps find it. */
    private double truthWith(double quantile, double z) {
        double truth = quantile;
        for (int step = 0; step < 10 && isRandom(); step++) {
            truth -= quantile(truth, z) - quantile;
        }
        return truth;
    }

    /** The size of fault that would be caught, as the true values that fail. */
    String catches(double z) {
        return "below " + shown(caughtBelow(z)) + " or above " + shown(caughtAbove(z));
    }

    /** What a fault is measured from, as a clause; empty where the limits are the theory. */
    String theory() {
        return isRandom() ? ", where theory gives " + shown(low) + (low == high ? "" : " to " + shown(high)) : "";
    }

    /** The share of its leeway that the number uses: above 1, it fails. A missing number is outside any range. */
    double strain(double z) {
        double strain = isRandom()
                ? Math.max((low - observed) / (low - lowest(z)), (observed - high) / (highest(z) - high))
                : Math.abs(2 * observed - low - high) / (high - low);
        return Double.isNaN(strain) ? Double.POSITIVE_INFINITY : strain;
    }

    boolean holds(double z) {
        return strain(z) <= 1;
    }

    /** A gap near rounding error keeps its size, where fixed decimals would show a row of zeros. */
    static String shown(double value) {
        if (!Double.isFinite(value)) {
            return "no value";
        }
        return value != 0 && Math.abs(value) < 1e-4
                ? String.format(Locale.ROOT, "%.0e", value).replace("e-0", "e-")
                : Numbers.three(value);
    }
}
