package org.netmort.study.run.report;

import static org.netmort.core.Lists.first;
import static org.netmort.core.Lists.grouped;
import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.where;
import static org.netmort.core.page.Prose.when;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.netmort.core.Numbers;
import org.netmort.core.page.Axis;
import org.netmort.core.page.ChartSeries;
import org.netmort.core.page.Figure;
import org.netmort.core.page.Plot;
import org.netmort.core.page.Prose;
import org.netmort.core.page.Section;
import org.netmort.core.page.Table;
import org.netmort.core.page.TableColumns;
import org.netmort.study.wording.Amounts;
import org.netmort.study.wording.Approach;
import org.netmort.study.wording.RateCharts;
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
        List<ResultLine> lines = where(outline.focusHeadline(), line -> Double.isFinite(line.censusBias()));
        if (lines.isEmpty()) {
            return;
        }
        section.paragraph(
                Prose.sentences(
                        outline.focusNote(),
                        "Bias has two sources. The estimand is what the method gives free of sampling error, as on a census; its gap from the truth is exact for this population, and stays however many are interviewed. The gap between the surveys' mean and the estimand comes from sampling, and shrinks as the sample grows."));
        section.table(sources(lines));
        List<ResultLine> byFactors = where(lines, line -> Causes.of(line).factors());
        Map<Approach, List<ResultLine>> networks = grouped(byFactors, ResultLine::approach);
        networks.values().stream().limit(MOST_NETWORKS).forEach(own -> factors(section, own));
        if (networks.size() > MOST_NETWORKS) {
            section.paragraph("The other networks' factors are in factors.csv.");
        }
        parts(section, where(lines, line -> !Causes.of(line).factors()));
        if (outline.isSweep()) {
            section.details("The causes in each condition", byCondition(outline));
        }
    }

    private static Table byCondition(RunOutline outline) {
        return outline.byCondition(outline.headline(), ResultLine::condition)
                .text("Estimate", line -> Prose.capital(line.name()))
                .number("Estimand against truth", ResultLine::censusBias, Amounts::signed)
                .text(
                        "Multipliers of 1% or more",
                        line -> Causes.of(line).notable().stream()
                                .map(cause -> cause.name() + " ×" + Amounts.times(cause.multiplier()))
                                .collect(Collectors.joining("; ")))
                .table("")
                .limit(2 * MOST_ROWS, "factors.csv and results.csv");
    }

    private static TableColumns<ResultLine> named(List<ResultLine> lines) {
        return TableColumns.over(lines).text("Method", ResultLine::method).text("Quantity", ResultLine::heading);
    }

    private static Table sources(List<ResultLine> lines) {
        return named(lines)
                .number("Truth", line -> line.value(line.truth()))
                .number("Estimand", line -> line.value(line.estimand()))
                .number("Mean", line -> line.value(line.mean()))
                .number("Estimand against truth", ResultLine::censusBias, Amounts::signed)
                .number("Mean against estimand", line -> Amounts.signed(line.samplingBias(), line.samplingMargin()))
                .table("The two sources of bias")
                .limit(MOST_ROWS, "results.csv");
    }

    private static void factors(Section section, List<ResultLine> lines) {
        ResultLine first = lines.get(0);
        Plot plot = changes("Change in the death rates");
        for (ResultLine line : first(RateCharts.MOST_SERIES, lines)) {
            Causes causes = Causes.of(line);
            ChartSeries bars = ChartSeries.bars(line.heading());
            causes.all().forEach(cause -> bars.add(cause.name(), cause.multiplier() - 1));
            plot.add(bars.add("All together", causes.product() - 1));
        }
        List<Factors> cells = where(
                first.condition().factors(), f -> f.network().equals(first.key().network()));
        Table table = TableColumns.over(cells)
                .text("Sex", f -> RowNames.people(f.cell().sex()))
                .text("Age", f -> f.cell().ages().label())
                .number("Deaths", f -> Numbers.count(f.deaths()))
                .number("δ", Factors::delta, Amounts::times)
                .number("τ", Factors::tau, Amounts::times)
                .number("η", Factors::eta, Amounts::times)
                .number("c1", Factors::c1, Amounts::times)
                .number("c2", Factors::c2, Amounts::times)
                .number("c3", Factors::c3, Amounts::times)
                .number("c4", Factors::c4, Amounts::times)
                .number("K1", Factors::k1, Amounts::times)
                .number("K2", Factors::k2, Amounts::times)
                .number("e", Factors::exposureRatio, Amounts::times)
                .number("g", Factors::frameSizeRatio, Amounts::times)
                .number("Product", Factors::rateRatio, Amounts::times)
                .table("")
                .limit(MOST_ROWS, "factors.csv")
                .note(
                        "For the death rate of each cell, estimand = truth × (δ τ / η) × (c1 / (c2 c3)) × (e / c4) × ((1 + K1) / (1 + K2)) / g. With no violation each factor is near 1, and K1 and K2 are 0.");
        section.subheading("Factors: " + first.method())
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
        boolean unseen =
                lines.stream().anyMatch(line -> Double.isFinite(line.parts().invisibleDeaths()));
        boolean grouped = lines.stream().anyMatch(line -> Math.abs(line.parts().grouping() - 1) > 1e-9);
        List<String> names = Causes.parts(lines.get(0)).all().stream()
                .map(Causes.Cause::name)
                .filter(name ->
                        (unseen || !name.equals(Causes.INVISIBLE)) && (grouped || !name.equals(Causes.GROUPING)))
                .toList();
        TableColumns<ResultLine> columns = named(lines);
        names.forEach(name -> columns.number(name, line -> Causes.parts(line).multiplier(name), Amounts::times));
        Table table = columns.number("Product", line -> Causes.parts(line).product(), Amounts::times)
                .number("Deaths unseen", line -> line.parts().invisibleDeaths(), Numbers::percent)
                .onlyIf(unseen)
                .number("Exposure unseen", line -> line.parts().invisibleExposure(), Numbers::percent)
                .onlyIf(unseen)
                .table("The parts of the bias, as multipliers")
                .limit(MOST_ROWS, "results.csv");
        if (unseen) {
            table.note(
                    "Unseen deaths and exposure are those of people with no sibling who could report them, at the quantity's own ages. They bias an age group's rate as far as its two shares differ, so a group that runs on to older ages can add much more.");
        }
        section.subheading("Parts")
                .paragraph(
                        Prose.sentences(
                                "The parts multiply to the estimand over the truth.",
                                grouped ? GROUPING : "",
                                when(
                                        unseen,
                                        "Invisible is the effect of leaving out people whom no respondent can report."),
                                "Visibility is what the method gets wrong on a census with perfect answers, as when some deaths are known to more people than others. Reporting is what the real answers change. Selection is what comes of who is interviewed, after any weighting."));
        section.figure(partsFigure(lines, names)).table(table);
    }

    /** One row for each approach, which is the first that it has. */
    private static Figure partsFigure(List<ResultLine> all, List<String> names) {
        List<ResultLine> lines =
                first(MOST_BARS, mapped(grouped(all, ResultLine::approach).values(), own -> own.get(0)));
        Plot plot = changes("Change in the estimate").sideways();
        for (String name : names) {
            plot.add(ChartSeries.bars(name)
                    .addAll(
                            lines,
                            (bars, line) ->
                                    bars.add(line.method(), Causes.parts(line).multiplier(name) - 1)));
        }
        ChartSeries whole = ChartSeries.points("All together").reference();
        lines.forEach(line -> whole.add(line.method(), Causes.parts(line).product() - 1));
        String what = Prose.list(lines.stream().map(ResultLine::what).distinct().toList(), 3);
        return new Figure(
                plot.add(whole),
                "What each part does to " + what.replace(" and ", " or ") + "."
                        + when(lines.size() < all.size(), " The table has the other estimates."),
                "Bars of the parts of each method's bias");
    }

    private static Plot changes(String title) {
        return new Plot(Axis.categories(""), Axis.percent(title).including(-0.05, 0.05));
    }
}
