package org.netmort.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.netmort.io.Numbers;
import org.netmort.io.page.Axis;
import org.netmort.io.page.Figure;
import org.netmort.io.page.Plot;
import org.netmort.io.page.Section;
import org.netmort.io.page.Series;
import org.netmort.io.page.Table;
import org.netmort.run.ConditionResult;
import org.netmort.run.Measure;

/** Crude death rates against the truth and the emergency threshold: in all, by area and by month. */
final class CrudeSection {
    private static final int MOST_ROWS = 40;
    private static final double COMMON = 0.1;

    private CrudeSection() {}

    /** A way to divide the crude rate. */
    private enum Division {
        WHOLE,
        MONTH,
        AREA;

        static Division of(Line line) {
            return line.key().month() != null ? MONTH : line.key().area() != null ? AREA : WHOLE;
        }

        String noun() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static List<Line> crude(ConditionResult condition) {
        return Line.all(condition)
                .filter(line -> line.isCrude() && line.hasEstimate() && Double.isFinite(line.truth()))
                .toList();
    }

    private static List<Line> in(List<Line> lines, Division division) {
        return lines.stream().filter(line -> Division.of(line) == division).toList();
    }

    private static double threshold(Line line) {
        return line.condition().scenario().emergencyThreshold();
    }

    private static boolean isEmergency(Line line) {
        return line.truth() > threshold(line);
    }

    private static Measure alarm(Line line) {
        return isEmergency(line)
                ? line.performance().detection()
                : line.performance().falseAlarm();
    }

    private static double alarms(Line line) {
        return alarm(line).value();
    }

    private static String place(Line line) {
        return line.key().month() != null
                ? line.key().month().toString()
                : Objects.requireNonNullElse(line.key().area(), line.approach().label());
    }

    private static List<Line> emergencies(List<Line> lines, boolean wanted) {
        return lines.stream().filter(line -> isEmergency(line) == wanted).toList();
    }

    private static String shares(List<Line> lines) {
        return Words.span(lines.stream().mapToDouble(CrudeSection::alarms), Numbers::percent);
    }

    /** Speaks of the whole period, then of the months or the areas. Empty without crude rates. */
    static String finding(Outline outline) {
        List<Line> lines = outline.run().conditions().stream()
                .flatMap(condition -> crude(condition).stream())
                .toList();
        if (lines.isEmpty()) {
            return "";
        }
        String threshold = Words.span(lines.stream().mapToDouble(CrudeSection::threshold), Numbers::full);
        List<String> parts =
                new ArrayList<>(List.of("The emergency threshold is " + threshold + " per 10,000 person-days."));
        for (Division division : Division.values()) {
            parts.add(finding(in(lines, division), division, outline.isSweep()));
        }
        // A share of 0 or 1 has no standard error, and gets the rule of three.
        double margin = lines.stream()
                .mapToDouble(line -> Math.max(
                        Evidence.Z * alarm(line).mcse(),
                        3.0 / line.performance().n()))
                .max()
                .orElseThrow();
        boolean several = lines.stream().map(Line::approach).distinct().count() > 1;
        parts.add((several ? "These shares span all the methods, and have" : "These shares have")
                + " Monte Carlo margins of up to "
                + Words.count((long) Math.min(100, Math.ceil(100 * margin - 1e-9)), "point") + ".");
        return Words.sentences(parts.toArray(String[]::new));
    }

    private static String finding(List<Line> lines, Division division, boolean sweep) {
        if (lines.isEmpty()) {
            return "";
        }
        List<Line> real = emergencies(lines, true);
        List<Line> calm = emergencies(lines, false);
        String detect = shares(real) + " of surveys detect it";
        String cry =
                shares(calm) + (real.isEmpty() ? " of surveys" : "") + " raise a false alarm" + worst(calm, division);
        String lead = division == Division.WHOLE ? "Overall, " : "By " + division.noun() + ", ";
        if (real.isEmpty()) {
            return lead + "the truth is " + (division == Division.WHOLE && !sweep ? "not" : "never") + " above it, and "
                    + cry + ".";
        }
        if (calm.isEmpty()) {
            return lead + "the truth is " + (division == Division.WHOLE && !sweep ? "" : "always ") + "above it, and "
                    + detect + ".";
        }
        String where = sweep || division == Division.WHOLE
                ? "where the truth is above it "
                : "the truth is above it in "
                        + Words.list(
                                real.stream()
                                        .map(CrudeSection::place)
                                        .distinct()
                                        .toList(),
                                4) + ", where ";
        return lead + where + detect + "; elsewhere " + cry + ".";
    }

