package org.netmort.study.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import org.netmort.core.Numbers;
import org.netmort.demography.RowKey;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.run.MonteCarloMeasure;
import org.netmort.study.testbed.Target;
import org.netmort.study.wording.Approach;
import org.netmort.study.wording.RowNames;

/** How a plan names its designs and shows its numbers. Values keep the units of the target and of the CSV files. */
final class PlanWords {
    private PlanWords() {}

    static String money(double cost) {
        return cost >= 100 ? Numbers.count(cost) : Numbers.three(cost);
    }

    /** To two digits, for what is only extrapolated. */
    static String roughly(double count) {
        if (!Double.isFinite(count)) {
            return "an unknown number of";
        }
        return Numbers.count(new BigDecimal(count).round(new MathContext(2)).doubleValue());
    }

    static String unit(TargetDefinition quantity) {
        return quantity == TargetDefinition.CDR
                ? " " + RowNames.CDR_UNIT
                : quantity == TargetDefinition.DEATH_RATE ? " per person-year" : "";
    }

    static String whyHopeless(Target row) {
        return row.note().isEmpty() ? "No death in this group would be reported." : row.note();
    }

    static String method(PlannedMethod method) {
        RowKey key = method.key();
        String weights = Approach.of(key).weights();
        String weighting = weights.isEmpty() ? "" : ", " + weights;
        return method.usesRosters()
                ? "household rosters" + weighting
                : key.network() + " (" + key.estimator() + weighting + ")";
    }

    /** What a search holds fixed. */
    static String shape(SampleSizeSteps ladder) {
        return switch (ladder.kind()) {
            case CLUSTERS -> Numbers.count(ladder.stride()) + " per cluster";
            case TAKE -> Numbers.count(ladder.stride()) + " clusters";
            case INTERVIEWS -> "no clusters";
        };
    }

    static String design(DesignChoice choice) {
        return method(choice.method()) + ", " + choice.recall().label()
                + (choice.ladder().kind() == SampleSizeSteps.Kind.INTERVIEWS ? "" : ", " + shape(choice.ladder()));
    }

    static String size(SurveySize size, SizedSurvey source) {
        return Numbers.count(size.units()) + " " + source.unit()
                + (size.clusters() == 0
                        ? ""
                        : " in " + Numbers.count(size.clusters()) + " clusters of " + Numbers.count(size.perCluster()));
    }

    static String size(DesignChoice choice) {
        return size(choice.size(), choice.method().source());
    }

    static String whyNot(DesignChoice choice) {
        return choice.status() == SearchStatus.NO_ESTIMATE
                ? choice.answer().note()
                : "For "
                        + size(
                                choice.ladder().size(choice.ladder().first()),
                                choice.method().source()) + ": "
                        + choice.answer().note();
    }

    /** What the goal measures. */
    static String measure(Goal goal) {
        if (goal.kind() == Goal.Kind.POWER) {
            return "power";
        }
        return !goal.isOnAverage()
                ? "share of narrow enough intervals"
                : goal.kind() == Goal.Kind.WIDTH ? "mean width" : "mean relative width";
    }

    static boolean isInPercent(Goal goal) {
        return !goal.isOnAverage() || goal.kind() == Goal.Kind.RELATIVE_WIDTH;
    }

    static String achieved(Goal goal, RowSummary reading) {
        return isInPercent(goal) ? percent(reading.achieved()) : withError(reading.achieved());
    }

    /** A share of none or all has no standard error to show, which does not make it exact. */
    static String percent(MonteCarloMeasure share) {
        return Numbers.percent(share.value()) + (share.mcse() > 0 ? " ± " + Numbers.percent(share.mcse()) : "");
    }

    static String withError(MonteCarloMeasure measure) {
        return Double.isNaN(measure.value())
                ? ""
                : Numbers.three(measure.value()) + " ± " + Numbers.significant(measure.mcse(), 1);
    }

    static String bias(Target row) {
        return Numbers.signedPercent(row.estimand() / row.truth() - 1);
    }

    static String verdict(DesignChoice choice) {
        return switch (choice.status()) {
            case CONFIRMED -> choice.isBiased() ? "biased" : "confirmed";
            case ROUGH -> choice.isBiased() ? "biased" : "rough";
            case UNCONFIRMED -> "not confirmed";
            case BEYOND_POPULATION -> "too few people";
            case BEYOND_MAX_SIZE -> "over max_size";
            case BEYOND_CLUSTERS -> "too few clusters";
            case WRONG_SIDE -> "bias hides it";
            case NO_ESTIMATE -> "no estimate";
            case NOT_POSSIBLE -> "cannot be drawn";
        };
    }
}
