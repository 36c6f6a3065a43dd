package org.netmort.study.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netmort.core.Numbers;
import org.netmort.core.page.Axis;
import org.netmort.core.page.ChartSeries;
import org.netmort.core.page.Figure;
import org.netmort.core.page.Plot;
import org.netmort.core.page.Prose;
import org.netmort.study.run.MonteCarloMeasure;
import org.netmort.study.wording.RowNames;

/** A plan's curves. Bars are two Monte Carlo errors either way. */
final class PlanCharts {
    private static final int MOST_SERIES = 6;

    private PlanCharts() {}

    static Figure curve(DesignChoice choice) {
        Goal goal = choice.goal();
        String measure = Prose.capital(PlanWords.measure(goal));
        Axis y = PlanWords.isInPercent(goal) ? Axis.percent(measure) : Axis.linear(measure);
        Plot plot = plot(
                        choice,
                        goal.isOnAverage() ? y.including(0) : y.including(0, 1),
                        RowSummary::achieved,
                        !goal.isOnAverage())
                .horizontalLine(goal.target(), "Target");
        return new Figure(
                plot,
                measure + " by sample size, for " + PlanWords.design(choice)
                        + ". Each point is a separate set of surveys, and its bar spans two Monte Carlo errors either way.",
                measure + " against the number of " + choice.method().source().unit() + ", with the target as a line.");
    }

    static Figure coverage(DesignChoice choice) {
        Plot plot = plot(
                        choice,
                        Axis.percent("Intervals that hold the truth").including(0.7, 1),
                        RowSummary::coverage,
                        true)
                .horizontalLine(choice.goal().confidence(), "Nominal");
        return new Figure(
                plot,
                "Coverage of the truth in the same surveys. Where bias is the limit, it falls as the sample grows.",
                "Coverage against the number of " + choice.method().source().unit() + ".");
    }

    private static Plot plot(
            DesignChoice choice, Axis y, Function<RowSummary, MonteCarloMeasure> measure, boolean isShare) {
        List<SimulatedSize> points = shown(choice.answer());
        Plot plot = new Plot(Axis.log(Prose.capital(choice.method().source().unit())), y);
        List<RowSummary> readings = choice.answer().evidence().readings();

        IntStream.range(0, readings.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        row -> -readings.get(row).logNeed().value()))
                .limit(MOST_SERIES)
                .sorted()
                .forEach(row -> {
                    ChartSeries series = ChartSeries.connected(
                            readings.size() == 1
                                    ? ""
                                    : Prose.capital(RowNames.group(
                                            readings.get(row).row().key())));
                    for (SimulatedSize point : points) {
                        MonteCarloMeasure value = measure.apply(point.readings().get(row));
                        if (isShare) {
                            series.add(
                                    point.size().units(),
                                    value.value(),
                                    wilson(value.value(), point.surveys(), -2),
                                    wilson(value.value(), point.surveys(), 2));
                        } else {
                            series.add(
                                    point.size().units(),
                                    value.value(),
                                    value.value() - 2 * value.mcse(),
                                    value.value() + 2 * value.mcse());
                        }
                    }
                    plot.add(series);
                });
        return choice.status().hasSize()
                ? plot.verticalLine(
                        choice.size().units(),
                        "Answer: " + Numbers.count(choice.size().units()))
                : plot;
    }

    /** Wilson's limit, which stays inside 0 to 1 and does not vanish at either end. */
    private static double wilson(double p, int n, double z) {
        return (p + z * z / (2 * n) + z * Math.sqrt(p * (1 - p) / n + z * z / (4.0 * n * n))) / (1 + z * z / n);
    }

    /** Of points at nearly the same size, only the one with the most surveys. */
    private static List<SimulatedSize> shown(SearchResult answer) {
        List<SimulatedSize> shown = new ArrayList<>();
        for (SimulatedSize point : answer.points().stream()
                .sorted(Comparator.comparingInt(each -> -each.surveys()))
                .toList()) {
            if (shown.stream()
                    .noneMatch(other -> Math.abs(StrictMath.log((double) other.step() / point.step())) < 0.06)) {
                shown.add(point);
            }
        }
        shown.sort(Comparator.comparingInt(SimulatedSize::step));
        return shown;
    }

    /** The price of each method against the cluster size or count, when several of those were tried. */
    static Optional<Figure> prices(Plan plan) {
        SampleSizeSteps.Kind kind = plan.best().ladder().kind();
        List<DesignChoice> sized = PlanTables.ranked(plan).stream()
                .filter(choice -> choice.status().hasSize()
                        && choice.ladder().kind() == kind
                        && choice.method().source() == plan.best().method().source())
                .toList();
        Map<String, List<DesignChoice>> lines = sized.stream()
                .collect(Collectors.groupingBy(
                        choice -> PlanWords.method(choice.method()) + ", "
                                + choice.recall().label(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        if (lines.size() == sized.size()) {
            return Optional.empty();
        }
        String unit = Prose.capital(plan.best().method().source().unit());
        String price = plan.spec().costs().areGiven() ? "Cost" : unit;
        Plot plot = new Plot(
                Axis.linear(kind == SampleSizeSteps.Kind.TAKE ? "Clusters" : unit + " per cluster")
                        .including(0),
                Axis.linear(price).including(0));
        lines.entrySet().stream().limit(MOST_SERIES).forEach(line -> {
            ChartSeries series = ChartSeries.connected(
                    line.getKey() + (line.getValue().stream().allMatch(DesignChoice::isBiased) ? " (biased)" : ""));
            line.getValue().stream()
                    .sorted(Comparator.comparingInt(choice -> choice.ladder().stride()))
                    .forEach(choice -> series.add(
                            choice.ladder().stride(), choice.priceAt(0), choice.priceAt(-2), choice.priceAt(2)));
            plot.add(series);
        });
        return Optional.of(new Figure(
                plot,
                price + " at the point where each design meets the target, with two Monte Carlo errors either way."
                        + (lines.size() > MOST_SERIES ? " Only the best " + MOST_SERIES + " lines are drawn." : ""),
                price + " of each design against the size or number of its clusters."));
    }
}