    /** A truth just under the threshold makes false alarms common, and the reader should see that. */
    private static String worst(List<Line> calm, Division division) {
        return calm.stream()
                .max(Comparator.comparingDouble(CrudeSection::alarms))
                .filter(line -> division != Division.WHOLE && alarms(line) >= COMMON)
                .map(line -> ", most often in " + place(line) + ", whose true rate is " + Words.three(line.truth()))
                .orElse("");
    }

    static void add(Section section, Outline outline) {
        List<Line> lines = crude(outline.focus());
        if (lines.isEmpty()) {
            return;
        }
        section.paragraph(
                Words.sentences(
                        outline.focusNote(),
                        "Points are means over the surveys, and bars reach 1.96 standard deviations to either side: about 95% of single surveys fall within them. A survey raises the alarm when its estimate is above the threshold."));
        Set<Approach> drawn = Outline.chartable(in(lines, Division.WHOLE)).keySet();
        String rest = Outline.uncharted(in(lines, Division.WHOLE));
        section.figure(overall(in(lines, Division.WHOLE)));
        for (Division division : List.of(Division.MONTH, Division.AREA)) {
            List<Line> own = in(lines, division).stream()
                    .filter(line -> drawn.contains(line.approach()))
                    .toList();
            if (own.isEmpty()) {
                continue;
            }
            section.subheading("By " + division.noun()).figure(rates(own, division, rest));
            if (own.stream().anyMatch(line -> alarms(line) > 0 || isEmergency(line))) {
                section.figure(alarmFigure(own, division));
            }
        }
        section.subheading("Detection and false alarms").table(table(lines));
    }

    private static Plot ratePlot(List<Line> lines, Axis across) {
        return new Plot(across, Axis.linear(Words.CDR_AXIS).including(0))
                .horizontalLine(threshold(lines.get(0)), "Emergency threshold");
    }

    private static Figure overall(List<Line> lines) {
        Series truth = Series.line("Truth").reference();
        Series means = Series.points("Estimate");
        lines.stream().limit(MOST_ROWS).forEach(line -> {
            truth.add(place(line), line.truth());
            means.add(place(line), line.mean(), line.low(), line.high());
        });
        return new Figure(
                ratePlot(lines, Axis.categories("")).sideways().add(truth).add(means),
                "The crude death rate of all areas over the whole period, by each method.",
                "Crude death rates by method, with the truth and the threshold");
    }

    private static Axis places(List<Line> lines, Division division) {
        return Axis.categories(
                Words.capital(division.noun()),
                List.copyOf(Line.group(lines, CrudeSection::place).keySet()));
    }

    private static Figure rates(List<Line> lines, Division division, String rest) {
        Series truth = Series.line("Truth").reference();
        Line.group(lines, CrudeSection::place)
                .forEach((place, same) -> truth.add(place, same.get(0).truth()));
        Plot plot = ratePlot(lines, places(lines, division)).add(truth);
        Line.group(lines, Line::approach).forEach((approach, own) -> {
            Series series = Series.points(approach.label());
            own.forEach(line -> series.add(place(line), line.mean(), line.low(), line.high()));
            plot.add(series);
        });
        return new Figure(
                plot,
                "Estimated and true crude death rates by " + division.noun() + "." + rest,
                "Crude death rates by " + division.noun() + ", with the truth and the threshold");
    }

    private static Figure alarmFigure(List<Line> lines, Division division) {
        Plot plot = new Plot(
                places(lines, division),
                Axis.percent("Surveys that raise the alarm").including(0, 1));
        List<List<Line>> places =
                List.copyOf(Line.group(lines, CrudeSection::place).values());
        String label = "A true emergency";
        for (int i = 0; i < places.size(); i++) {
            if (!isEmergency(places.get(i).get(0))) {
                continue;
            }
            plot.verticalBand(i - 0.5, i + 0.5, label);
            label = "";
        }
        Line.group(lines, Line::approach).forEach((approach, own) -> {
            Series series = Series.points(approach.label());
            own.forEach(line -> series.add(place(line), alarms(line)));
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

    private static Table table(List<Line> lines) {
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
            Line.group(in(lines, division), Line::approach).forEach((approach, own) -> {
                List<Line> real = emergencies(own, true);
                List<Line> calm = emergencies(own, false);
                table.row(
                        approach.label(),
                        division == Division.WHOLE ? "overall" : "by " + division.noun(),
                        real.size() + " of " + own.size(),
                        shares(real),
                        sure(real),
                        shares(calm),
                        sure(calm));
            });
        }
        return table;
    }

    private static String sure(List<Line> lines) {
        return Words.span(
                lines.stream()
                        .mapToDouble(line -> line.performance().intervalAbove().value()),
                Numbers::percent);
    }
}
