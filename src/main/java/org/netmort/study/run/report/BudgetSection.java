package org.netmort.study.run.report;

import static org.netmort.core.Lists.first;
import static org.netmort.core.Lists.grouped;
import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.where;
import static org.netmort.core.page.Prose.when;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.netmort.core.Numbers;
import org.netmort.core.page.Axis;
import org.netmort.core.page.ChartSeries;
import org.netmort.core.page.Figure;
import org.netmort.core.page.Plot;
import org.netmort.core.page.Prose;
import org.netmort.core.page.Section;
import org.netmort.core.page.Table;
import org.netmort.core.page.TableCell;
import org.netmort.core.page.TableColumns;
import org.netmort.demography.RowKey;
import org.netmort.study.wording.Amounts;
import org.netmort.study.wording.RateCharts;
import org.netmort.study.wording.RowNames;

/** Which method a budget should go to, and how to divide it where the method has two samples. */
final class BudgetSection {
    private static final int MOST_ROWS = 100;
    private static final int MOST_NAMED = 4;

    private BudgetSection() {}

    /** The paragraphs for the opening box; none if no costs are compared. */
    static List<String> finding(List<Budget> budgets) {
        if (budgets.isEmpty()) return List.of();
        List<String> paragraphs = new ArrayList<>(
                budgets.get(0).keys().size() > 1
                        ? new FieldingAdvice(budgets).paragraphs(opening(budgets))
                        : List.of(winners(budgets)));
        paragraphs.addAll(List.of(threshold(budgets), division(budgets)));
        return paragraphs;
    }

    private static List<CostedMethod> options(List<Budget> budgets) {
        return budgets.stream().flatMap(budget -> budget.options().stream()).toList();
    }

    private static String quantity(List<Budget> budgets) {
        List<ResultLine> lines = budgets.get(0).best().lines();
        RowKey key = lines.get(0).key();
        RowKey shared = new RowKey("", "", "", key.quantity(), null, key.ages(), null, null);
        return lines.size() == 1 ? lines.get(0).what() : RowNames.what(shared) + ", averaged over the sexes,";
    }

    private static String opening(List<Budget> budgets) {
        List<Double> costs = mapped(options(budgets), CostedMethod::cost);
        double most = Collections.max(costs);
        double least = Collections.min(costs);
        String budget = least >= (1 - 2 * Budget.SLACK) * most
                ? "At a cost of about " + Numbers.count(most)
                : "At unequal costs, from " + Numbers.count(least) + " to " + Numbers.count(most);
        return budget + ", the least error in " + quantity(budgets) + " is that of ";
    }

    private static String winners(List<Budget> budgets) {
        List<String> winners = mapped(
                grouped(budgets, each -> each.best().approach()).values(),
                own -> own.get(0).best().approach().label() + with(own) + ", at "
                        + Prose.span(own, each -> each.best().error(), Numbers::percent) + " of the truth");
        List<Budget> close = where(budgets, Budget::isClose);
        return opening(budgets) + String.join("; and of ", first(MOST_NAMED, winners)) + "."
                + when(!close.isEmpty(), " The lead is within Monte Carlo error" + with(close) + ".");
    }

    private static String with(List<Budget> budgets) {
        if (budgets.isEmpty() || budgets.get(0).setting().isEmpty()) return "";
        List<String> settings = new ArrayList<>(mapped(budgets, Budget::setting));
        String name = settings.get(0).substring(0, settings.get(0).indexOf(" = ") + " = ".length());
        if (settings.stream().anyMatch(each -> each.indexOf(" = ", name.length()) >= 0)) {
            return " with " + Prose.list(mapped(settings, each -> "(" + each + ")"), MOST_NAMED);
        }
        return " with " + name + Prose.list(mapped(settings, each -> each.substring(name.length())), 2 * MOST_NAMED);
    }

    private static List<Budget> wonByTwoSamples(List<Budget> budgets) {
        return where(budgets, each -> each.best().second().isPresent() && !each.isClose());
    }

    /** How biased the best method of one sample is, where a second sample clearly pays and where it clearly does not. */
    private static String threshold(List<Budget> budgets) {
        List<Budget> both = where(
                budgets,
                each -> each.best(one -> one.second().isEmpty()).isPresent()
                        && each.best(two -> two.second().isPresent()).isPresent());
        List<Budget> pays = wonByTwoSamples(both);
        List<Budget> wasted = where(both, each -> each.best().second().isEmpty() && !each.isClose());
        if (pays.isEmpty() || wasted.isEmpty()) return "";
        Comparator<Budget> byBias =
                Comparator.comparingDouble(each -> Math.abs(alone(each).bias()));
        Budget from = Collections.min(pays, byBias);
        Budget upTo = Collections.max(wasted, byBias);
        return byBias.compare(upTo, from) >= 0
                ? ""
                : "The second sample pays once the best method without it has a bias of "
                        + Amounts.signed(alone(from).bias()) + with(List.of(from)) + ". It does not at "
                        + Amounts.signed(alone(upTo).bias()) + with(List.of(upTo)) + ".";
    }

