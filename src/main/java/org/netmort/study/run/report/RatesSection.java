package org.netmort.study.run.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.netmort.core.page.Axis;
import org.netmort.core.page.ChartSeries;
import org.netmort.core.page.Figure;
import org.netmort.core.page.Plot;
import org.netmort.core.page.Prose;
import org.netmort.core.page.Section;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.run.ConditionResult;
import org.netmort.study.wording.RowNames;
import org.netmort.world.network.NetworkSpec;

/** Estimated against true death rates, by age and sex. */
final class RatesSection {
    private static final int MOST_WINDOWS = 3;

    private RatesSection() {}

    static List<ResultLine> rates(ConditionResult condition, Sex sex) {
        return ResultLine.overall(condition)
                .filter(line -> line.key().quantity() == TargetDefinition.DEATH_RATE
                        && line.key().sex() == sex)
                .sorted(Comparator.comparingInt(line -> line.key().ages().from()))
                .toList();
    }

    static Axis ages(List<ResultLine> lines, Sex sex) {
        return Axis.categories(
                Prose.capital(RowNames.people(sex)) + ", by age",
                lines.stream()
                        .map(line -> line.key().ages())
                        .distinct()
                        .sorted(Comparator.comparingInt(AgeRange::from))
                        .map(AgeRange::label)
                        .toList());
    }

    /** Sibling histories look back over a window of their own, so they have a truth of their own. */
    private static String window(ResultLine line) {
        NetworkSpec network =
                line.condition().scenario().networks().get(line.key().network());
        return network != null && network.model() == NetworkSpec.Model.SIBLINGS
                ? "sibling histories over " + Prose.count(network.windowMonthsOrDefault(), "month")
                : "the reference period";
    }

    /** The rates of both sexes, by the period that they cover. */
    static Map<String, List<ResultLine>> windows(ConditionResult condition) {
        Map<String, List<ResultLine>> windows = ResultLine.group(
                ResultLine.overall(condition)
                        .filter(line -> line.key().quantity() == TargetDefinition.DEATH_RATE)
                        .toList(),
                RatesSection::window);
        windows.values().removeIf(own -> own.stream().noneMatch(ResultLine::hasEstimate));
        return windows;
    }

    static void add(Section section, RunOutline outline) {
        Map<String, List<ResultLine>> windows = windows(outline.focus());
        if (windows.isEmpty()) {
            return;
        }
        section.paragraph(Prose.sentences(
                outline.focusNote(),
                "The truth is counted from the simulated life histories. Points are means over the surveys, and bars reach 1.96 standard deviations to either side: about 95% of single surveys fall within them.",
                windows.size() > MOST_WINDOWS
                        ? "Only " + MOST_WINDOWS + " of " + windows.size()
                                + " periods are drawn; results.csv has them all."
                        : ""));
        windows.entrySet().stream().limit(MOST_WINDOWS).forEach(window -> {
            if (windows.size() > 1) {
                section.subheading(Prose.capital(window.getKey()));
            }
            section.figures(Stream.of(Sex.values())
                    .flatMap(sex -> figure(window.getValue(), sex).stream())
                    .toList());
        });
    }

    private static Optional<Figure> figure(List<ResultLine> lines, Sex sex) {
        List<ResultLine> own =
                lines.stream().filter(line -> line.key().sex() == sex).toList();
        if (own.stream().noneMatch(ResultLine::hasEstimate)) {
            return Optional.empty();
        }
        // Both sexes share one scale.
        double[] range = lines.stream()
                .flatMapToDouble(line -> DoubleStream.of(line.truth(), line.low(), line.mean(), line.high()))
                .map(rate -> 1000 * rate)
                .toArray();
        double floor = lines.stream()
                        .flatMapToDouble(line -> DoubleStream.of(line.truth(), line.mean()))
                        .filter(rate -> rate > 0)
                        .min()
                        .orElse(0)
                * 1000
                / 4;
        Plot plot = new Plot(
                ages(own, sex),
                Axis.log("Deaths per 1,000 person-years")
                        .including(Arrays.stream(range)
                                .filter(rate -> rate >= floor)
                                .toArray()));
        ChartSeries truth = ChartSeries.line("Truth").reference();
        ResultLine.group(own, line -> line.key().ages())
                .forEach((ages, same) ->
                        truth.add(ages.label(), 1000 * same.get(0).truth()));
        plot.add(truth);
        RunOutline.chartable(lines).forEach((approach, rows) -> {
            ChartSeries series = ChartSeries.points(approach.label());
            // A lower end near zero would stretch the log scale, so it runs off the edge.
            rows.stream()
                    .filter(line -> line.key().sex() == sex)
                    .forEach(line -> series.add(
                            line.key().ages().label(),
                            1000 * line.mean(),
                            1000 * line.low() < floor ? 0 : 1000 * line.low(),
                            1000 * line.high()));
            plot.add(series);
        });
        return Optional.of(new Figure(
                plot,
                "Estimated and true death rates of " + RowNames.people(sex) + ", on a log scale."
                        + RunOutline.uncharted(lines),
                "Estimated and true death rates of " + RowNames.people(sex) + " by age"));
    }
}
