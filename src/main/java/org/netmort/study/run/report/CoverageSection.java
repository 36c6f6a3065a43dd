package org.netmort.study.run.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.netmort.core.Numbers;
import org.netmort.core.page.Axis;
import org.netmort.core.page.ChartSeries;
import org.netmort.core.page.Figure;
import org.netmort.core.page.Plot;
import org.netmort.core.page.Prose;
import org.netmort.core.page.Section;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.wording.Approach;
import org.netmort.study.wording.RowNames;

/** How often the intervals hold the truth and the estimand. */
final class CoverageSection {
    private CoverageSection() {}

    private static boolean judged(ResultLine line) {
        return MonteCarlo.ofTruth(line, 1) != MonteCarlo.Cover.UNKNOWN;
    }

    static void add(Section section, RunOutline outline) {
        List<ResultLine> headline =
                outline.headline().stream().filter(CoverageSection::judged).toList();
        if (headline.isEmpty()) {
            return;
        }
        section.paragraph(
                "Coverage is the share of surveys whose interval contains a value. Intervals that contain the estimand but miss the truth are wide enough, around a biased centre. The grey band is where intervals of exactly their stated level would fall, 95 times in 100, with this many surveys. Gamma intervals are built to err above it when deaths are few.");
        List<ResultLine> rates = ResultLine.overall(outline.focus())
                .filter(line -> line.key().quantity() == TargetDefinition.DEATH_RATE && judged(line))
                .toList();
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
        double lowest = lines.stream()
                .mapToDouble(line -> line.performance().coverage().value())
                .min()
                .orElse(1);
        Plot plot = new Plot(across, Axis.percent("Coverage").including(Math.min(0.85, lowest), 1));
        if (lines.stream().map(ResultLine::nominal).distinct().count() > 1) {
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

    private static Figure overSweep(List<ResultLine> lines) {
        ChartSeries truth = ChartSeries.points("Of the truth");
        ChartSeries estimand = ChartSeries.points("Of the estimand");
        for (ResultLine line : SweepSection.thinned(lines)) {
            truth.add(line.bias(), line.performance().coverage().value());
            estimand.add(line.bias(), line.performance().estimandCoverage().value());
        }
        return new Figure(
                plot(Axis.percent("Bias"), lines).add(truth).add(estimand),
                "Coverage against bias, for each headline estimate in each condition." + SweepSection.thinning(lines),
                "Coverage against bias");
    }

    private static Figure byMethod(List<ResultLine> lines) {
        ChartSeries truth = ChartSeries.points("Of the truth");
        ChartSeries estimand = ChartSeries.points("Of the estimand");
        for (ResultLine line : lines) {
            truth.add(line.approach().label(), line.performance().coverage().value());
            estimand.add(
                    line.approach().label(),
                    line.performance().estimandCoverage().value());
        }
        boolean sexes = lines.stream().anyMatch(line -> line.key().sex() != null);
        return new Figure(
                plot(Axis.categories(""), lines).sideways().add(truth).add(estimand),
                "Coverage of each method's headline estimates" + (sexes ? ", with a point for each sex." : "."),
                "Coverage by method");
    }

    private static Figure byAge(List<ResultLine> rates, Sex sex) {
        Plot plot = plot(RatesSection.ages(rates, sex), rates);
        Map<Approach, List<ResultLine>> approaches = RunOutline.chartable(rates);
        boolean alone = approaches.size() == 1;
        approaches.forEach((approach, own) -> {
            ChartSeries truth = ChartSeries.points(alone ? "Of the truth" : approach.label());
            ChartSeries estimand = ChartSeries.points("Of the estimand");
            own.stream().filter(line -> line.key().sex() == sex).forEach(line -> {
                truth.add(
                        line.key().ages().label(), line.performance().coverage().value());
                estimand.add(
                        line.key().ages().label(),
                        line.performance().estimandCoverage().value());
            });
            plot.add(truth);
            if (alone) {
                plot.add(estimand);
            }
        });
        return new Figure(
                plot,
                "Coverage of the " + (alone ? "" : "true ") + "death rates of " + RowNames.people(sex) + "."
                        + RunOutline.uncharted(rates),
                "Coverage by age for " + RowNames.people(sex));
    }
}
