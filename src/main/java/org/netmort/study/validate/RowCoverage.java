package org.netmort.study.validate;

import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.netmort.core.Lists;
import org.netmort.demography.RowKey;
import org.netmort.study.testbed.Target;
import org.netmort.survey.estimation.Estimate;

/**
 * How the intervals of one row did over some surveys, and how much its estimates varied.
 *
 * @param hits for each survey, whether its interval held the estimand. A missing interval is a miss
 * @param tooLow the share of intervals wholly below the estimand
 * @param width the median width, over the estimand
 * @param deaths the mean number of reported deaths behind the estimate
 * @param respondents the mean number of respondents behind it
 * @param variance the estimate's relative variance
 */
record RowCoverage(
        RowKey key,
        BitSet hits,
        int surveys,
        double tooLow,
        double tooHigh,
        double width,
        double deaths,
        double respondents,
        double variance) {
    static RowCoverage of(Target target, List<SurveyOutcome.Rows> surveys) {
        List<Estimate> rows = Lists.mapped(surveys, survey -> survey.get(target.key()));
        double estimand = target.estimand();
        BitSet hits = new BitSet();
        for (int r = 0; r < rows.size(); r++) {
            Estimate row = rows.get(r);
            hits.set(r, row.lower() <= estimand && estimand <= row.upper());
        }
        return new RowCoverage(
                target.key(),
                hits,
                rows.size(),
                (double) rows.stream().filter(row -> row.upper() < estimand).count() / rows.size(),
                (double) rows.stream().filter(row -> row.lower() > estimand).count() / rows.size(),
                finite(rows, row -> (row.upper() - row.lower()) / estimand).getPercentile(50),
                finite(rows, Estimate::deaths).getMean(),
                finite(rows, Estimate::respondents).getMean(),
                finite(rows, row -> row.estimate() / estimand).getVariance());
    }

    private static DescriptiveStatistics finite(List<Estimate> rows, ToDoubleFunction<Estimate> value) {
        return new DescriptiveStatistics(
                rows.stream().mapToDouble(value).filter(Double::isFinite).toArray());
    }

    double coverage() {
        return (double) hits.cardinality() / surveys;
    }

    /** The coverage of several rows of the same surveys. Rows that miss together are worth fewer trials. */
    static Comparison pooled(String label, List<RowCoverage> rows, double low, double high) {
        int surveys = rows.get(0).surveys;
        DescriptiveStatistics shares = new DescriptiveStatistics(IntStream.range(0, surveys)
                .mapToDouble(r -> Across.mean(rows, row -> row.hits.get(r) ? 1 : 0))
                .toArray());
        double coverage = shares.getMean();
        double variance = shares.getPopulationVariance();
        double worth = variance > 0 ? Math.min(rows.size(), coverage * (1 - coverage) / variance) : 1;
        return Comparison.share(label, coverage, low, high, surveys * worth);
    }
}
