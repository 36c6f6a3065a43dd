package org.netmort.study.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.netmort.core.Numbers;
import org.netmort.demography.TargetDefinition;
import org.netmort.sampling.SurveySpec;
import org.netmort.sampling.WeightingSpec;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.testbed.Target;
import org.netmort.study.wording.RowNames;
import org.netmort.survey.Methods;
import org.netmort.world.Mechanisms;
import org.netmort.world.network.NetworkSpec;

/** What a survey statistician would want to hear before trusting a plan's answer. */
final class Cautions {
    private static final double LARGE_FRACTION = 0.1;
    private static final double COVERAGE_SLACK = 0.015;
    /** A standard deviation of the widths, over their mean. */
    private static final double ERRATIC_WIDTH = 0.6;

    private static final double FEW_DEATHS = 50;
    private static final double FLATTERING_BIAS = 0.1;
    /** The share of the gap to the threshold by which chance in the population's deaths may move the truth unremarked. */
    private static final double SHAKY_GAP = 0.1;

    private final Plan plan;
    private final DesignChoice best;
    private final Goal goal;
    private final SimulatedSize evidence;
    private final List<String> notes = new ArrayList<>();

    private Cautions(Plan plan) {
        this.plan = plan;
        best = plan.best();
        goal = plan.goal();
        evidence = best.answer().evidence();
    }

    static List<String> of(Plan plan) {
        Cautions cautions = new Cautions(plan);
        if (cautions.best.status().hasSize()) {
            cautions.intervals();
            cautions.power();
            cautions.rivals();
            cautions.recall();
            cautions.idealism();
        }
        cautions.fraction();
        cautions.changes();
        return List.copyOf(cautions.notes);
    }

    private void intervals() {
        RowSummary least = Collections.min(
                evidence.readings(),
                Comparator.comparingDouble(reading -> reading.coverage().value()));
        if (!best.isBiased()
                && least.coverage().value() + 2 * least.coverage().mcse() < goal.confidence() - COVERAGE_SLACK) {
            notes.add("Only " + Numbers.percent(least.coverage().value()) + " of intervals for "
                    + RowNames.what(least.row().key()) + " held the truth, not "
                    + Numbers.givenPercent(goal.confidence())
                    + ", so they promise more precision than the survey has. "
                    + (goal.coverage(best.biasInErrors(least)) < goal.confidence() - COVERAGE_SLACK
                            ? "A bias of " + PlanWords.bias(least.row()) + " is part of the cause."
                            : "Few deaths or few clusters do this: a survey here hears of about "
                                    + PlanWords.roughly(least.deaths()) + " deaths."
                                    + (best.variant().scenario().methods().interval() == Methods.Interval.PERCENTILE
                                            ? " Leave interval at its default, which allows for them."
                                            : "")));
        } else if (least.deaths() < FEW_DEATHS
                && best.variant().scenario().methods().interval() == Methods.Interval.PERCENTILE) {
            notes.add(
                    "A survey of this size hears of only about " + PlanWords.roughly(least.deaths())
                            + " deaths. Percentile intervals are then too narrow, and so the plan is too small: leave interval at its default for a safer one.");
        }
        RowSummary hardest = evidence.hardest();
        if (hardest.width().mcse() * Math.sqrt(evidence.surveys())
                > ERRATIC_WIDTH * hardest.width().value()) {
            notes.add(
                    "Widths differ greatly from survey to survey, as when deaths are few or a few villages hold many of them. Means, and their Monte Carlo errors, are then unsteady"
                            + (goal.isOnAverage() ? ": --assurance gives a safer target." : "."));
        }
        int failed =
                evidence.readings().stream().mapToInt(RowSummary::failed).max().orElse(0);
        if (failed > 0) {
            notes.add(Numbers.count(failed) + " of " + Numbers.count(evidence.surveys())
                    + " surveys gave no interval for some group. They count as misses"
                    + (goal.isOnAverage() ? ", and are left out of the mean width." : "."));
        }
    }

    private void power() {
        if (goal.kind() != Goal.Kind.POWER) {
            return;
        }
        Target row = evidence.hardest().row();
        double gap = Math.abs(row.truth() - goal.value());
        double stretch = goal.allowance(row) / gap;
        if (stretch > 1 + FLATTERING_BIAS && Double.isFinite(stretch) && !best.isAtFloor()) {
            notes.add("A bias of " + PlanWords.bias(row)
                    + " pushes estimates away from the threshold, which flatters the power and would raise false alarms. Without it, about "
                    + PlanWords.roughly(best.size().units() * stretch * stretch) + " "
                    + best.method().source().unit() + " would be needed.");
        }
        // All the period's deaths bound those behind any one row, so this errs towards silence.
        boolean shaky = row.truth() / Math.sqrt(best.people().deaths()) > SHAKY_GAP * gap;
        notes.add("Power holds for a truth of " + Numbers.three(row.truth())
                + ": one half as far from the threshold needs about four times the sample. Set it with --expected."
                + (shaky
                        ? " Chance in this population's deaths moves it enough to matter; --set populations=3 shows how much."
                        : ""));
    }

