package org.netmort.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netmort.io.Numbers;
import org.netmort.io.page.Axis;
import org.netmort.io.page.Figure;
import org.netmort.io.page.HeatMap;
import org.netmort.io.page.Plot;
import org.netmort.io.page.Section;
import org.netmort.io.page.Series;
import org.netmort.io.page.Table;
import org.netmort.report.Observed.Fit;
import org.netmort.scenario.Observation;

/** Maps the true rates and errors that could give all of a real study's rates. */
final class ObservedSection {
    static final String CAVEAT =
            "This shows what is possible, not what happened: the real survey may have erred in ways, or by amounts, that this run does not try.";
    private static final int MOST_ROWS = 40;

    private ObservedSection() {}

    private static String rate(double value) {
        return Numbers.significant(value, 2);
    }

    private static String truths(List<Fit> fits) {
        return Words.span(fits.stream().mapToDouble(Fit::truth), ObservedSection::rate);
    }

    static String finding(Outline outline) {
        Observed observed = outline.observed();
        if (observed.fits().isEmpty()) {
            return "";
        }
        String rates =
                (observed.rates().size() == 2 ? "both " : observed.rates().size() > 2 ? "all of " : "")
                        + Words.list(observed.rates().stream()
                                .map(rate -> Numbers.full(rate.cdr()) + " by " + Observed.label(rate))
                                .toList());
        List<Fit> possible = observed.possible();
        Fit closest = observed.fits().get(0);
        if (possible.isEmpty()) {
            return (outline.isSweep()
                            ? "None of the " + Words.count(observed.fits().size(), "condition") + " is"
                            : "This scenario is not")
                    + " likely to give " + rates + ". "
                    + (outline.isSweep() ? "The closest, with " + outline.settings(closest.condition()) + "," : "It")
                    + " gives " + means(closest) + " on average. " + CAVEAT;
        }
        String lead = (outline.isSweep()
                        ? "Of " + Words.count(observed.fits().size(), "condition") + ", "
                                + Numbers.count(possible.size())
                        : "This scenario")
                + " could give " + rates + ", with a true rate of " + truths(possible) + " per 10,000 person-days.";
        DoubleSummaryStatistics tried =
                observed.fits().stream().mapToDouble(Fit::truth).summaryStatistics();
        boolean edge = tried.getMin() < tried.getMax()
                && possible.stream().anyMatch(fit -> fit.truth() <= tried.getMin() || fit.truth() >= tried.getMax());
        return Words.sentences(
                lead, edge ? "That reaches the edge of the true rates tried, so others may fit too." : "", CAVEAT);
    }

    /** The bias that each method must have had. */
    static String errors(Outline outline) {
        List<Fit> possible = outline.observed().possible();

        return "Where the observed rates are possible, the bias is "
                + Words.list(IntStream.range(0, outline.observed().rates().size())
                        .mapToObj(i -> Words.span(
                                        possible.stream()
                                                .mapToDouble(fit ->
                                                        fit.lines().get(i).bias()),
                                        Words::signed)
                                + " for "
                                + possible.get(0).lines().get(i).approach().label())
                        .toList())
                + "."
                + (outline.isSweep()
                        ? " The settings found there, though not in every combination, are: "
                                + outline.keys().stream()
                                        .map(key -> outline.name(key) + " = "
                                                + Words.list(
                                                        outline.values(key).stream()
                                                                .filter(value -> possible.stream()
                                                                        .anyMatch(fit -> Outline.value(
                                                                                        fit.condition(), key)
                                                                                .equals(value)))
                                                                .map(Words::clipped)
                                                                .toList(),
                                                        8))
                                        .collect(Collectors.joining("; "))
                                + "."
                        : "");
    }

    private static String means(Fit fit) {
        return Words.list(fit.lines().stream().map(line -> rate(line.mean())).toList());
    }

