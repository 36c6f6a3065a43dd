package org.netmort.study.run;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers one row's replicates in constant memory. The last bits of the result depend on the order of adding. */
public final class PerformanceSums {
    private static final int MOST_REASONS = 4;

    /** Stands for every reason past the first few. */
    public static final String OTHER_REASONS = "Other reasons.";

    private final double threshold;
    private final Moments estimates = new Moments();
    private final Moments errors = new Moments();
    private final Moments relativeErrors = new Moments();
    private final Moments squaredErrors = new Moments();
    private final Moments variances = new Moments();
    private final Moments widths = new Moments();
    private final Share coverage = new Share();
    private final Share estimandCoverage = new Share();
    private final Share detection = new Share();
    private final Share falseAlarm = new Share();
    private final Share intervalAbove = new Share();
    private final Map<String, Integer> reasons = new LinkedHashMap<>();
    private int failed;
    private int intervals;

    private static final class Share {
        int hits;
        int of;

        void add(boolean hit) {
            of++;
            hits += hit ? 1 : 0;
        }

        MonteCarloMeasure measure() {
            return MonteCarloMeasure.share(hits, of);
        }
    }

    /** The threshold marks an emergency; NaN for a row that has none. */
    public PerformanceSums(double threshold) {
        this.threshold = threshold;
    }

    /** Adds a finite estimate. Any other number may be NaN, and is left out of the measures that need it. */
    public void add(double truth, double estimand, double estimate, double se, double lower, double upper) {
        double error = estimate - truth;
        estimates.add(estimate);
        errors.add(error);
        relativeErrors.add(error / truth);
        squaredErrors.add(error * error);
        variances.add(se * se);
        if (truth > threshold) {
            detection.add(estimate > threshold);
        } else if (truth <= threshold) {
            falseAlarm.add(estimate > threshold);
        }
        if (Double.isNaN(lower) || Double.isNaN(upper)) {
            return;
        }
        intervals++;
        widths.add(upper - lower);
        if (!Double.isNaN(truth)) {
            coverage.add(lower <= truth && truth <= upper);
        }
        if (!Double.isNaN(estimand)) {
            estimandCoverage.add(lower <= estimand && estimand <= upper);
        }
        if (!Double.isNaN(threshold)) {
            intervalAbove.add(lower > threshold);
        }
    }

    /** Counts a replicate that gave no estimate. */
    public void fail(String reason) {
        failed++;
        reasons.merge(
                reasons.size() < MOST_REASONS || reasons.containsKey(reason) ? reason : OTHER_REASONS, 1, Integer::sum);
    }

    /** Why replicates failed, the commonest reason first. */
    public List<ScoredRow.Failure> failures() {
        return reasons.entrySet().stream()
                .map(reason -> new ScoredRow.Failure(reason.getKey(), reason.getValue()))
                .sorted(Comparator.comparingInt(failure -> -failure.count()))
                .toList();
    }

    public Performance performance() {
        int n = estimates.count();
        double sd = estimates.sd();
        return new Performance(
                n,
                failed,
                intervals,
                estimates.mean(),
                errors.mean(),
                relativeErrors.mean(),
                new MonteCarloMeasure(sd, sd / Math.sqrt(2.0 * (n - 1))),
                squaredErrors.mean(),
                variances.rootMean(),
                coverage.measure(),
                squaredErrors.rootMean(),
                estimandCoverage.measure(),
                widths.count() < intervals ? MonteCarloMeasure.NONE : widths.mean(),
                detection.measure(),
                falseAlarm.measure(),
                intervalAbove.measure());
    }
}
