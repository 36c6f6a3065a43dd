package org.netmort.study.run.report;

import java.util.List;
import java.util.Set;
import org.netmort.core.Numbers;
import org.netmort.core.page.Axis;
import org.netmort.core.page.ChartSeries;
import org.netmort.core.page.Figure;
import org.netmort.core.page.Plot;
import org.netmort.core.page.Prose;
import org.netmort.core.page.Section;
import org.netmort.core.page.Table;
import org.netmort.study.run.report.Alarms.Division;
import org.netmort.study.wording.Approach;
import org.netmort.study.wording.RowNames;

/** Crude death rates against the truth and the emergency threshold: in all, by area and by month. */
final class CrudeSection {
    private static final int MOST_ROWS = 40;

    private CrudeSection() {}

    static void add(Section section, RunOutline outline) {
        List<ResultLine> lines = Alarms.crude(outline.focus());
        if (lines.isEmpty()) {
            return;
        }
        section.paragraph(
                Prose.sentences(
                        outline.focusNote(),
                        "Points are means over the surveys, and bars reach 1.96 standard deviations to either side: about 95% of single surveys fall within them. A survey raises the alarm when its estimate is above the threshold."));
        Set<Approach> drawn =
                RunOutline.chartable(Alarms.in(lines, Division.WHOLE)).keySet();
        String rest = RunOutline.uncharted(Alarms.in(lines, Division.WHOLE));
        section.figure(overall(Alarms.in(lines, Division.WHOLE)));
        for (Division division : List.of(Division.MONTH, Division.AREA)) {
            List<ResultLine> own = Alarms.in(lines, division).stream()
                    .filter(line -> drawn.contains(line.approach()))
                    .toList();
            if (own.isEmpty()) {
                continue;
            }
            section.subheading("By " + division.noun()).figure(rates(own, division, rest));
            if (own.stream().anyMatch(line -> Alarms.alarms(line) > 0 || Alarms.isEmergency(line))) {
                section.figure(alarmFigure(own, division));
            }
        }
        section.subheading("Detection and false alarms").table(table(lines));
    }

    private static Plot ratePlot(List<ResultLine> lines, Axis across) {
        return new Plot(across, Axis.linear("Deaths " + RowNames.CDR_UNIT).including(0))
                .horizontalLine(Alarms.threshold(lines.get(0)), "Emergency threshold");
    }

    private static Figure overall(List<ResultLine> lines) {
        ChartSeries truth = ChartSeries.line("Truth").reference();
        ChartSeries means = ChartSeries.points("Estimate");
        lines.stream().limit(MOST_ROWS).forEach(line -> {
            truth.add(Alarms.place(line), line.truth());
            means.add(Alarms.place(line), line.mean(), line.low(), line.high());
        });
        return new Figure(
                ratePlot(lines, Axis.categories("")).sideways().add(truth).add(means),
                "The crude death rate of all areas over the whole period, by each method.",
                "Crude death rates by method, with the truth and the threshold");
    }

    private static Axis places(List<ResultLine> lines, Division division) {
        return Axis.categories(
                Prose.capital(division.noun()),
                List.copyOf(ResultLine.group(lines, Alarms::place).keySet()));
    }

    private static Figure rates(List<ResultLine> lines, Division division, String rest) {
        ChartSeries truth = ChartSeries.line("Truth").reference();
        ResultLine.group(lines, Alarms::place)
                .forEach((place, same) -> truth.add(place, same.get(0).truth()));
        Plot plot = ratePlot(lines, places(lines, division)).add(truth);
        ResultLine.group(lines, ResultLine::approach).forEach((approach, own) -> {
            ChartSeries series = ChartSeries.points(approach.label());
            own.forEach(line -> series.add(Alarms.place(line), line.mean(), line.low(), line.high()));
            plot.add(series);
        });
        return new Figure(
                plot,
                "Estimated and true crude death rates by " + division.noun() + "." + rest,
                "Crude death rates by " + division.noun() + ", with the truth and the threshold");
    }

    private static Figure alarmFigure(List<ResultLine> lines, Division division) {
        Plot plot = new Plot(
                places(lines, division),
                Axis.percent("Surveys that raise the alarm").including(0, 1));
        List<List<ResultLine>> places =
                List.copyOf(ResultLine.group(lines, Alarms::place).values());
        String label = "A true emergency";
        for (int i = 0; i < places.size(); i++) {
            if (!Alarms.isEmergency(places.get(i).get(0))) {
                continue;
            }
            plot.verticalBand(i - 0.5, i + 0.5, label);
            label = "";
        }
        ResultLine.group(lines, ResultLine::approach).forEach((approach, own) -> {
            ChartSeries series = ChartSeries.points(approach.label());
            own.forEach(line -> series.add(Alarms.place(line), Alarms.alarms(line)));
            plot.add(series);
        });
        return new Figure(
                plot,
                "How often a survey raises the alarm, by " + division.noun() + ". "
                        + (label.isEmpty()
                                ? "In the shaded " + division.noun()
                                        + "s that is a detection, and elsewhere a false alarm."
                                : "Every alarm is false."),
                "Share of surveys above the threshold by " + division.noun());
    }

    private static Table table(List<ResultLine> lines) {
        Table table = new Table("How often a survey raises the alarm")
                .text("Method", "Rates")
                .numbers(
                        "True emergencies",
                        "Detected",
                        "Detected by the whole interval",
                        "False alarms",
                        "False by the whole interval")
                .limit(MOST_ROWS, "results.csv")
                .note(
                        "A range runs over the months or areas. By the whole interval means that even its lower end is above the threshold.");
        for (Division division : Division.values()) {
            ResultLine.group(Alarms.in(lines, division), ResultLine::approach).forEach((approach, own) -> {
                List<ResultLine> real = Alarms.emergencies(own, true);
                List<ResultLine> calm = Alarms.emergencies(own, false);
                table.row(
                        approach.label(),
                        division == Division.WHOLE ? "overall" : "by " + division.noun(),
                        real.size() + " of " + own.size(),
                        Alarms.shares(real),
                        sure(real),
                        Alarms.shares(calm),
                        sure(calm));
            });
        }
        return table;
    }

    private static String sure(List<ResultLine> lines) {
        return Prose.span(
                lines.stream()
                        .mapToDouble(line -> line.performance().intervalAbove().value()),
                Numbers::percent);
    }
}
