package org.netmort.study.plan;

import static org.netmort.core.Lists.grouped;
import static org.netmort.core.Lists.where;
import static org.netmort.core.Numbers.count;
import static org.netmort.core.page.Prose.when;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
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
        String measure = Prose.capital(goal.measure());
        Axis y = goal.isInPercent() ? Axis.percent(measure) : Axis.linear(measure);
        y = goal.isOnAverage() ? y.including(0) : y.including(0, 1);
        Plot plot = plot(choice, y, RowSummary::achieved, !goal.isOnAverage());
        return new Figure(
                plot.horizontalLine(goal.target(), "Target"),
                measure + " by sample size, for " + choice.label()
                        + ". Each point is a separate set of surveys, and its bar spans two Monte Carlo errors either way.",
                measure + " against the number of " + choice.unit() + ", with the target as a line.");
    }

    static Figure coverage(DesignChoice choice) {
        Axis y = Axis.percent("Intervals that hold the truth").including(0.7, 1);
        return new Figure(
                plot(choice, y, RowSummary::coverage, true)
                        .horizontalLine(choice.goal().confidence(), "Nominal"),
                "Coverage of the truth in the same surveys. Where bias is the limit, it falls as the sample grows.",
                "Coverage against the number of " + choice.unit() + ".");
    }

    private static Plot plot(
            DesignChoice choice, Axis y, Function<RowSummary, MonteCarloMeasure> measure, boolean isShare) {
        List<SimulatedSize> points = shown(choice.answer());
        Plot plot = new Plot(Axis.log(Prose.capital(choice.unit())), y);
        List<RowSummary> readings = choice.evidence().readings();
        List<RowSummary> hardest = readings.stream()
                .sorted(Comparator.comparingDouble(reading -> -reading.logNeed().value()))
                .limit(MOST_SERIES)
                .toList();
        for (RowSummary reading : where(readings, hardest::contains)) {
            String name = Prose.capital(RowNames.group(reading.row().key()));
            ChartSeries series = ChartSeries.connected(when(readings.size() > 1, name));
            for (SimulatedSize point : points) {
                MonteCarloMeasure at = measure.apply(point.readings().get(readings.indexOf(reading)));
                DoubleUnaryOperator limit =
                        z -> isShare ? wilson(at.value(), point.surveys(), z) : at.value() + z * at.mcse();
                series.add(point.size().units(), at.value(), limit.applyAsDouble(-2), limit.applyAsDouble(2));
            }
            plot.add(series);
        }
        int answer = choice.size().units();
        return choice.hasSize() ? plot.verticalLine(answer, "Answer: " + count(answer)) : plot;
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
        SizedSurvey source = plan.best().method().source();
        List<DesignChoice> sized = where(
                PlanTables.ranked(plan),
                choice -> choice.hasSize()
                        && choice.ladder().kind() == kind
                        && choice.method().source().sharesKeys(source));
        Map<String, List<DesignChoice>> lines = grouped(
                sized,
                choice -> choice.method().label() + ", " + choice.recall().label());
        if (lines.size() == sized.size()) {
            return Optional.empty();
        }
        String unit = Prose.capital(plan.best().unit());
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