    private void rivals() {
        List<DesignChoice> others = plan.choices().stream()
                .filter(choice -> !choice.equals(best) && choice.status().hasSize())
                .toList();
        String better = plan.spec().costs().areGiven() ? "cheaper" : "smaller";
        long passedOver = others.stream()
                .filter(choice -> choice.isBiased() && choice.price() < best.price())
                .count();
        if (passedOver > 0) {
            notes.add((passedOver == 1 ? "One " + better + " design is" : passedOver + " " + better + " designs are")
                    + " passed over because of bias.");
        }
        List<String> ties = others.stream()
                .filter(choice -> choice.isBiased() == best.isBiased() && isTied(choice))
                .sorted(Comparator.comparingDouble(DesignChoice::price))
                .map(PlanWords::design)
                .toList();
        if (!ties.isEmpty()) {
            notes.add("As good, within Monte Carlo error: "
                    + String.join("; ", ties.subList(0, Math.min(3, ties.size())))
                    + (ties.size() > 3 ? "; and " + (ties.size() - 3) + " more." : "."));
        }
        IntSummaryStatistics takes = plan.choices().stream()
                .filter(choice -> choice.method().equals(best.method()))
                .mapToInt(choice -> choice.ladder().stride())
                .summaryStatistics();
        if (best.ladder().kind() == SampleSizeSteps.Kind.CLUSTERS
                && plan.spec().costs().areGiven()
                && takes.getCount() > 1
                && !best.isAtFloor()
                && (best.ladder().stride() == takes.getMax() || best.ladder().stride() == takes.getMin())) {
            notes.add("The best cluster size is the "
                    + (best.ladder().stride() == takes.getMax() ? "largest" : "smallest")
                    + " that was tried. Try others with --per-cluster.");
        }
    }

    private boolean isTied(DesignChoice other) {
        return Math.abs(other.priceAt(0) - best.priceAt(0))
                <= Search.TOLERANCE
                        * StrictMath.hypot(other.priceAt(1) - other.priceAt(0), best.priceAt(1) - best.priceAt(0));
    }

    private void recall() {
        if (plan.choices().stream()
                .noneMatch(
                        choice -> choice.recall().days() < 0.8 * best.recall().days())) {
            return;
        }
        Mechanisms field = plan.condition().scenario().mechanisms();
        notes.add(
                "A longer recall period gives the average over that longer time, and each period is judged against its own truth."
                        + (field.equals(Mechanisms.none())
                                ? " This scenario has no errors of recall, which favours the longest: see mechanisms.forgetting."
                                : ""));
    }

    private void idealism() {
        Scenario scenario = plan.condition().scenario();
        if (best.method().key().quantity() == TargetDefinition.CDR
                && scenario.population().crises().isEmpty()) {
            notes.add(
                    "With no crisis in the scenario, deaths cluster in places and households less than they do in an emergency, so the sample may be too small for one. See population.crises.");
            return;
        }
        NetworkSpec network = scenario.networks().get(best.method().key().network());
        if (network == null
                || !network.model().hasTies()
                || !scenario.mechanisms().equals(Mechanisms.none())) {
            return;
        }
        notes.add(
                "Take this as a lower bound: the scenario has no mechanisms, so answers are less noisy than in the field. Rwanda's real survey about meals had 2,433 interviews, and its intervals for 45q15 were 0.11 wide. Check the scenario against a pilot or an earlier survey.");
    }

    private void fraction() {
        SurveySize size = best.size();
        if (size.units() <= LARGE_FRACTION * best.ladder().available()
                && size.clusters() <= best.people().villages() / 2) {
            return;
        }
        notes.add(
                "The sample is a large part of this population of "
                        + Numbers.count(best.people().alive()) + " in "
                        + Numbers.count(best.people().villages())
                        + " villages, and intervals make no finite population correction, so they are wider than they need be. Check that population.size is that of the real population.");
    }

    private void changes() {
        Scenario scenario = plan.condition().scenario();
        best.variant().changes().stream()
                .filter(change -> change.startsWith(Calibration.KEY))
                .forEach(change ->
                        notes.add("To bring the truth near the expected value, the plan sets " + change + "."));
        if (best.method().source().isMain() && !scenario.survey().responseRate().is(1)) {
            notes.add(
                    best.method().source().countsHouseholds()
                            ? "The size counts households visited, in which some people will not answer."
                            : "The size and the cost count interviews attempted. Fewer are completed, by survey.response_rate, and the plan allows for that.");
        }
        if (!scenario.survey().experiment().isEmpty()) {
            notes.add("The experiment is set aside: each size is for a survey that asks everybody about one network.");
        }
        if (scenario.methods().bootstrap() == 0) {
            notes.add("The scenario has no bootstrap, so the plan uses " + Numbers.count(RecallVariant.RESAMPLES)
                    + " resamples.");
        }
        if (!scenario.methods().by().isEmpty()) {
            notes.add("The plan is for the whole area and period. Rates by area or month will be less precise.");
        }
        SurveySpec.HouseholdSurvey reference = scenario.survey().householdSurvey();
        if (reference != null
                && scenario.weighting().stream()
                        .map(WeightingSpec::weighting)
                        .anyMatch(weighting ->
                                weighting.label().equals(best.method().key().weighting())
                                        && weighting.method().needsReference())) {
            notes.add("The weights also need the reference survey of " + Numbers.count(reference.households())
                    + " households, which is in neither the size nor the cost.");
        }
    }
}
