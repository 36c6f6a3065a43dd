package org.netmort.validation;

import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.netmort.demography.RowKey;
import org.netmort.estimation.Estimate;
import org.netmort.study.Target;

/**
 * How the intervals of one row did over some surveys, and the coverage that theory allows them.
 *
 * @param hits for each survey, whether its interval held the estimand. A missing interval is a miss
 * @param tooLow the share of intervals wholly below the estimand
 * @param width the median width, over the estimand
 * @param deaths the mean number of reported deaths behind the estimate
 */
record RowCoverage(
        RowKey key,
        BitSet hits,
        int surveys,
        double tooLow,
        double tooHigh,
        double width,
        double deaths,
        double floor,
        double ceiling) {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
    private static final double NOMINAL = 0.95;
    private static final double Z = NORMAL.inverseCumulativeProbability((1 + NOMINAL) / 2);

    /** The two-sided coverage error for a total as skewed as a gamma variable, per unit of its relative variance. */
    private static final double SKEW_LOSS = 0.9;

    /** What the design and the resampling alone do to coverage. The sampled share is of the first stage's units. */
    record Allowance(int degreesOfFreedom, int resamples, double sampledShare) {
        /** Normal quantiles where t's are due, read off a finite number of resamples. */
        double least() {
            return (2 * new TDistribution(null, degreesOfFreedom).cumulativeProbability(Z) - 1)
                    * (resamples - 1)
                    / (resamples + 1);
        }

        /** The bootstrap draws with replacement, and the survey without. */
        double most() {
            return 2 * NORMAL.cumulativeProbability(Z / Math.sqrt(1 - sampledShare)) - 1;
        }
    }

    static RowCoverage of(Target target, List<Outcome.Rows> surveys, Allowance allowance) {
        List<Estimate> rows =
                surveys.stream().map(survey -> survey.get(target.key())).toList();
        double estimand = target.estimand();
        BitSet hits = new BitSet();
        for (int r = 0; r < rows.size(); r++) {
            hits.set(
                    r,
                    rows.get(r).lower() <= estimand && estimand <= rows.get(r).upper());
        }
        double loss = SKEW_LOSS * finite(rows, row -> row.estimate() / estimand).getVariance();
        return new RowCoverage(
                target.key(),
                hits,
                rows.size(),
                (double) rows.stream().filter(row -> row.upper() < estimand).count() / rows.size(),
                (double) rows.stream().filter(row -> row.lower() > estimand).count() / rows.size(),
                finite(rows, row -> (row.upper() - row.lower()) / estimand).getPercentile(50),
                finite(rows, Estimate::deaths).getMean(),
                Math.max(0, allowance.least() - loss),
                Math.min(1, allowance.most() + loss));
    }

    private static DescriptiveStatistics finite(List<Estimate> rows, ToDoubleFunction<Estimate> value) {
        return new DescriptiveStatistics(
                rows.stream().mapToDouble(value).filter(Double::isFinite).toArray());
    }

    double coverage() {
        return (double) hits.cardinality() / surveys;
    }

    static double mean(List<RowCoverage> rows, ToDoubleFunction<RowCoverage> value) {
        return rows.stream().mapToDouble(value).average().orElse(Double.NaN);
    }

    /** The coverage of several rows of the same surveys. Its error is taken over surveys, since their rows are correlated. */
    static Comparison pooled(String label, List<RowCoverage> rows) {
        int surveys = rows.get(0).surveys;
        double[] shares = IntStream.range(0, surveys)
                .mapToDouble(r -> mean(rows, row -> row.hits.get(r) ? 1 : 0))
                .toArray();
        // Surveys that happen to miss seldom would understate their own error.
        return Comparison.mean(label, shares, mean(rows, RowCoverage::floor), mean(rows, RowCoverage::ceiling))
                .withErrorAtLeast(Math.sqrt(NOMINAL * (1 - NOMINAL) / surveys / rows.size()));
    }
}
