package org.netmort.report.estimate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netmort.analysis.Findings;
import org.netmort.analysis.Sensitivity;
import org.netmort.analysis.write.FindingsWriter;
import org.netmort.demography.Quantity;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.estimation.Estimate;
import org.netmort.io.Numbers;
import org.netmort.io.page.Axis;
import org.netmort.io.page.Figure;
import org.netmort.io.page.HeatMap;
import org.netmort.io.page.Plot;
import org.netmort.io.page.Section;
import org.netmort.io.page.Series;
import org.netmort.io.page.Table;

/** Shows how the estimates would move if the estimators' conditions failed. */
final class SensitivitySection {
    private static final String RATIOS =
            "The degree ratio is the network size of those who died over that of the living. The reporting ratio is precision over the true positive rate: above 1, more deaths are missed than invented.";

    private final Findings findings;
    private final Sensitivity sensitivity;

    SensitivitySection(Findings findings, Sensitivity sensitivity) {
        this.findings = findings;
        this.sensitivity = sensitivity;
    }

    void add(Section section) {
        section.paragraph(
                "An estimate is the truth times a product of factors, each of which is 1 when its condition holds. Dividing the rates by that product corrects them. The survey cannot measure these factors: they are assumptions.");
        corrected(section);
        grid(section);
        tipping(section);
    }

    private void corrected(Section section) {
        List<Sensitivity.Corrected> all = sensitivity.corrected();
        if (all.stream().allMatch(each -> each.factor().isOne())) {
            return;
        }
        List<Sensitivity.Corrected> summary = all.stream()
                .filter(each -> RatesSection.isSummary(each.row().key()))
                .toList();
        List<Sensitivity.Corrected> shown = summary.isEmpty() ? all : summary;
        Table table = new Table("Estimates corrected for the stated violations")
                .text("Quantity", "Method")
                .numbers("Estimate", "Factor", "Corrected", "With sampling error")
                .limit(RatesSection.MOST_ROWS, FindingsWriter.CORRECTED);
        for (Sensitivity.Corrected each : shown) {
            RowKey key = each.row().key();
            table.row(
                    Wording.what(key),
                    Wording.method(key),
                    Wording.value(each.row()),
                    factors(each.factor().low(), each.factor().high()),
                    Wording.span(key.quantity(), each.low(), each.high()),
                    Wording.span(key.quantity(), each.lower(), each.upper()));
        }
        section.paragraph("The analysis states: " + String.join("; ", stated()) + ".")
                .table(
                        table.note(
                                "The last column runs from the lowest corrected lower limit to the highest corrected upper limit. Crude network rates use only the degree ratio, the true positive rate and precision; sibling and household rates only the last two."));
    }

    private List<String> stated() {
        List<String> stated = new ArrayList<>();
        sensitivity
                .keys()
                .factors()
                .forEach((name, values) -> stated.add(
                        name + " " + values.stream().map(Numbers::full).collect(Collectors.joining(" to "))));
        return stated;
    }

    private void grid(Section section) {
        List<Sensitivity.GridPoint> grid = sensitivity.grid();
        Set<RowKey> covered = grid.stream().map(point -> point.row().key()).collect(Collectors.toSet());
        List<Estimate> leads = Stream.concat(
                        Headline.leadProbabilities(findings).stream(), Headline.leadCrudeRate(findings).stream())
                .filter(row -> covered.contains(row.key()))
                .toList();
        List<Figure> maps = new ArrayList<>();
        for (Estimate lead : leads) {
            Quantity quantity = lead.key().quantity();
            double scale = quantity.isProbability() ? 100 : 1;
            HeatMap map = new HeatMap(
                            "Degree ratio",
                            "Reporting ratio",
                            quantity.isProbability() ? quantity.label() + ", %" : "CDR")
                    .centredOn(scale * lead.estimate());
            for (Sensitivity.GridPoint point : grid) {
                if (point.row().key().equals(lead.key())) {
                    map.cell(
                            Numbers.full(point.degreeRatio()),
                            Numbers.full(point.reportingRatio()),
                            scale * point.estimate(),
                            Wording.value(quantity, point.estimate()));
                }
            }
            String caption = Wording.what(lead.key()) + ", by " + Wording.method(lead.key())
                    + ", corrected for each pair of ratios.";
            maps.add(new Figure(map, caption, caption));
        }
        if (maps.isEmpty() && grid.stream().noneMatch(point -> point.row().key().quantity() == Quantity.DEATH_RATE)) {
            return;
        }
        section.subheading("Degree ratio and reporting")
                .paragraph(RATIOS + " Every other factor is 1 here.")
                .figures(maps)
                .details("The same grid for each age group", inner -> inner.figures(ratesByAge(grid)));
    }

