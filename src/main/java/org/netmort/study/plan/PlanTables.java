package org.netmort.study.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.netmort.core.Numbers;
import org.netmort.core.page.Prose;
import org.netmort.core.page.Table;
import org.netmort.core.page.TableCell;
import org.netmort.study.wording.RowNames;

/** The tables of a plan, for the page and the terminal. */
final class PlanTables {
    private PlanTables() {}

    /** The best first, then the sound before the biased, by price. */
    static List<DesignChoice> ranked(Plan plan) {
        DesignChoice best = plan.best();
        return plan.choices().stream()
                .sorted(Comparator.<DesignChoice, Boolean>comparing(choice -> !choice.equals(best))
                        .thenComparing(choice -> !choice.status().hasSize())
                        .thenComparing(DesignChoice::isBiased)
                        .thenComparingDouble(DesignChoice::price))
                .toList();
    }

    static Table designs(Plan plan, boolean inFull) {
        boolean costs = plan.spec().costs().areGiven();
        Table table = new Table(inFull ? "The designs compared" : "")
                .text("Method", "Recall")
                .numbers("Size", "Clusters", "Each");
        if (inFull) {
            table.numbers("Target met at");
        }
        if (costs) {
            table.numbers("Cost");
        }
        table.numbers("Bias").text("Verdict");
        DesignChoice best = plan.best();
        for (DesignChoice choice : ranked(plan)) {
            List<String> texts = new ArrayList<>(
                    List.of(PlanWords.method(choice.method()), choice.recall().label()));
            texts.addAll(sizes(choice));
            if (inFull) {
                texts.add(
                        Double.isNaN(choice.needed(0))
                                ? ""
                                : Numbers.count(choice.needed(-Search.TOLERANCE)) + " to "
                                        + Numbers.count(choice.needed(Search.TOLERANCE)));
            }
            if (costs) {
                texts.add(choice.status().hasSize() ? PlanWords.money(choice.cost()) : "");
            }
            texts.add(
                    choice.status() == SearchStatus.NO_ESTIMATE
                            ? ""
                            : Numbers.signedPercent(choice.method().relativeBias()));
            table.cells(
                    Stream.concat(texts.stream().map(TableCell::of), Stream.of(verdict(choice, choice.equals(best))))
                            .toList());
        }
        return inFull
                ? table.note(
                        "Size counts interviews attempted, or households where the survey is sized by them. It lies a little above the point where the curve meets the target, whose range is two Monte Carlo errors either way. A rough size has had only the first search, and so a larger allowance. Bias is that of a census, in the group where it is largest.")
                : table;
    }

    private static List<String> sizes(DesignChoice choice) {
        SampleSizeSteps ladder = choice.ladder();
        if (!choice.status().hasSize()) {
            return List.of(
                    "",
                    ladder.kind() == SampleSizeSteps.Kind.TAKE ? Numbers.count(ladder.stride()) : "",
                    ladder.kind() == SampleSizeSteps.Kind.CLUSTERS ? Numbers.count(ladder.stride()) : "");
        }
        SurveySize size = choice.size();
        return size.clusters() == 0
                ? List.of(Numbers.count(size.units()), "", "")
                : List.of(
                        Numbers.count(size.units()), Numbers.count(size.clusters()), Numbers.count(size.perCluster()));
    }

    private static TableCell verdict(DesignChoice choice, boolean best) {
        String text = PlanWords.verdict(choice);
        return !choice.status().hasSize()
                ? TableCell.fail(text)
                : choice.isBiased() ? TableCell.warn(text) : best ? TableCell.best(text) : TableCell.of(text);
    }

    /** One row for each condition of a sweep. */
    static Table conditions(List<Plan> plans) {
        boolean costs = plans.stream().anyMatch(plan -> plan.spec().costs().areGiven());
        Table table = new Table("The best design in each condition")
                .text("Condition", "Method", "Recall")
                .numbers("Size", "Clusters", "Each");
        if (costs) {
            table.numbers("Cost");
        }
        table.numbers("Bias").text("Verdict");
        for (Plan plan : plans) {
            DesignChoice best = plan.best();
            List<String> texts = new ArrayList<>(List.of(
                    plan.condition().label(),
                    PlanWords.method(best.method()),
                    best.recall().label()));
            texts.addAll(sizes(best));
            if (costs) {
                texts.add(best.status().hasSize() ? PlanWords.money(best.cost()) : "");
            }
            texts.add(Numbers.signedPercent(best.method().relativeBias()));
            table.cells(Stream.concat(texts.stream().map(TableCell::of), Stream.of(verdict(best, false)))
                    .toList());
        }
        return table;
    }

    static Table evidence(DesignChoice choice) {
        SimulatedSize point = choice.answer().evidence();
        Table table = new Table(Numbers.count(point.surveys()) + " surveys of "
                        + PlanWords.size(point.size(), choice.method().source()))
                .text("Group")
                .numbers(
                        "Truth",
                        "Census gives",
                        "Deaths reported",
                        "Mean width",
                        choice.goal().kind() == Goal.Kind.POWER ? "Power" : "Narrow enough",
                        "Hold the truth");
        for (RowSummary reading : point.readings()) {
            table.row(
                    Prose.capital(RowNames.group(reading.row().key())),
                    Numbers.three(reading.row().truth()),
                    Numbers.three(reading.row().estimand()),
                    Numbers.three(reading.deaths()),
                    PlanWords.withError(reading.width()),
                    PlanWords.percent(reading.met()),
                    PlanWords.percent(reading.coverage()));
        }
        return table.note("± is one Monte Carlo standard error. Deaths are the mean for one survey.");
    }

    static Table smart(SmartComparison smart) {
        Table table = new Table("The SMART formula and the simulation")
                .text("")
                .numbers("Formula, as assumed", "Formula, as simulated", "Simulation");
        row(
                table,
                smart,
                "Crude death rate",
                formula -> Numbers.three(formula.rate()),
                Numbers.three(smart.measured().rate()));
        row(
                table,
                smart,
                "Precision (±)",
                formula -> Numbers.three(formula.precision()),
                Numbers.three(
                        smart.choice().answer().evidence().hardest().width().value() / 2));
        row(
                table,
                smart,
                "Design effect",
                formula -> Numbers.three(formula.designEffect()),
                Numbers.three(smart.measured().designEffect()));
        row(
                table,
                smart,
                "Days of recall",
                formula -> Numbers.count(formula.days()),
                Numbers.count(smart.measured().days()));
        row(
                table,
                smart,
                "People in a household",
                formula -> Numbers.three(formula.householdSize()),
                Numbers.three(smart.measured().householdSize()));
        boolean sized = smart.choice().status().hasSize();
        row(
                table,
                smart,
                "Households interviewed",
                formula -> Numbers.count(Math.ceil(formula.interviewed())),
                sized ? Numbers.count(smart.choice().size().units()) : "");
        if (smart.assumed().nonResponse() > 0) {
            row(
                    table,
                    smart,
                    "To visit, with " + Numbers.givenPercent(smart.assumed().nonResponse()) + " non-response",
                    formula -> Numbers.count(formula.households()),
                    Numbers.count(smart.simulated()));
        }
        return table;
    }

    private static void row(
            Table table, SmartComparison smart, String name, Function<SmartFormula, String> value, String simulated) {
        table.row(name, value.apply(smart.assumed()), value.apply(smart.measured()), simulated);
    }
}
