package org.netmort.validation;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.netmort.demography.RowKey;
import org.netmort.io.Numbers;
import org.netmort.report.RowNames;

/**
 * One number set against the range that theory gives it.
 *
 * @param error the number's Monte Carlo standard error; 0 for an identity
 * @param skewness the skewness of its Monte Carlo distribution
 */
record Comparison(String label, double observed, double low, double high, double error, double skewness) {
    /** Sums of a million doubles agree to about 1e-13, and one report in a million is 1e-6. */
    static final double ROUNDING = 1e-9;

    /** The relative gap between two numbers that must be equal. */
    static Comparison identity(String label, double observed, double expected) {
        return new Comparison(label, observed == expected ? 0 : observed / expected - 1, -ROUNDING, ROUNDING, 0, 0);
    }

    static Comparison identity(RowKey row, double observed, double expected) {
        return identity(
                row.estimator() + " " + row.quantity().label() + ", " + RowNames.group(row), observed, expected);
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

    Comparison withErrorAtLeast(double least) {
        return new Comparison(label, observed, low, high, Math.max(error, least), skewness);
    }

    boolean isRandom() {
        return error != 0;
    }

    double lowest(double z) {
        return low - margin(z);
    }

    double highest(double z) {
        return high + margin(z);
    }

    /** Far in the tail a skewed mean is not normal. The second term is Edgeworth's for a studentised mean. */
    private double margin(double z) {
        return error * (z + Math.abs(skewness) * (2 * z * z + 1) / 6);
    }

    /** The share of its leeway that the number uses: above 1, it fails. A missing number is outside any range. */
    double strain(double z) {
        double strain = isRandom()
                ? Math.max(low - observed, observed - high) / margin(z)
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
