package org.netmort.study.run.report;

import static org.netmort.core.Lists.first;
import static org.netmort.core.page.Prose.when;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netmort.core.Numbers;
import org.netmort.core.page.Axis;
import org.netmort.core.page.ChartSeries;
import org.netmort.core.page.Figure;
import org.netmort.core.page.HeatMap;
import org.netmort.core.page.Plot;
import org.netmort.core.page.Section;
import org.netmort.core.page.TableColumns;
import org.netmort.study.run.report.Observed.Fit;
import org.netmort.study.scenario.Observation;

/** Maps the true rates and errors that could give all of a real study's rates. */
final class ObservedSection {

    private static final int MOST_ROWS = 40;

    private ObservedSection() {}

    static void add(Section section, RunOutline outline) {
        Observed observed = outline.observed();
        if (observed.fits().isEmpty()) {
            return;
        }
        section.paragraph(
                "A condition could give an observed rate if that rate lies within 1.96 standard deviations of the mean of its surveys, the range that holds about 95% of them. It is possible if it could give every observed rate. "
                        + ObservedFinding.CAVEAT);
        map(outline).ifPresent(section::figure);
        section.figures(IntStream.range(0, Math.min(4, observed.rates().size()))
                .mapToObj(i -> againstTruth(observed, i))
                .toList());
        boolean none = observed.possible().isEmpty();
        TableColumns<Fit> columns = outline.byCondition(
                        none ? first(5, observed.fits()) : observed.possible(), Fit::condition)
                .number("True rate", Fit::truth, Numbers::three);
        IntStream.range(0, observed.rates().size())
                .forEach(i -> columns.number(
                        "Mean, " + Observed.label(observed.rates().get(i)),
                        fit -> Numbers.three(fit.lines().get(i).mean())));
        columns.number(
                "Distance", Fit::distance, gap -> when(Double.isFinite(gap), String.format(Locale.ROOT, "%.2f", gap)));
        section.table(
                columns.table(
                                none
                                        ? "The closest conditions, none of them possible"
                                        : "The possible conditions, the closest first")
                        .limit(MOST_ROWS, "results.csv")
                        .note(
                                "Distance is the largest gap between an observed rate and its mean, in standard deviations of one survey. Near 1.96, Monte Carlo error can move a condition in or out."));
    }

    /** The errors are the axes, and the keys that set the truth are folded into each cell. */
    private static Optional<Figure> map(RunOutline outline) {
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
                .collect(Collectors.groupingBy(fit ->
                        List.of(RunOutline.value(fit.condition(), across), RunOutline.value(fit.condition(), down))));
        HeatMap map = new HeatMap(outline.name(across), outline.name(down), "True rate")
                .marksMean("Could give every observed rate")
                .endsLabelled(ObservedFinding::rate);
        List<String> columns = outline.values(across);
        for (String row : outline.values(down)) {
            for (String column : columns) {
                List<Fit> fits = cells.getOrDefault(List.of(column, row), List.of());
                map.cell(
                        column,
                        row,
                        fits.stream().mapToDouble(Fit::truth).average().orElse(Double.NaN),
                        ObservedFinding.truths(fits));
                if (!fits.isEmpty()) {
                    map.mark(column, row);
                }
            }
        }
        return Optional.of(new Figure(
                map,
                "The true crude death rates, per 10,000 person-days, that could give every observed rate at each level of error. A dash means that none of those tried ("
                        + ObservedFinding.truths(outline.observed().fits())
                        + ") could. What is possible, not what happened.",
                "Map of the error levels and true rates that could give the observed rates"));
    }

    private static Figure againstTruth(Observed observed, int index) {
        ChartSeries possible = ChartSeries.points("Could give every rate").style(1);
        ChartSeries others = ChartSeries.points("Could not").style(6);
        for (Fit fit : SweepSection.thinned(observed.fits())) {
            ResultLine line = fit.lines().get(index);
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
