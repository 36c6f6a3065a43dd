package org.netmort.study.run.report;

import static org.netmort.core.Lists.first;
import static org.netmort.core.Lists.grouped;
import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.varies;
import static org.netmort.core.Lists.where;
import static org.netmort.core.page.Prose.when;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.netmort.core.Numbers;
import org.netmort.core.page.Axis;
import org.netmort.core.page.ChartSeries;
import org.netmort.core.page.Figure;
import org.netmort.core.page.HeatMap;
import org.netmort.core.page.Plot;
import org.netmort.core.page.Prose;
import org.netmort.core.page.Section;
import org.netmort.demography.Sex;
import org.netmort.study.run.ConditionResult;
import org.netmort.study.wording.Amounts;
import org.netmort.study.wording.Approach;
import org.netmort.study.wording.RateCharts;
import org.netmort.study.wording.RowNames;

/** How the bias moves over a sweep, and whether the censuses predict it. */
final class SweepSection {
    private static final int MOST_POINTS = 1500;
    private static final double PALE_BELOW = 0.1;
    private static final int MOST_LEVELS = 25;

    private SweepSection() {}

    /** The point taken from each stride moves on by one, so that the grid's own period cannot hide a key's values. */
    static <T> List<T> thinned(List<T> all) {
        int stride = (all.size() + MOST_POINTS - 1) / MOST_POINTS;
        return stride <= 1
                ? all
                : IntStream.range(0, all.size())
                        .filter(i -> i % stride == i / stride % stride)
                        .mapToObj(all::get)
                        .toList();
    }

    static String thinning(List<?> all) {
        return all.size() <= MOST_POINTS
                ? ""
                : " An even selection of the " + Numbers.count(all.size())
                        + " points is drawn; results.csv has them all.";
    }

    static boolean fitsMap(RunOutline outline, List<String> keys) {
        return keys.stream().allMatch(key -> outline.values(key).size() <= MOST_LEVELS);
    }

    static void add(Section section, RunOutline outline) {
        List<ResultLine> lines = where(outline.headline(), ResultLine::hasBias);
        if (!outline.isSweep() || lines.isEmpty()) {
            return;
        }
        int all = grouped(lines, ResultLine::key).size();
        List<List<ResultLine>> series = first(
                RateCharts.MOST_SERIES,
                grouped(RunOutline.chartable(lines), ResultLine::key).values());
        section.paragraph(Prose.sentences(
                "The observed bias is that of the surveys' mean. The predicted bias comes from a census of the same population, as the product of the measured factors or parts.",
                agreement(lines),
                when(
                        series.size() < all,
                        "The charts draw " + series.size() + " of the " + all
                                + " headline estimates; results.csv has them all.")));
        List<String> keys = outline.keys();
        if (keys.size() == 2 && fitsMap(outline, keys)) {
            double reach = series.stream()
                    .flatMap(List::stream)
                    .mapToDouble(line -> Math.abs(Math.log1p(line.bias())))
                    .filter(Double::isFinite)
                    .reduce(PALE_BELOW, Math::max);
            List<Figure> maps = mapped(series, own -> map(outline, own, reach));
            if (outline.values(keys.get(1)).size() <= 3) {
                section.figures(maps);
            } else {
                maps.forEach(section::figure);
            }

            section.figure(scatter(series));
        } else {
            List<Figure> figures = new ArrayList<>(mapped(first(5, keys), key -> along(outline, key, series)));
            figures.add(scatter(series));
            section.figures(figures);
        }
        byAge(section, outline);
    }

    private static String agreement(List<ResultLine> all) {
        List<ResultLine> lines = where(all, line -> Double.isFinite(line.predictedBias()) && line.surveys() > 1);
        if (lines.isEmpty()) {
            return "";
        }
        ToDoubleFunction<ResultLine> gap = line -> line.bias() - line.predictedBias();
        long apart = lines.stream()
                .filter(line -> MonteCarlo.exceeds(
                        gap.applyAsDouble(line),
                        MonteCarlo.margin(line.performance().relBias(), line.surveys(), lines.size())))
                .count();
        String widest = Numbers.percent(
                lines.stream().mapToDouble(gap).map(Math::abs).max().orElseThrow());
        return "They differ by at most " + widest + " of the truth, "
                + (apart == 0
                        ? "which is within Monte Carlo error."
                        : "and by more than Monte Carlo error in " + Numbers.count((double) apart) + " of "
                                + Prose.count(lines.size(), "estimate")
                                + ". That gap is the bias of sampling, which a census does not have.");
    }

    private static String name(List<ResultLine> own, List<List<ResultLine>> series) {
        ResultLine line = own.get(0);
        if (!varies(series, other -> other.get(0).approach())) {
            return line.heading();
        }
        if (varies(series, other -> other.get(0).key().quantity())) {
            return line.method() + ", " + line.heading();
        }
        Sex sex = line.key().sex();
        return line.method() + when(sex != null, ", " + RowNames.people(sex));
    }

