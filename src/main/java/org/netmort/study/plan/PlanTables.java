package org.netmort.study.plan;

import static org.netmort.core.Numbers.count;
import static org.netmort.core.Numbers.three;
import static org.netmort.core.page.Prose.when;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.netmort.core.Numbers;
import org.netmort.core.page.Prose;
import org.netmort.core.page.Table;
import org.netmort.core.page.TableCell;
import org.netmort.core.page.TableColumns;
import org.netmort.study.wording.RowNames;

/** The tables of a plan, for the page and the terminal. */
final class PlanTables {
    private static final String SIZES =
            "Size counts interviews attempted, or households where the survey is sized by them. It lies a little above the point where the curve meets the target, whose range is two Monte Carlo errors either way. A rough size has had only the first search, and so a larger allowance. Bias is that of a census, in the group where it is largest.";

    private PlanTables() {}

    /** The best first, then the sound before the biased, by price. */
    static List<DesignChoice> ranked(Plan plan) {
        DesignChoice best = plan.best();
        return plan.choices().stream()
                .sorted(Comparator.<DesignChoice, Boolean>comparing(choice -> !choice.equals(best))
                        .thenComparing(choice -> !choice.hasSize())
                        .thenComparing(DesignChoice::isBiased)
                        .thenComparingDouble(DesignChoice::price))
                .toList();
    }

    static Table designs(Plan plan, boolean inFull) {
        return columns(
                        TableColumns.over(ranked(plan)),
                        choice -> choice,
                        inFull,
                        plan.spec().costs().areGiven(),
                        plan.best())
                .table(when(inFull, "The designs compared"))
                .note(when(inFull, SIZES));
    }

    /** One row for each condition of a sweep. */
    static Table conditions(List<Plan> plans) {
        boolean costs = plans.stream().anyMatch(plan -> plan.spec().costs().areGiven());
        TableColumns<Plan> start = TableColumns.over(plans)
                .text("Condition", plan -> plan.condition().label());
        return columns(start, Plan::best, false, costs, null).table("The best design in each condition");
    }

    private static <T> TableColumns<T> columns(
            TableColumns<T> start,
            Function<T, DesignChoice> of,
            boolean ranges,
            boolean costs,
            @Nullable DesignChoice best) {
        return start.text("Method", of.andThen(choice -> choice.method().label()))
                .text("Recall", of.andThen(choice -> choice.recall().label()))
                .number("Size", of.andThen(choice -> count(ShownSize.of(choice).units())))
                .number(
                        "Clusters",
                        of.andThen(choice -> count(ShownSize.of(choice).clusters())))
                .number("Each", of.andThen(choice -> count(ShownSize.of(choice).each())))
                .number("Target met at", of.andThen(PlanTables::range))
                .onlyIf(ranges)
                .number("Cost", of.andThen(choice -> PlanSummary.money(choice.cost())))
                .onlyIf(costs)
                .number("Bias", of.andThen(PlanTables::bias))
                .tonedText("Verdict", of.andThen(choice -> verdict(choice, choice.equals(best))));
    }

    private static String range(DesignChoice choice) {
        return Prose.span(choice.needed(-Search.TOLERANCE), choice.needed(Search.TOLERANCE), Numbers::count);
    }

    private static String bias(DesignChoice choice) {
        return when(
                choice.status() != SearchResult.Status.NO_ESTIMATE,
                Numbers.signedPercent(choice.method().relativeBias()));
    }

    private static TableCell verdict(DesignChoice choice, boolean best) {
        String text = choice.status().verdict;
        return !choice.hasSize()
                ? TableCell.fail(text)
                : choice.isBiased() ? TableCell.warn("biased") : best ? TableCell.best(text) : TableCell.of(text);
    }

    static Table evidence(DesignChoice choice) {
        SimulatedSize point = choice.evidence();
        String met = choice.goal().kind() == Goal.Kind.POWER ? "Power" : "Narrow enough";
        return TableColumns.over(point.readings())
                .text(
                        "Group",
                        reading -> Prose.capital(RowNames.group(reading.row().key())))
                .number("Truth", reading -> three(reading.row().truth()))
                .number("Census gives", reading -> three(reading.row().estimand()))
                .number("Deaths reported", reading -> three(reading.deaths()))
                .number("Mean width", reading -> RowSummary.withError(reading.width()))
                .number(met, reading -> RowSummary.percent(reading.met()))
                .number("Hold the truth", reading -> RowSummary.percent(reading.coverage()))
                .table(count(point.surveys()) + " surveys of " + choice.describe(point.size()))
                .note("± is one Monte Carlo standard error. Deaths are the mean for one survey.");
    }

    /** A size as tables and files give it. What is unknown or does not apply is NaN. */
    record ShownSize(double units, double clusters, double each) {
        static ShownSize of(SizedSurvey.Size size) {
            return size.clusters() == 0
                    ? new ShownSize(size.units(), Double.NaN, Double.NaN)
                    : new ShownSize(size.units(), size.clusters(), size.perCluster());
        }

        /** Where no size will do, only what the search held fixed. */
        static ShownSize of(DesignChoice choice) {
            SampleSizeSteps ladder = choice.ladder();
            double clusters = ladder.kind() == SampleSizeSteps.Kind.TAKE ? ladder.stride() : Double.NaN;
            double each = ladder.kind() == SampleSizeSteps.Kind.CLUSTERS ? ladder.stride() : Double.NaN;
            return choice.hasSize() ? of(choice.size()) : new ShownSize(Double.NaN, clusters, each);
        }
    }
}