    /** One panel for each pair of ratios would not fit a page, so each reporting ratio gets one, with a line for each degree ratio. */
    private List<Figure> ratesByAge(List<Sensitivity.GridPoint> grid) {
        List<Sensitivity.GridPoint> rates = grid.stream()
                .filter(point -> point.row().key().quantity() == Quantity.DEATH_RATE)
                .toList();
        if (rates.isEmpty()) {
            return List.of();
        }
        RowKey method = rates.get(0).row().key();
        List<Sensitivity.GridPoint> own = rates.stream()
                .filter(point -> Wording.sameMethod(point.row().key(), method))
                .toList();
        double[] range = own.stream()
                .mapToDouble(point -> 1000 * point.estimate())
                .filter(rate -> rate > 0)
                .toArray();
        List<Figure> figures = new ArrayList<>();
        for (double reporting : sensitivity.keys().grid()) {
            for (Sex sex : Sex.values()) {
                Map<Double, Series> lines = new LinkedHashMap<>();
                own.stream()
                        .filter(point -> point.reportingRatio() == reporting
                                && point.row().key().sex() == sex)
                        .forEach(point -> lines.computeIfAbsent(
                                        point.degreeRatio(),
                                        ratio -> Series.connected("Degree ratio " + Numbers.full(ratio)))
                                .add(point.row().key().ages().label(), 1000 * point.estimate()));
                Plot plot = new Plot(
                        Axis.categories("Age"),
                        Axis.log("Deaths per 1,000 person-years").including(range));
                lines.values().forEach(plot::add);
                String caption = "Corrected death rates of " + Wording.people(sex) + " at a reporting ratio of "
                        + Numbers.full(reporting) + ".";
                figures.add(new Figure(plot, caption, caption));
            }
        }
        return figures;
    }

    private void tipping(Section section) {
        List<Sensitivity.Tipping> all = sensitivity.tipping();
        if (all.isEmpty()) {
            return;
        }
        section.subheading("What it would take to cross a threshold");
        Set<RowKey> leads = Stream.concat(
                        Headline.leadProbabilities(findings).stream(), Headline.leadCrudeRate(findings).stream())
                .map(Estimate::key)
                .collect(Collectors.toSet());
        section.bullets(all.stream()
                .filter(each -> leads.contains(each.row().key()) && Double.isFinite(each.factor()))
                .map(SensitivitySection::sentence)
                .toList());
        Table table = new Table("The product of factors that would put the truth at the threshold")
                .text("Quantity", "Method")
                .numbers("Estimate", "Threshold", "Factor", "Over the interval")
                .limit(RatesSection.MOST_ROWS, FindingsWriter.THRESHOLDS);
        for (Sensitivity.Tipping each : all) {
            RowKey key = each.row().key();
            table.row(
                    Wording.what(key),
                    Wording.method(key),
                    Wording.value(each.row()),
                    Wording.value(key.quantity(), each.threshold()),
                    Numbers.significant(each.factor(), 3),
                    factors(each.lowerFactor(), each.upperFactor()));
        }
        section.table(
                table.note(
                        "A factor below 1 means deaths missed, and one above 1 deaths invented. Where the interval's factors span 1, sampling error alone could do it."));
    }

    private static String sentence(Sensitivity.Tipping tipping) {
        RowKey key = tipping.row().key();
        String what = Wording.what(key) + ", by " + Wording.method(key) + ": the truth would ";
        String level = Wording.value(key.quantity(), tipping.threshold());
        return tipping.factor() < 1
                ? what + "reach " + level + " if respondents reported only " + Numbers.percent(tipping.factor())
                        + " of the deaths that they should, and nothing else were wrong."
                : what + "fall to " + level + " if only " + Numbers.percent(1 / tipping.factor())
                        + " of the reported deaths were real and in scope, and nothing else were wrong.";
    }

    private static String factors(double low, double high) {
        if (!Double.isFinite(low) || !Double.isFinite(high)) {
            return "";
        }
        return low == high
                ? Numbers.significant(low, 3)
                : Numbers.significant(low, 3) + " to " + Numbers.significant(high, 3);
    }
}
