package org.netmort.study.plan;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.netmort.study.scenario.PlanSpec;
import org.netmort.study.testbed.Census;

/** One way to do the survey, and what the search found for it. */
record DesignChoice(
        Goal goal,
        RecallVariant variant,
        Census.Totals people,
        PlannedMethod method,
        SampleSizeSteps ladder,
        PlanSpec.Costs costs,
        SearchResult answer) {
    /** Bias is the limit once it takes this much off the intervals' coverage. */
    private static final double COVERAGE_LOST = 0.05;
    /** Biases that differ by less than this share of the truth count as alike. */
    private static final double LIKE_BIAS = 0.03;

    /** The cheapest that meets the goal and is not too biased; failing that the least biased, or the nearest miss. */
    static DesignChoice best(List<DesignChoice> choices) {
        List<DesignChoice> sized =
                choices.stream().filter(choice -> choice.status().hasSize()).toList();
        if (sized.isEmpty()) {
            return Collections.min(
                    choices,
                    Comparator.<DesignChoice, Boolean>comparing(
                                    choice -> choice.answer.points().isEmpty())
                            .thenComparing(choice -> choice.status() == SearchStatus.WRONG_SIDE)
                            .thenComparingDouble(
                                    choice -> choice.answer.points().isEmpty()
                                            ? 0
                                            : choice.answer.evidence().need()));
        }
        List<DesignChoice> eligible =
                sized.stream().filter(choice -> !choice.isBiased()).toList();
        if (eligible.isEmpty()) {
            double least = sized.stream()
                    .mapToDouble(choice -> Math.abs(choice.method.relativeBias()))
                    .min()
                    .orElseThrow();
            eligible = sized.stream()
                    .filter(choice -> Math.abs(choice.method.relativeBias()) <= least + LIKE_BIAS)
                    .toList();
        }
        return Collections.min(
                eligible,
                Comparator.comparingDouble(DesignChoice::price)
                        .thenComparingDouble(choice -> choice.answer.crossing().step() * choice.ladder.stride()));
    }

    DesignChoice with(SearchResult other) {
        return new DesignChoice(goal, variant, people, method, ladder, costs, other);
    }

    SearchStatus status() {
        return answer.status();
    }

    SurveySize size() {
        return ladder.size(answer.step());
    }

    RecallVariant.Recall recall() {
        return variant.recall(method);
    }

    /** Whether the smallest design allowed is already more than enough. */
    boolean isAtFloor() {
        return status().hasSize() && answer.step() == ladder.first();
    }

    /** NaN without costs. */
    double cost() {
        return costs.areGiven() ? price() : Double.NaN;
    }

    /** The cost, or without costs the size. */
    double price() {
        return priceOf(answer.step());
    }

    /** The price so many Monte Carlo errors from the crossing. */
    double priceAt(double errors) {
        return priceOf(Math.max(ladder.first(), answer.crossing().plus(errors)));
    }

    private double priceOf(double step) {
        double units = step * ladder.stride();
        double clusters = ladder.kind() == SampleSizeSteps.Kind.CLUSTERS
                ? step
                : ladder.size(1).clusters();
        return costs.areGiven()
                ? clusters * costs.cluster()
                        + units * costs.byNetwork().getOrDefault(method.key().network(), costs.interview())
                : units;
    }

    /** The interviews or households so many Monte Carlo errors from the crossing; NaN where that is off the ladder. */
    double needed(double errors) {
        return status().hasSize() && !isAtFloor() ? answer.crossing().plus(errors) * ladder.stride() : Double.NaN;
    }

    /** A row's bias, in the standard errors that its intervals imply at the answer's size. */
    double biasInErrors(RowSummary reading) {
        double error = reading.width().value()
                / (2 * goal.z())
                * Math.sqrt((double) answer.evidence().step() / answer.step());
        return Math.abs(reading.row().estimand() - reading.row().truth()) / error;
    }

    RowSummary mostBiased() {
        return Collections.max(answer.evidence().readings(), Comparator.comparingDouble(this::biasInErrors));
    }

    /** Judged from the census's bias, which has no Monte Carlo error, and not from the simulated coverage, which has. */
    boolean isBiased() {
        return status() == SearchStatus.WRONG_SIDE
                || (!answer.points().isEmpty()
                        && goal.coverage(biasInErrors(mostBiased())) < goal.confidence() - COVERAGE_LOST);
    }
}