    private static Figure map(RunOutline outline, List<ResultLine> own, double reach) {
        String down = outline.keys().get(0);
        String across = outline.keys().get(1);
        Map<Integer, List<ResultLine>> byCondition =
                grouped(own, line -> line.condition().number());
        HeatMap map = new HeatMap(outline.name(across), outline.name(down), "Observed bias")
                .centredOn(0)
                .reaching(reach)
                .endsLabelled(value -> Amounts.signed(Math.expm1(value)));
        boolean roomy = outline.values(across).size() <= 8;
        for (ConditionResult condition : outline.run().conditions()) {
            List<ResultLine> found = byCondition.getOrDefault(condition.number(), List.of());
            double bias = found.isEmpty() ? Double.NaN : found.get(0).bias();
            double predicted =
                    found.isEmpty() || !roomy ? Double.NaN : found.get(0).predictedBias();
            // On the log scale a halving is as dark as a doubling. An estimate of zero has no logarithm.
            map.cell(
                    RunOutline.value(condition, across),
                    RunOutline.value(condition, down),
                    Math.log1p(bias),
                    whole(bias) + when(Double.isFinite(predicted), " (" + whole(predicted) + ")"));
        }
        return new Figure(
                map,
                "Observed " + (roomy ? "(and predicted) " : "") + "bias of "
                        + own.get(0).name() + ". The Monte Carlo margin is at most "
                        + BiasFinding.widestMargin(own)
                        + ".",
                "Heat map of the bias over the two swept keys");
    }

    private static String whole(double change) {
        long percent = Math.round(100 * change);
        return when(Double.isFinite(change), (percent > 0 ? "+" : when(percent < 0, "−")) + Math.abs(percent) + "%");
    }

    private static Figure along(RunOutline outline, String key, List<List<ResultLine>> series) {
        List<String> values = outline.values(key);
        boolean numeric = values.stream().allMatch(value -> value.matches("-?\\d*\\.?\\d+([eE][-+]?\\d+)?"))
                && (values.size() > MOST_LEVELS || (outline.keys().size() == 1 && !key.equals("population.draw")));
        boolean alone = outline.keys().size() == 1;
        Plot plot = new Plot(
                        numeric ? Axis.linear(outline.name(key)) : Axis.categories(outline.name(key), values),
                        Axis.percent("Bias"))
                .horizontalLine(0, "");
        for (int s = 0; s < series.size(); s++) {
            ChartSeries observed =
                    ChartSeries.points(name(series.get(s), series)).style(s);
            ChartSeries predicted = ChartSeries.line("").style(s);
            for (ResultLine line : thinned(series.get(s))) {
                String value = RunOutline.value(line.condition(), key);
                double margin = alone && values.size() <= 2 * MOST_LEVELS ? line.biasMargin() : Double.NaN;
                if (numeric) {
                    observed.add(Double.parseDouble(value), line.bias(), line.bias() - margin, line.bias() + margin);
                    predicted.add(Double.parseDouble(value), line.predictedBias());
                } else {
                    observed.add(value, line.bias(), line.bias() - margin, line.bias() + margin);
                    predicted.add(value, line.predictedBias());
                }
            }
            if (alone) {
                plot.add(predicted);
            }
            plot.add(observed);
        }
        String caption = alone
                ? "Observed bias (points" + (values.size() <= 2 * MOST_LEVELS ? ", with Monte Carlo margins" : "")
                        + ") and predicted bias (lines)."
                : "Observed bias by " + outline.name(key) + ". The points at one value differ in the other keys.";
        return new Figure(plot, caption + thinning(series.get(0)), "Bias against " + outline.name(key));
    }

    private static Figure scatter(List<List<ResultLine>> series) {
        Plot plot = new Plot(Axis.percent("Predicted bias"), Axis.percent("Observed bias")).diagonal("Agreement");
        for (List<ResultLine> own : series) {
            ChartSeries points = ChartSeries.points(name(own, series));
            for (ResultLine line : thinned(own)) {
                double margin = own.size() > 2 * MOST_LEVELS ? Double.NaN : line.biasMargin();
                points.add(line.predictedBias(), line.bias(), line.bias() - margin, line.bias() + margin);
            }
            plot.add(points);
        }
        return new Figure(
                plot,
                "Observed against predicted bias, one point for each condition." + thinning(series.get(0)),
                "Observed against predicted bias");
    }

    /** A few conditions can each have a line, for the approach with the largest bias. */
    private static void byAge(Section section, RunOutline outline) {
        if (outline.run().conditions().size() > RateCharts.MOST_SERIES) {
            return;
        }
        Approach approach =
                ResultLine.mostBiased(outline.headline()).orElseThrow().approach();
        String keys = String.join("; ", mapped(outline.keys(), outline::name));
        List<Figure> figures = new ArrayList<>();
        for (Sex sex : Sex.values()) {
            Plot plot = new Plot(RateCharts.ages(sex, List.of()), Axis.percent("Bias of the death rate"));
            boolean any = false;
            for (ConditionResult condition : outline.run().conditions()) {
                ChartSeries series = ChartSeries.connected(
                        String.join("; ", mapped(outline.keys(), key -> RunOutline.value(condition, key))));
                for (ResultLine line : ResultLine.ratesByAge(condition)) {
                    if (line.key().sex() == sex && line.approach().equals(approach)) {
                        any |= line.hasBias();
                        double margin = line.biasMargin();
                        series.add(line.ages(), line.bias(), line.bias() - margin, line.bias() + margin);
                    }
                }
                plot.add(series);
            }
            String caption = "Bias of " + approach.label() + " by age, " + RowNames.people(sex) + ", for each value of "
                    + keys + ".";
            if (any) {
                figures.add(new Figure(plot.horizontalLine(0, ""), caption, "Bias by age in each condition"));
            }
        }
        section.figures(figures);
    }
}