    static void add(Section section, Outline outline) {
        Observed observed = outline.observed();
        if (observed.fits().isEmpty()) {
            return;
        }
        section.paragraph(
                "A condition could give an observed rate if that rate lies within 1.96 standard deviations of the mean of its surveys, the range that holds about 95% of them. It is possible if it could give every observed rate. "
                        + CAVEAT);
        map(outline).ifPresent(section::figure);
        section.figures(IntStream.range(0, Math.min(4, observed.rates().size()))
                .mapToObj(i -> againstTruth(observed, i))
                .toList());
        List<Fit> shown = observed.possible().isEmpty()
                ? observed.fits().stream().limit(5).toList()
                : observed.possible();
        Table table = new Table(
                        observed.possible().isEmpty()
                                ? "The closest conditions, none of them possible"
                                : "The possible conditions, the closest first")
                .text(outline.conditionHeadings().toArray(String[]::new))
                .numbers("True rate")
                .limit(MOST_ROWS, "results.csv");
        observed.rates().forEach(rate -> table.numbers("Mean, " + Observed.label(rate)));
        table.numbers("Distance")
                .note(
                        "Distance is the largest gap between an observed rate and its mean, in standard deviations of one survey. Near 1.96, Monte Carlo error can move a condition in or out.");
        for (Fit fit : shown) {
            List<String> cells = new ArrayList<>(outline.conditionCells(fit.condition()));
            cells.add(Words.three(fit.truth()));
            fit.lines().forEach(line -> cells.add(Words.three(line.mean())));
            cells.add(Double.isFinite(fit.distance()) ? String.format(Locale.ROOT, "%.2f", fit.distance()) : "");
            table.row(cells);
        }
        section.table(table);
    }

    /** The errors are the axes, and the keys that set the truth are folded into each cell. */
    private static Optional<Figure> map(Outline outline) {
        List<String> keys = outline.keys().stream()
                .sorted(Comparator.comparing(key -> key.startsWith("population.")))
                .toList();
        if (keys.size() < 2
                || outline.observed().possible().isEmpty()
                || !SweepSection.fitsMap(outline, keys.subList(0, 2))) {
            return Optional.empty();
        }
        String across = keys.get(1);
        String down = keys.get(0);
        Map<List<String>, List<Fit>> cells = outline.observed().possible().stream()
                .collect(Collectors.groupingBy(
                        fit -> List.of(Outline.value(fit.condition(), across), Outline.value(fit.condition(), down))));
        HeatMap map = new HeatMap(outline.name(across), outline.name(down), "True rate")
                .marksMean("Could give every observed rate")
                .endsLabelled(ObservedSection::rate);
        List<String> columns = outline.values(across);
        for (String row : outline.values(down)) {
            for (String column : columns) {
                List<Fit> fits = cells.getOrDefault(List.of(column, row), List.of());
                map.cell(
                        column,
                        row,
                        fits.stream().mapToDouble(Fit::truth).average().orElse(Double.NaN),
                        truths(fits));
                if (!fits.isEmpty()) {
                    map.mark(column, row);
                }
            }
        }
        return Optional.of(new Figure(
                map,
                "The true crude death rates, per 10,000 person-days, that could give every observed rate at each level of error. A dash means that none of those tried ("
                        + truths(outline.observed().fits()) + ") could. What is possible, not what happened.",
                "Map of the error levels and true rates that could give the observed rates"));
    }

    private static Figure againstTruth(Observed observed, int index) {
        Series possible = Series.points("Could give every rate").style(1);
        Series others = Series.points("Could not").style(6);
        for (Fit fit : SweepSection.thinned(observed.fits())) {
            Line line = fit.lines().get(index);
            (fit.isPossible() ? possible : others).add(line.truth(), line.mean());
        }
        Observation rate = observed.rates().get(index);
        return new Figure(
                new Plot(Axis.linear("True rate"), Axis.linear("Mean estimate"))
                        .add(others)
                        .add(possible)
                        .horizontalLine(rate.cdr(), "Observed " + Numbers.full(rate.cdr()))
                        .diagonal("No bias"),
                "The mean of " + Observed.label(rate) + " against the truth, one point for each condition."
                        + SweepSection.thinning(observed.fits()),
                "Mean estimates against true rates, with the observed rate");
    }
}
