package org.netmort.study.plan;

import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.where;
import static org.netmort.core.Numbers.count;
import static org.netmort.core.page.Prose.when;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.netmort.instrument.Instrument;
import org.netmort.instrument.SimulationSpec;
import org.netmort.study.Catalogue;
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
        List<DesignChoice> sized = where(choices, DesignChoice::hasSize);
        if (sized.isEmpty()) {
            return Collections.min(
                    choices,
                    Comparator.comparing((DesignChoice choice) -> !choice.wasSimulated())
                            .thenComparing(choice -> choice.status() == SearchResult.Status.WRONG_SIDE)
                            .thenComparingDouble(choice ->
                                    choice.wasSimulated() ? choice.evidence().need() : 0));
        }
        List<DesignChoice> eligible = where(sized, choice -> !choice.isBiased());
        if (eligible.isEmpty()) {
            double least = Collections.min(mapped(sized, choice -> Math.abs(choice.method.relativeBias())));
            eligible = where(sized, choice -> Math.abs(choice.method.relativeBias()) <= least + LIKE_BIAS);
        }
        return Collections.min(
                eligible, Comparator.comparingDouble(DesignChoice::price).thenComparingDouble(DesignChoice::crossing));
    }

    DesignChoice with(SearchResult other) {
        return new DesignChoice(goal, variant, people, method, ladder, costs, other);
    }

    SearchResult.Status status() {
        return answer.status();
    }

    boolean hasSize() {
        return status() == SearchResult.Status.CONFIRMED || status() == SearchResult.Status.ROUGH;
    }

    boolean wasSimulated() {
        return !answer.points().isEmpty();
    }

    SimulatedSize evidence() {
        return answer.evidence();
    }

    SizedSurvey.Size size() {
        return ladder.size(answer.step());
    }

    /** The interviews or households at which the curve meets the goal. */
    double crossing() {
        return answer.crossing().step() * ladder.stride();
    }

    String unit() {
        return method.source().unit();
    }

    String describe(SizedSurvey.Size size) {
        SimulationSpec spec = variant.scenario().simulation();
        return method.source().describe(size)
                + secondSample()
                        .map(each -> ", with "
                                + each.ownSize(spec).map(rows -> count(rows)).orElse("all") + " in the "
                                + each.surveyName(spec))
                        .orElse("");
    }

    /** The method, the recall period, and what the search holds fixed. */
    String label() {
        return method.label() + ", " + recall().label()
                + switch (ladder.kind()) {
                    case CLUSTERS -> ", " + count(ladder.stride()) + " per cluster";
                    case TAKE -> ", " + count(ladder.stride()) + " clusters";
                    case INTERVIEWS -> "";
                };
    }

    /** Why it was not simulated. */
    String whyNot() {
        String smallest = describe(ladder.size(ladder.first()));
        return when(status() != SearchResult.Status.NO_ESTIMATE, "For " + smallest + ": ") + answer.note();
    }

    RecallVariant.Recall recall() {
        return variant.recall(method);
    }

    /** Whether the smallest design allowed is already more than enough. */
    boolean isAtFloor() {
        return hasSize() && answer.step() == ladder.first();
    }

    /** NaN without costs or a size. */
    double cost() {
        return costs.areGiven() && hasSize() ? price() : Double.NaN;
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
                        || method.source().written().countsVillages()
                ? step
                : ladder.size(1).clusters();
        return costs.areGiven()
                ? clusters * costs.cluster()
                        + units * costOfOne(variant.scenario().instrumentOf(method.key()))
                        + secondSample()
                                .flatMap(each -> each.ownSize(variant.scenario().simulation())
                                        .map(size -> size * costOfOne(each)))
                                .orElse(0.0)
                : units;
    }

    private double costOfOne(Instrument instrument) {
        return costs.each(
                instrument.surveyName(variant.scenario().simulation()),
                method.key().network());
    }

    /** The instrument of a sample that the method also needs. The search leaves its size as written. */
    Optional<Instrument> secondSample() {
        return variant.scenario().secondInstrumentOf(Catalogue.estimator(method.key()));
    }

    /** The interviews or households so many Monte Carlo errors from the crossing; NaN where that is off the ladder. */
    double needed(double errors) {
        return hasSize() && !isAtFloor() ? answer.crossing().plus(errors) * ladder.stride() : Double.NaN;
    }

    /** A row's bias, in the standard errors that its intervals imply at the answer's size. */
    double biasInErrors(RowSummary reading) {
        double error = reading.width().value()
                / (2 * goal.z())
                * Math.sqrt((double) evidence().step() / answer.step());
        return Math.abs(reading.row().estimand() - reading.row().truth()) / error;
    }

    RowSummary mostBiased() {
        return Collections.max(evidence().readings(), Comparator.comparingDouble(this::biasInErrors));
    }

    /** Judged from the census's bias, which has no Monte Carlo error, and not from the simulated coverage, which has. */
    boolean isBiased() {
        return status() == SearchResult.Status.WRONG_SIDE
                || (wasSimulated() && goal.coverage(biasInErrors(mostBiased())) < goal.confidence() - COVERAGE_LOST);
    }
}
