package org.netmort.study.plan;

import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.where;
import static org.netmort.core.Numbers.count;
import static org.netmort.core.Numbers.givenPercent;
import static org.netmort.core.Numbers.three;
import static org.netmort.core.page.Prose.when;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.netmort.core.Numbers;
import org.netmort.core.config.Defaults;
import org.netmort.demography.RowKey;
import org.netmort.demography.TargetDefinition;
import org.netmort.sampling.SampleRequest;
import org.netmort.sampling.WeightingSpec;
import org.netmort.study.run.MonteCarloMeasure;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.testbed.Census;
import org.netmort.study.testbed.Target;
import org.netmort.study.wording.RowNames;
import org.netmort.survey.Methods;
import org.netmort.world.Mechanisms;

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
    private final Scenario scenario;
    private final SimulatedSize evidence;
    private final List<String> notes = new ArrayList<>();

    private Cautions(Plan plan) {
        this.plan = plan;
        best = plan.best();
        goal = plan.goal();
        scenario = plan.condition().scenario();
        evidence = best.evidence();
    }

    static List<String> of(Plan plan) {
        Cautions cautions = new Cautions(plan);
        if (cautions.best.hasSize()) {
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
                Comparator.comparingDouble(row -> row.coverage().value()));
        MonteCarloMeasure coverage = least.coverage();
        double enough = goal.confidence() - COVERAGE_SLACK;
        boolean percentile = scenario.methods().interval() == Methods.Interval.PERCENTILE;
        String deaths = "about " + PlanSummary.roughly(least.deaths()) + " deaths.";
        if (!best.isBiased() && coverage.value() + 2 * coverage.mcse() < enough) {
            String cause = goal.coverage(best.biasInErrors(least)) < enough
                    ? "A bias of " + PlanSummary.relativeBias(least.row()) + " is part of the cause."
                    : "Few deaths or few clusters do this: a survey here hears of " + deaths
                            + when(percentile, " Leave interval at its default, which allows for them.");
            notes.add("Only " + Numbers.percent(coverage.value()) + " of intervals for "
                    + RowNames.what(least.row().key())
                    + " held the truth, not " + givenPercent(goal.confidence())
                    + ", so they promise more precision than the survey has. " + cause);
        } else if (least.deaths() < FEW_DEATHS && percentile) {
            notes.add(
                    "A survey of this size hears of only " + deaths
                            + " Percentile intervals are then too narrow, and so the plan is too small: leave interval at its default for a safer one.");
        }
        MonteCarloMeasure width = evidence.hardest().width();
        if (width.mcse() * Math.sqrt(evidence.surveys()) > ERRATIC_WIDTH * width.value()) {
            notes.add(
                    "Widths differ greatly from survey to survey, as when deaths are few or a few villages hold many of them. Means, and their Monte Carlo errors, are then unsteady"
                            + (goal.isOnAverage() ? ": --assurance gives a safer target." : "."));
        }
        int failed = Collections.max(mapped(evidence.readings(), RowSummary::failed));
        if (failed > 0) {
            notes.add(count(failed) + " of " + count(evidence.surveys())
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
            notes.add("A bias of " + PlanSummary.relativeBias(row)
                    + " pushes estimates away from the threshold, which flatters the power and would raise false alarms. Without it, about "
                    + PlanSummary.roughly(best.size().units() * stretch * stretch) + " "
                    + best.unit() + " would be needed.");
        }
        // All the period's deaths bound those behind any one row, so this errs towards silence.
        boolean shaky = row.truth() / Math.sqrt(best.people().deaths()) > SHAKY_GAP * gap;
        notes.add("Power holds for a truth of " + three(row.truth())
                + ": one half as far from the threshold needs about four times the sample. Set it with --expected."
                + (shaky
                        ? " Chance in this population's deaths moves it enough to matter; --set populations=3 shows how much."
                        : ""));
    }

    private void rivals() {
        List<DesignChoice> others = where(plan.choices(), choice -> !choice.equals(best) && choice.hasSize());
        boolean costs = plan.spec().costs().areGiven();
        String better = costs ? "cheaper" : "smaller";
        int passedOver = where(others, other -> other.isBiased() && other.price() < best.price())
                .size();
        if (passedOver > 0) {
            notes.add((passedOver == 1 ? "One " + better + " design is" : passedOver + " " + better + " designs are")
                    + " passed over because of bias.");
        }
        List<String> ties = others.stream()
                .filter(choice -> choice.isBiased() == best.isBiased() && isTied(choice))
                .sorted(Comparator.comparingDouble(DesignChoice::price))
                .map(DesignChoice::label)
                .toList();
        if (!ties.isEmpty()) {
            notes.add("As good, within Monte Carlo error: "
                    + String.join("; ", ties.subList(0, Math.min(3, ties.size())))
                    + (ties.size() > 3 ? "; and " + (ties.size() - 3) + " more." : "."));
        }
        List<DesignChoice> alike =
                where(plan.choices(), choice -> choice.method().equals(best.method()));
        List<Integer> takes = mapped(alike, choice -> choice.ladder().stride());
        int take = best.ladder().stride();
        String end = take == Collections.max(takes) ? "largest" : when(take == Collections.min(takes), "smallest");
        boolean clustered = best.ladder().kind() == SampleSizeSteps.Kind.CLUSTERS;
        if (clustered && costs && takes.size() > 1 && !best.isAtFloor() && !end.isEmpty()) {
            notes.add("The best cluster size is the " + end + " that was tried. Try others with --per-cluster.");
        }
    }

    private boolean isTied(DesignChoice other) {
        return Math.abs(other.priceAt(0) - best.priceAt(0))
                <= Search.TOLERANCE
                        * StrictMath.hypot(other.priceAt(1) - other.priceAt(0), best.priceAt(1) - best.priceAt(0));
    }

    private void recall() {
        double shorter = 0.8 * best.recall().days();
        if (plan.choices().stream().anyMatch(choice -> choice.recall().days() < shorter)) {
            notes.add(
                    "A longer recall period gives the average over that longer time, and each period is judged against its own truth."
                            + when(
                                    !fades(scenario.mechanisms()),
                                    " This scenario has no errors of recall, which favours the longest: see mechanisms.forgetting."));
        }
    }

    /** Whether any error grows with the time since a death. */
    private static boolean fades(Mechanisms field) {
        return Stream.of("forgetting", "telescoping", "by_instrument").anyMatch(key -> Defaults.isChanged(field, key));
    }

    private void idealism() {
        RowKey key = best.method().key();
        if (key.quantity().equals(TargetDefinition.CDR)
                && scenario.population().crises().isEmpty()) {
            notes.add(
                    "With no crisis in the scenario, deaths cluster in places and households less than they do in an emergency, so the sample may be too small for one. See population.crises.");
        }
        if (!plan.condition().hasRealNoise()) {
            notes.add(
                    "This plan is probably too small: no profile or twin gives the scenario the noise of a real survey. Without that, simulated standard errors were 0.71 times the real ones for a network survey, 0.60 for sibling histories and 0.80 for a household survey, which take 2.0, 2.8 and 1.6 times the sample. Add a profile from 'netmort scenarios', or fit a pilot with 'netmort twin'.");
        }
    }

    private void fraction() {
        SizedSurvey.Size size = best.size();
        Census.Totals people = best.people();
        if (size.units() > LARGE_FRACTION * best.ladder().available() || size.clusters() > people.villages() / 2) {
            notes.add(
                    "The sample is a large part of this population of " + count(people.alive()) + " in "
                            + count(people.villages())
                            + " villages, and intervals make no finite population correction, so they are wider than they need be. Check that population.size is that of the real population.");
        }
    }

    private void changes() {
        for (String change : where(best.variant().changes(), each -> each.startsWith(Calibration.KEY))) {
            notes.add("To bring the truth near the expected value, the plan sets " + change + ".");
        }
        if (best.method().source().isMain() && !scenario.survey().responseRate().is(1)) {
            notes.add(
                    best.method().source().written().countsHouseholds()
                            ? "The size counts households visited, in which some people will not answer."
                            : "The size and the cost count interviews attempted. Fewer are completed, by survey.response_rate, and the plan allows for that.");
        }
        best.secondSample()
                .ifPresent(second -> notes.add("Only the main survey's size is searched. The "
                        + second.surveyName(scenario.simulation())
                        + (second.ownSize(scenario.simulation()).isPresent()
                                ? " stays as written, and is in any cost."
                                : " has no stated size, and is in no cost.")
                        + " Sweep its size to compare divisions of the work."));
        if (!scenario.survey().experiment().isEmpty()) {
            notes.add("The experiment is set aside: each size is for a survey that asks everybody about one network.");
        }
        if (scenario.methods().bootstrap() == 0) {
            notes.add("The scenario has no bootstrap, so the plan uses " + count(RecallVariant.RESAMPLES)
                    + " resamples.");
        }
        if (!scenario.methods().by().isEmpty()) {
            notes.add("The plan is for the whole area and period. Rates by area or month will be less precise.");
        }
        SampleRequest reference = scenario.instruments().stream()
                .filter(instrument -> instrument.givesReference(scenario.simulation()))
                .flatMap(instrument -> instrument.ownSample(scenario.simulation()).stream())
                .findFirst()
                .orElse(null);
        if (reference != null
                && scenario.weighting().stream()
                        .map(WeightingSpec::weighting)
                        .anyMatch(weighting ->
                                weighting.label().equals(best.method().key().weighting())
                                        && weighting.method().needsReference())) {
            notes.add("The weights also need the reference survey of " + count(reference.units())
                    + " households, which is in neither the size nor the cost.");
        }
    }
}
