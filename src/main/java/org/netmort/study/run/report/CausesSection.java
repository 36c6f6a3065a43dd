package org.netmort.study.run.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.netmort.core.Numbers;
import org.netmort.core.page.Axis;
import org.netmort.core.page.ChartSeries;
import org.netmort.core.page.Figure;
import org.netmort.core.page.Plot;
import org.netmort.core.page.Prose;
import org.netmort.core.page.Section;
import org.netmort.core.page.Table;
import org.netmort.study.wording.Amounts;
import org.netmort.study.wording.Approach;
import org.netmort.study.wording.RowNames;
import org.netmort.world.truth.Factors;

/** The bias split into the factors of the identity, or into its parts. */
final class CausesSection {
    private static final int MOST_ROWS = 40;
    private static final int MOST_NETWORKS = 3;
    private static final int MOST_BARS = 16;

    private static final String GROUPING =
            "Grouping is what the age groups, the formula for a chance of dying and the whole months of sibling histories would make of perfect data on everybody: the truth is counted in days, by single years of age.";

    private CausesSection() {}

    static void add(Section section, RunOutline outline) {
        List<ResultLine> lines = outline.focusHeadline().stream()
                .filter(line -> Double.isFinite(line.censusBias()))
                .toList();
        if (lines.isEmpty()) {
            return;
        }
        section.paragraph(
                Prose.sentences(
                        outline.focusNote(),
                        "Bias has two sources. The estimand is what the method gives free of sampling error, as on a census; its gap from the truth is exact for this population, and stays however many are interviewed. The gap between the surveys' mean and the estimand comes from sampling, and shrinks as the sample grows."));
        section.table(sources(lines));
        List<ResultLine> byFactors =
                lines.stream().filter(line -> Causes.of(line).factors()).toList();
        Map<Approach, List<ResultLine>> networks = ResultLine.group(byFactors, ResultLine::approach);
        networks.values().stream().limit(MOST_NETWORKS).forEach(own -> factors(section, own));
        if (networks.size() > MOST_NETWORKS) {
            section.paragraph("The other networks' factors are in factors.csv.");
        }
        parts(section, lines.stream().filter(line -> !Causes.of(line).factors()).toList());
        if (outline.isSweep()) {
            section.details("The causes in each condition", byCondition(outline));
        }
    }

    private static Table byCondition(RunOutline outline) {
        Table table = new Table("")
                .text(outline.conditionHeadings().toArray(String[]::new))
                .text("Estimate")
                .numbers("Estimand against truth")
                .text("Multipliers of 1% or more");
        for (ResultLine line : outline.headline()
                .subList(0, Math.min(2 * MOST_ROWS, outline.headline().size()))) {
            List<String> cells = new ArrayList<>(outline.conditionCells(line.condition()));
            cells.addAll(List.of(
                    Prose.capital(line.name()),
                    Amounts.signed(line.censusBias()),
                    Causes.of(line).notable().stream()
                            .map(cause -> cause.name() + " ×" + Amounts.times(cause.multiplier()))
                            .collect(Collectors.joining("; "))));
            table.row(cells);
        }
        return outline.headline().size() <= 2 * MOST_ROWS
                ? table
                : table.note("The first " + 2 * MOST_ROWS + " of "
                        + Numbers.count(outline.headline().size())
                        + " estimates; see factors.csv and results.csv for the rest.");
    }

    private static Table sources(List<ResultLine> lines) {
        Table table = new Table("The two sources of bias")
                .text("Method", "Quantity")
                .numbers("Truth", "Estimand", "Mean", "Estimand against truth", "Mean against estimand")
                .limit(MOST_ROWS, "results.csv");
        lines.forEach(line -> table.row(
                line.approach().label(),
                RowNames.heading(line.key()),
                line.value(line.truth()),
                line.value(line.target().estimand()),
                line.value(line.mean()),
                Amounts.signed(line.censusBias()),
                Amounts.signed(line.samplingBias(), line.samplingMargin())));
        return table;
    }

