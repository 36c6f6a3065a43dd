package org.netmort.study.run.report;

import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.varies;
import static org.netmort.core.Lists.where;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.netmort.core.Numbers;
import org.netmort.core.page.Axis;
import org.netmort.core.page.ChartSeries;
import org.netmort.core.page.Figure;
import org.netmort.core.page.Plot;
import org.netmort.core.page.Prose;
import org.netmort.core.page.Section;
import org.netmort.demography.Sex;
import org.netmort.study.wording.RateCharts;
import org.netmort.study.wording.RowNames;

/** How often the intervals hold the truth and the estimand. */
final class CoverageSection {
    private CoverageSection() {}

    static void add(Section section, RunOutline outline) {
        List<ResultLine> headline = where(outline.headline(), MonteCarlo::isJudged);
        if (headline.isEmpty()) {
            return;
        }
        section.paragraph(
                "Coverage is the share of surveys whose interval contains a value. Intervals that contain the estimand but miss the truth are wide enough, around a biased centre. The grey band is where intervals of exactly their stated level would fall, 95 times in 100, with this many surveys. Gamma intervals are built to err above it when deaths are few.");
        List<ResultLine> rates = where(ResultLine.ratesByAge(outline.focus()), MonteCarlo::isJudged);
        if (outline.isSweep()) {
            section.figure(overSweep(headline));
        } else if (headline.size() > 2 || rates.isEmpty()) {
            section.figure(byMethod(headline));
        }
        if (rates.isEmpty()) {
            return;
        }
        section.paragraph(outline.focusNote());
        section.figures(Stream.of(Sex.values())
                .filter(sex -> rates.stream().anyMatch(line -> line.key().sex() == sex))
                .map(sex -> byAge(rates, sex))
                .toList());
    }

    private static Plot plot(Axis across, List<ResultLine> lines) {
        double lowest = lines.stream().mapToDouble(ResultLine::coverage).min().orElse(1);
        Plot plot = new Plot(across, Axis.percent("Coverage").including(Math.min(0.85, lowest), 1));
        if (varies(lines, ResultLine::nominal)) {
            return plot;
        }
        double nominal = lines.get(0).nominal();
        int n = lines.stream()
                .mapToInt(line -> line.performance().intervals())
                .max()
                .orElseThrow();
        double[] band = MonteCarlo.soundCoverage(n, nominal);
        return plot.horizontalLine(nominal, "Nominal " + Numbers.givenPercent(nominal))
                .horizontalBand(band[0], band[1], "Chance, in " + Prose.count(n, "survey"));
    }

    private static Plot ofBoth(Plot plot, List<ResultLine> lines, Function<ResultLine, String> category) {
        ChartSeries truth = ChartSeries.points("Of the truth");
        ChartSeries estimand = ChartSeries.points("Of the estimand");
        for (ResultLine line : lines) {
            truth.add(category.apply(line), line.coverage());
            estimand.add(category.apply(line), line.estimandCoverage());
        }
        return plot.add(truth).add(estimand);
    }

    private static Figure overSweep(List<ResultLine> lines) {
        ChartSeries truth = ChartSeries.points("Of the truth");
        ChartSeries estimand = ChartSeries.points("Of the estimand");
        for (ResultLine line : SweepSection.thinned(lines)) {
            truth.add(line.bias(), line.coverage());
            estimand.add(line.bias(), line.estimandCoverage());
        }
        return new Figure(
                plot(Axis.percent("Bias"), lines).add(truth).add(estimand),
                "Coverage against bias, for each headline estimate in each condition." + SweepSection.thinning(lines),
                "Coverage against bias");
    }

    private static Figure byMethod(List<ResultLine> lines) {
        boolean sexes = lines.stream().anyMatch(line -> line.key().sex() != null);
        return new Figure(
                ofBoth(plot(Axis.categories(""), lines).sideways(), lines, ResultLine::method),
                "Coverage of each method's headline estimates" + (sexes ? ", with a point for each sex." : "."),
                "Coverage by method");
    }

    private static Figure byAge(List<ResultLine> rates, Sex sex) {
        Plot plot = plot(RateCharts.ages(sex, mapped(rates, ResultLine::key)), rates);
        List<ResultLine> drawn = RunOutline.chartable(rates);
        List<ResultLine> own = where(drawn, line -> line.key().sex() == sex);
        boolean alone = !varies(drawn, ResultLine::approach);
        if (alone) {
            ofBoth(plot, own, ResultLine::ages);
        } else {
            // A method with no rows for this sex keeps its colour.
            plot.points(
                    drawn,
                    ResultLine::method,
                    (series, line) -> series.add(line.ages(), line.key().sex() == sex ? line.coverage() : Double.NaN));
        }
        return new Figure(
                plot,
                "Coverage of the " + (alone ? "" : "true ") + "death rates of " + RowNames.people(sex) + "."
                        + RunOutline.uncharted(rates),
                "Coverage by age for " + RowNames.people(sex));
    }
}
