package org.netmort.study.plan;

import static org.netmort.core.Lists.where;
import static org.netmort.core.Numbers.three;
import static org.netmort.core.page.Prose.when;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.netmort.core.Numbers;
import org.netmort.study.run.MonteCarloMeasure;
import org.netmort.study.testbed.Target;
import org.netmort.study.wording.Amounts;
import org.netmort.survey.estimation.Estimate;

/**
 * How one row fared over many surveys of one size. A survey with no interval meets no goal and covers nothing.
 *
 * @param logNeed the log of the factor by which the size must grow, if reach falls as one over its root
 * @param achieved the mean width, the mean relative width or the share, as the goal has it
 * @param met the share of surveys that met the goal
 * @param variance the mean of the squared standard errors
 * @param deaths the deaths reported in a survey, on average
 */
record RowSummary(
        Target row,
        MonteCarloMeasure logNeed,
        MonteCarloMeasure achieved,
        MonteCarloMeasure width,
        MonteCarloMeasure met,
        MonteCarloMeasure coverage,
        int failed,
        double variance,
        double deaths,
        double personDays) {
    /** With more surveys than this lacking an interval, the mean width of the rest says too little. */
    static final double MOST_FAILED = 0.05;

    private static final double LEAST_RATIO = 1e-3;

    static RowSummary of(Goal goal, Target row, List<Estimate> surveys) {
        int n = surveys.size();
        double[] reaches = surveys.stream()
                .mapToDouble(survey -> goal.reach(row, survey))
                .sorted()
                .toArray();
        List<Estimate> whole = where(surveys, survey -> Double.isFinite(goal.reach(row, survey)));
        int failed = n - whole.size();
        double allowance = goal.allowance(row);
        MonteCarloMeasure width = mean(whole, survey -> survey.upper() - survey.lower());
        MonteCarloMeasure met = MonteCarloMeasure.share(
                Arrays.stream(reaches).filter(reach -> reach < allowance).count(), n);
        MonteCarloMeasure reach = !goal.isOnAverage()
                ? quantile(reaches, goal.share())
                : failed > MOST_FAILED * n ? MonteCarloMeasure.NONE : width;
        double scale = goal.kind() == Goal.Kind.RELATIVE_WIDTH ? row.estimand() : 1;
        List<Estimate> covering =
                where(whole, survey -> survey.lower() <= row.truth() && row.truth() <= survey.upper());
        return new RowSummary(
                row,
                logNeed(reach, allowance),
                goal.isOnAverage() ? new MonteCarloMeasure(width.value() / scale, width.mcse() / scale) : met,
                width,
                met,
                MonteCarloMeasure.share(covering.size(), n),
                failed,
                // A survey with no death has no standard error, and its resamples do not vary.
                mean(whole, survey -> Double.isNaN(survey.se()) ? 0 : survey.se() * survey.se())
                        .value(),
                mean(whole, Estimate::deaths).value(),
                mean(whole, Estimate::personDays).value());
    }

    private static MonteCarloMeasure logNeed(MonteCarloMeasure reach, double allowance) {
        if (allowance <= 0 || !Double.isFinite(reach.value() + reach.mcse())) {
            return new MonteCarloMeasure(Double.POSITIVE_INFINITY, 0);
        }
        double least = Math.max(reach.value(), LEAST_RATIO * allowance);
        return new MonteCarloMeasure(2 * StrictMath.log(least / allowance), 2 * reach.mcse() / least);
    }

    /** At rank p(n + 1), below which a share p of new surveys is expected. Its error comes from the binomial spread of that rank. */
    static MonteCarloMeasure quantile(double[] sorted, double p) {
        double rank = p * (sorted.length + 1);
        double spread = Math.sqrt(sorted.length * p * (1 - p));
        return new MonteCarloMeasure(
                atRank(sorted, rank), (atRank(sorted, rank + spread) - atRank(sorted, rank - spread)) / 2);
    }

    private static double atRank(double[] sorted, double rank) {
        double index = Math.max(0, Math.min(sorted.length - 1, rank - 1));
        double below = sorted[(int) index];
        return below + (index - Math.floor(index)) * (sorted[(int) Math.ceil(index)] - below);
    }

    private static MonteCarloMeasure mean(List<Estimate> surveys, ToDoubleFunction<Estimate> value) {
        SummaryStatistics values = new SummaryStatistics();
        surveys.forEach(survey -> values.addValue(value.applyAsDouble(survey)));
        return new MonteCarloMeasure(values.getMean(), values.getStandardDeviation() / Math.sqrt(surveys.size()));
    }

    /** By how many Monte Carlo errors this falls short of the goal; negative when it does better. */
    double shortfall(Goal goal, int surveys) {
        if (!goal.isOnAverage()) {
            return (goal.share() - met.value()) / Math.sqrt(goal.share() * (1 - goal.share()) / surveys);
        }
        return Double.isInfinite(logNeed.value())
                ? Double.POSITIVE_INFINITY
                : (achieved.value() - goal.value()) / achieved.mcse();
    }

    /** A share of none or all has no standard error to show, which does not make it exact. */
    static String percent(MonteCarloMeasure share) {
        return Amounts.percent(share.value(), share.mcse());
    }

    /** In the units of the target and of the CSV files. */
    static String withError(MonteCarloMeasure measure) {
        return when(
                !Double.isNaN(measure.value()),
                three(measure.value()) + " ± " + Numbers.significant(measure.mcse(), 1));
    }
}