    private static void factors(Section section, List<ResultLine> lines) {
        ResultLine first = lines.get(0);
        Plot plot = new Plot(
                Axis.categories(""), Axis.percent("Change in the death rates").including(-0.05, 0.05));
        for (ResultLine line : lines.subList(0, Math.min(RunOutline.MOST_SERIES, lines.size()))) {
            Causes causes = Causes.of(line);
            ChartSeries bars = ChartSeries.bars(RowNames.heading(line.key()));
            causes.all().forEach(cause -> bars.add(cause.name(), cause.multiplier() - 1));
            plot.add(bars.add("All together", causes.product() - 1));
        }
        Table table = new Table("")
                .text("Sex", "Age")
                .numbers("Deaths", "δ", "τ", "η", "c1", "c2", "c3", "c4", "K1", "K2", "e", "g", "Product")
                .limit(MOST_ROWS, "factors.csv")
                .note(
                        "For the death rate of each cell, estimand = truth × (δ τ / η) × (c1 / (c2 c3)) × (e / c4) × ((1 + K1) / (1 + K2)) / g. With no violation each factor is near 1, and K1 and K2 are 0.");
        for (Factors f : first.condition().factors()) {
            if (!f.network().equals(first.key().network())) {
                continue;
            }
            table.row(Stream.concat(
                            Stream.of(
                                    RowNames.people(f.cell().sex()),
                                    f.cell().ages().label(),
                                    Numbers.count(f.deaths())),
                            DoubleStream.of(
                                            f.delta(),
                                            f.tau(),
                                            f.eta(),
                                            f.c1(),
                                            f.c2(),
                                            f.c3(),
                                            f.c4(),
                                            f.k1(),
                                            f.k2(),
                                            f.exposureRatio(),
                                            f.frameSizeRatio(),
                                            f.rateRatio())
                                    .mapToObj(Amounts::times))
                    .toList());
        }
        section.subheading("Factors: " + first.approach().label())
                .figure(new Figure(
                        plot,
                        "What each factor does to the death rates, over the age groups behind each estimate. The factors multiply: −50% and +100% cancel. A chance of dying moves a little less than its rates do."
                                + (first.key().quantity().isProbability() ? " " + GROUPING : ""),
                        "Bars of the change that each factor makes"))
                .details("The factors in each age group, as a census measures them", table);
    }

    private static void parts(Section section, List<ResultLine> lines) {
        if (lines.isEmpty()) {
            return;
        }
        boolean siblings = lines.stream()
                .anyMatch(line -> Double.isFinite(line.target().parts().invisibleDeaths()));
        boolean grouped =
                lines.stream().anyMatch(line -> Math.abs(line.target().parts().grouping() - 1) > 1e-9);
        List<String> names = Causes.parts(lines.get(0)).all().stream()
                .map(Causes.Cause::name)
                .filter(name ->
                        (siblings || !name.equals(Causes.INVISIBLE)) && (grouped || !name.equals(Causes.GROUPING)))
                .toList();
        Table table = new Table("The parts of the bias, as multipliers")
                .text("Method", "Quantity")
                .numbers(names.toArray(String[]::new))
                .numbers("Product")
                .limit(MOST_ROWS, "results.csv");
        if (siblings) {
            table.numbers("Deaths unseen", "Exposure unseen")
                    .note(
                            "Unseen deaths and exposure are those of people with no sibling who could report them, at the quantity's own ages. They bias an age group's rate as far as its two shares differ, so a group that runs on to older ages can add much more.");
        }
        for (ResultLine line : lines) {
            Causes causes = Causes.parts(line);
            List<String> cells = new ArrayList<>(List.of(line.approach().label(), RowNames.heading(line.key())));
            causes.among(names).forEach(cause -> cells.add(Amounts.times(cause.multiplier())));
            cells.add(Amounts.times(causes.product()));
            if (siblings) {
                cells.addAll(List.of(
                        Numbers.percent(line.target().parts().invisibleDeaths()),
                        Numbers.percent(line.target().parts().invisibleExposure())));
            }
            table.row(cells);
        }
        section.subheading("Parts")
                .paragraph(
                        Prose.sentences(
                                "The parts multiply to the estimand over the truth.",
                                grouped ? GROUPING : "",
                                siblings
                                        ? "Invisible is the effect of leaving out people whom no respondent can report."
                                        : "",
                                "Visibility is what the method gets wrong on a census with perfect answers, as when some deaths are known to more people than others. Reporting is what the real answers change. Selection is what comes of who is interviewed, after any weighting."));
        section.figure(partsFigure(lines, names)).table(table);
    }

    /** One row for each approach, which is the first that it has. */
    private static Figure partsFigure(List<ResultLine> all, List<String> names) {
        List<ResultLine> lines = ResultLine.group(all, ResultLine::approach).values().stream()
                .map(own -> own.get(0))
                .limit(MOST_BARS)
                .toList();
        Map<String, ChartSeries> bars = new LinkedHashMap<>();
        for (ResultLine line : lines) {
            Causes causes = Causes.parts(line);
            causes.among(names)
                    .forEach(cause -> bars.computeIfAbsent(cause.name(), ChartSeries::bars)
                            .add(line.approach().label(), cause.multiplier() - 1));
            bars.computeIfAbsent(
                            "All together", name -> ChartSeries.points(name).reference())
                    .add(line.approach().label(), causes.product() - 1);
        }
        Plot plot = new Plot(
                        Axis.categories(""),
                        Axis.percent("Change in the estimate").including(-0.05, 0.05))
                .sideways();
        bars.values().forEach(plot::add);
        return new Figure(
                plot,
                "What each part does to "
                        + Prose.list(
                                        lines.stream()
                                                .map(line -> RowNames.what(line.key()))
                                                .distinct()
                                                .toList(),
                                        3)
                                .replace(" and ", " or ")
                        + "." + (lines.size() < all.size() ? " The table has the other estimates." : ""),
                "Bars of the parts of each method's bias");
    }
}
