package org.netmort.bench.scenario;

import static org.netmort.core.Lists.grouped;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import org.netmort.bench.machine.Machine;
import org.netmort.core.page.Axis;
import org.netmort.core.page.ChartSeries;
import org.netmort.core.page.Document;
import org.netmort.core.page.Figure;
import org.netmort.core.page.Plot;
import org.netmort.core.page.Prose;
import org.netmort.core.page.Section;
import org.netmort.study.run.MonteCarloMeasure;
import org.netmort.study.wording.RateCharts;

/** The page of times and errors. */
final class SpeedReport {
    private static final String TIME = "Milliseconds for one survey";

    private SpeedReport() {}

    static Document of(SpeedFindings findings) {
        Document page = new Document("How fast are the estimators?")
                .subtitle(findings.subtitle())
                .finding(findings.paragraphs());
        findings.machine().stream()
                .filter(line -> line.startsWith(Machine.BUSY))
                .forEach(page.opening()::warning);
        findings.cautions().forEach(page.opening()::warning);
        page.section("Time against size")
                .paragraph(
                        "Both axes are logarithmic. A method whose time rises tenfold with ten times the sample costs the same for each interview. A flatter line means that fixed costs matter more.")
                .figures(bySize(findings.points()));
        Section errors = page.section("Error against time");
        SpeedFindings.byYardstick(findings.points())
                .forEach((yardstick, points) -> errors.figures(byTime(yardstick, points)));
        page.section("The figures").table(findings.table()).paragraph("bench.csv has them at full precision.");
        page.section("How they were measured")
                .bullets(
                        "A method is one estimator, on one network, under one weighting. Its time covers fitting the weights, all its estimates, and their intervals. It does not cover simulating the people, drawing the sample or reading files.",
                        "JMH, Java's benchmark harness, repeated each method on the first few surveys of each size. "
                                + findings.harness().describe()
                                + " Times change with the machine and with whatever else it is doing.",
                        "Errors come from the surveys that 'netmort run' would draw, set against the truth of the simulated population. Methods are judged on the estimates that they have in common. Over several groups, the squared relative errors are averaged.",
                        "Every sample was multiplied alike, with more or fewer clusters of the same size where the population allowed, and otherwise with larger or smaller ones. Interviews with the bereaved kept their number.")
                .code(String.join("\n", findings.machine()));
        return page;
    }

    private static List<Figure> bySize(List<SpeedPoint> points) {
        List<String> units = points.stream().map(SpeedPoint::unit).distinct().toList();
        Axis x = Axis.log(Prose.capital(String.join(" or ", units)))
                .including(points.stream().mapToDouble(SpeedPoint::size).toArray());
        return figures(
                points,
                x,
                time(points),
                (series, point) -> {
                    double time = 1000 * point.seconds();
                    double sd = 1000 * point.timing().sd();
                    series.add(point.size(), time, time - sd, time + sd);
                },
                "The time to analyse one survey, by its size. Bars are one standard deviation between timings, either way.");
    }

    private static List<Figure> byTime(Yardstick yardstick, List<SpeedPoint> points) {
        Axis y = Axis.percent("Error, as a share of the truth")
                .including(0)
                .including(points.stream()
                        .map(point -> point.error().rmse())
                        .flatMapToDouble(rmse -> DoubleStream.of(rmse.value(), rmse.value() + 2 * rmse.mcse()))
                        .filter(Double::isFinite)
                        .toArray());
        return figures(
                points,
                time(points),
                y,
                (series, point) -> {
                    MonteCarloMeasure rmse = point.error().rmse();
                    double margin = 2 * rmse.mcse();
                    series.add(
                            1000 * point.seconds(),
                            rmse.value(),
                            Math.max(0, rmse.value() - margin),
                            rmse.value() + margin);
                },
                "Root mean squared error in " + yardstick.what()
                        + ", against time. A line joins one method's sample sizes. Lower and further left is better; a line that levels off has met its bias. Bars are two Monte Carlo errors either way.");
    }

    private static Axis time(List<SpeedPoint> points) {
        return Axis.log(TIME)
                .including(points.stream()
                        .map(SpeedPoint::timing)
                        .flatMapToDouble(time ->
                                DoubleStream.of(time.seconds(), time.seconds() - time.sd(), time.seconds() + time.sd()))
                        .filter(seconds -> seconds > 0)
                        .map(seconds -> 1000 * seconds)
                        .toArray());
    }

    /** One line for each approach, over as many charts with the same axes as keep the lines apart. */
    private static List<Figure> figures(
            List<SpeedPoint> points, Axis x, Axis y, BiConsumer<ChartSeries, SpeedPoint> mark, String caption) {
        List<List<SpeedPoint>> lines =
                List.copyOf(grouped(points, SpeedPoint::approach).values());
        int charts = (lines.size() + RateCharts.MOST_SERIES - 1) / RateCharts.MOST_SERIES;
        List<Figure> figures = new ArrayList<>();
        for (int chart = 0; chart < charts; chart++) {
            Plot plot = new Plot(x, y);
            for (List<SpeedPoint> line :
                    lines.subList(chart * lines.size() / charts, (chart + 1) * lines.size() / charts)) {
                plot.add(ChartSeries.connected(line.get(0).approach().label()).addAll(line, mark));
            }
            figures.add(
                    new Figure(plot, chart == 0 ? caption : "The same for more methods, on the same axes.", caption));
        }
        return figures;
    }
}
