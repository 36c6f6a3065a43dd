package org.netmort.study.run.report;

import static org.netmort.core.Lists.first;
import static org.netmort.core.Lists.grouped;
import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.where;

import java.util.List;
import java.util.stream.Stream;
import org.netmort.core.Numbers;
import org.netmort.core.page.Axis;
import org.netmort.core.page.ChartSeries;
import org.netmort.core.page.Figure;
import org.netmort.core.page.Plot;
import org.netmort.core.page.Prose;
import org.netmort.core.page.Section;
import org.netmort.core.page.Table;
import org.netmort.core.page.TableColumns;
import org.netmort.study.run.report.Alarms.Division;
import org.netmort.study.wording.Approach;
import org.netmort.study.wording.RateCharts;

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
        List<ResultLine> whole = Alarms.in(lines, Division.WHOLE);
        List<Approach> drawn = mapped(RunOutline.chartable(whole), ResultLine::approach);
        String rest = RunOutline.uncharted(whole);
        section.figure(overall(first(MOST_ROWS, whole)));
        for (Division division : List.of(Division.MONTH, Division.AREA)) {
            List<ResultLine> own = where(Alarms.in(lines, division), line -> drawn.contains(line.approach()));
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
        ChartSeries truth = ChartSeries.line("Truth").reference();
        grouped(lines, Alarms::place)
                .forEach((place, same) -> truth.add(place, same.get(0).truth()));
        return RateCharts.crude(across, Alarms.threshold(lines.get(0)), "Emergency threshold")
                .add(truth);
    }

    private static void addMean(ChartSeries series, ResultLine line) {
        series.add(Alarms.place(line), line.mean(), line.low(), line.high());
    }

    private static Figure overall(List<ResultLine> lines) {
        return new Figure(
                ratePlot(lines, Axis.categories(""))
                        .sideways()
                        .points(lines, line -> "Estimate", CrudeSection::addMean),
                "The crude death rate of all areas over the whole period, by each method.",
                "Crude death rates by method, with the truth and the threshold");
    }

    private static Axis places(List<ResultLine> lines, Division division) {
        return Axis.categories(Prose.capital(division.noun()), mapped(lines, Alarms::place));
    }

    private static Figure rates(List<ResultLine> lines, Division division, String rest) {
        return new Figure(
                ratePlot(lines, places(lines, division)).points(lines, ResultLine::method, CrudeSection::addMean),
                "Estimated and true crude death rates by " + division.noun() + "." + rest,
                "Crude death rates by " + division.noun() + ", with the truth and the threshold");
    }

    private static Figure alarmFigure(List<ResultLine> lines, Division division) {
        Plot plot = new Plot(
                places(lines, division),
                Axis.percent("Surveys that raise the alarm").including(0, 1));
        List<List<ResultLine>> places =
                List.copyOf(grouped(lines, Alarms::place).values());
        String label = "A true emergency";
        for (int i = 0; i < places.size(); i++) {
            if (!Alarms.isEmergency(places.get(i).get(0))) {
                continue;
            }
            plot.verticalBand(i - 0.5, i + 0.5, label);
            label = "";
        }
        plot.points(lines, ResultLine::method, (series, line) -> series.add(Alarms.place(line), Alarms.alarms(line)));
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
        List<List<ResultLine>> groups = Stream.of(Division.values())
                .flatMap(division -> grouped(Alarms.in(lines, division), ResultLine::approach).values().stream())
                .toList();
        return TableColumns.over(groups)
                .text("Method", own -> own.get(0).method())
                .text("Rates", own -> Division.of(own.get(0)).phrase())
                .number("True emergencies", own -> Alarms.emergencies(own, true).size() + " of " + own.size())
                .number("Detected", own -> Alarms.shares(Alarms.emergencies(own, true)))
                .number("Detected by the whole interval", own -> sure(Alarms.emergencies(own, true)))
                .number("False alarms", own -> Alarms.shares(Alarms.emergencies(own, false)))
                .number("False by the whole interval", own -> sure(Alarms.emergencies(own, false)))
                .table("How often a survey raises the alarm")
                .limit(MOST_ROWS, "results.csv")
                .note(
                        "A range runs over the months or areas. By the whole interval means that even its lower end is above the threshold.");
    }

    private static String sure(List<ResultLine> lines) {
        return Prose.span(lines, line -> line.performance().intervalAbove().value(), Numbers::percent);
    }
}