    private static CostedMethod alone(Budget budget) {
        return budget.best(each -> each.second().isEmpty()).orElseThrow();
    }

    /** The division with the least error on average, over the settings in which a second sample pays. */
    private static String division(List<Budget> budgets) {
        List<Budget> pays = wonByTwoSamples(budgets);
        List<CostedMethod> joined = where(
                options(pays), each -> each.approach().equals(pays.get(0).best().approach()));
        Map<String, List<CostedMethod>> bySizes = grouped(joined, CostedMethod::sizes);
        if (bySizes.size() < 2) return "";
        CostedMethod best = Collections.min(
                        bySizes.values(),
                        Comparator.comparingDouble(own -> own.stream()
                                .mapToDouble(CostedMethod::error)
                                .average()
                                .orElseThrow()))
                .get(0);
        List<String> level = bySizes.values().stream()
                .filter(own -> !own.contains(best))
                .filter(own -> own.stream()
                        .allMatch(each -> pays.stream()
                                .anyMatch(budget -> budget.options().contains(each)
                                        && budget.best().ties(each))))
                .map(own -> Numbers.count(own.get(0).second().orElseThrow().rows()))
                .toList();
        return "Where it pays, the best of " + bySizes.size() + " divisions puts " + best.sizes() + ", which takes "
                + Math.round(100 * best.second().orElseThrow().cost() / best.cost()) + "% of the cost."
                + when(
                        !level.isEmpty(),
                        " Monte Carlo error cannot separate that from a second sample of " + Prose.list(level) + ".");
    }

    static void add(Section section, List<Budget> budgets) {
        if (budgets.isEmpty()) return;
        section.paragraph(
                Prose.sentences(
                        "Each method is charged for the samples that it needs, at the prices under plan.costs.",
                        "Its error is the root mean squared error (RMSE) of " + quantity(budgets)
                                + " as a share of the truth.",
                        "A method is shown only at the sizes that spend the most on it. A weighting's reference sample is not charged."));
        if (budgets.size() > 1) section.figure(figure(budgets));
        section.table(table(budgets));
    }

    /** Of a grid, only the first setting and those one key from it, as the others' names would not fit. */
    private static Figure figure(List<Budget> all) {
        Budget expected = all.get(0);
        List<Budget> budgets = where(all, each -> each.changesFrom(expected).size() <= 1);
        Function<Budget, String> name = each -> each.keys().size() == 1
                ? each.setting()
                : each.changesFrom(expected).stream().findFirst().orElse("the first value of each key");
        Plot plot = new Plot(
                Axis.categories(""), Axis.percent("RMSE over the truth").including(0));
        first(
                        RateCharts.MOST_SERIES,
                        grouped(options(budgets), CostedMethod::approach).keySet())
                .forEach(approach -> {
                    ChartSeries series = ChartSeries.points(approach.label());
                    budgets.forEach(budget -> budget.best(
                                    each -> each.approach().equals(approach))
                            .ifPresent(each -> series.add(
                                    name.apply(budget),
                                    each.error(),
                                    each.error() - each.margin(),
                                    each.error() + each.margin())));
                    plot.add(series);
                });
        return new Figure(
                plot.sideways(),
                "The error of each method with its best sizes of sample, and the Monte Carlo margin.",
                "Errors of the methods in " + budgets.size() + " settings. The table below holds the figures.");
    }

    private record Entry(Budget budget, CostedMethod option) {
        TableCell error() {
            String text = Amounts.percent(option.error(), option.margin());
            return option.equals(budget.best())
                    ? TableCell.best(text)
                    : TableCell.of(when(option.ties(budget.best()), "≈ ") + text);
        }
    }

    private static Table table(List<Budget> budgets) {
        Stream<Entry> entries =
                budgets.stream().flatMap(budget -> budget.options().stream().map(each -> new Entry(budget, each)));
        return TableColumns.over(entries.toList())
                .text("Setting", entry -> when(entry.option.equals(entry.budget.best()), entry.budget.setting()))
                .unlessEmpty()
                .text("Method", entry -> entry.option.approach().label())
                .number(
                        "Sample",
                        entry -> String.join(
                                "\u00a0+\u00a0", mapped(entry.option.samples(), each -> Numbers.count(each.rows()))))
                .number("Cost", entry -> Numbers.count(entry.option.cost()))
                .number("Bias", entry -> Amounts.signed(entry.option.bias()))
                .tonedNumber("RMSE", Entry::error)
                .number("Coverage", entry -> Numbers.percent(entry.option.coverage()))
                .unlessEmpty()
                .table("What each method costs, and how far it errs")
                .limit(MOST_ROWS, "results.csv")
                .note("≈ Within Monte Carlo error of the best. A size after + is that of a second sample.");
    }
}
