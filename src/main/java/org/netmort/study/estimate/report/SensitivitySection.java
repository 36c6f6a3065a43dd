package org.netmort.study.estimate.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netmort.core.Numbers;
import org.netmort.core.page.Axis;
import org.netmort.core.page.ChartSeries;
import org.netmort.core.page.Figure;
import org.netmort.core.page.HeatMap;
import org.netmort.core.page.Plot;
import org.netmort.core.page.Prose;
import org.netmort.core.page.Section;
import org.netmort.core.page.Table;
import org.netmort.demography.ByCell;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.estimate.Findings;
import org.netmort.study.estimate.FindingsWriter;
import org.netmort.study.estimate.Sensitivity;
import org.netmort.study.wording.Approach;
import org.netmort.study.wording.RowNames;
import org.netmort.survey.estimation.Estimate;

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
                .filter(each -> EstimatesSection.isSummary(each.row().key()))
                .toList();
        section.paragraph("The analysis states: " + stated() + ".")
                .table(
                        table("Estimates corrected for the stated violations", summary.isEmpty() ? all : summary)
                                .note(
                                        "The last column runs from the lowest corrected lower limit to the highest corrected upper limit. Crude network rates use only the degree ratio, the true positive rate and precision; sibling and household rates only the last two."));
        List<Sensitivity.Corrected> rates = all.stream()
                .filter(each -> each.row().key().quantity() == TargetDefinition.DEATH_RATE)
                .toList();
        if (!summary.isEmpty() && !rates.isEmpty()) {
            section.details("The factor and the corrected rate in each age group", table("", rates));
        }
    }

    private static Table table(String caption, List<Sensitivity.Corrected> shown) {
        Table table = new Table(caption)
                .text("Quantity", "Method")
                .numbers("Estimate", "Factor", "Corrected", "With sampling error")
                .limit(EstimatesSection.MOST_ROWS, FindingsWriter.CORRECTED);
        for (Sensitivity.Corrected each : shown) {
            RowKey key = each.row().key();
            table.row(
                    RowNames.heading(key),
                    RowNames.method(key),
                    EstimateNumbers.value(each.row()),
                    EstimateNumbers.factors(each.factor().low(), each.factor().high()),
                    EstimateNumbers.span(key.quantity(), each.low(), each.high()),
                    EstimateNumbers.span(key.quantity(), each.lower(), each.upper()));
        }
        return table.note(RowNames.units(shown.stream().map(each -> each.row().key())));
    }

    private String stated() {
        return sensitivity.keys().factors().entrySet().stream()
                .map(factor -> factor.getKey() + " "
                        + (factor.getValue().stream().allMatch(ByCell::isUniform)
                                ? Prose.span(factor.getValue().stream().flatMapToDouble(ByCell::values), Numbers::full)
                                : "by age or sex"))
                .collect(Collectors.joining("; "));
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
            TargetDefinition quantity = lead.key().quantity();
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
                            EstimateNumbers.value(quantity, point.estimate()));
                }
            }
            String caption = RowNames.heading(lead.key()) + ", by " + RowNames.method(lead.key())
                    + ", corrected for each pair of ratios.";
            maps.add(new Figure(map, caption, caption));
        }
        if (maps.isEmpty()
                && grid.stream().noneMatch(point -> point.row().key().quantity() == TargetDefinition.DEATH_RATE)) {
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
                .filter(point -> point.row().key().quantity() == TargetDefinition.DEATH_RATE)
                .toList();
        if (rates.isEmpty()) {
            return List.of();
        }
        RowKey method = rates.get(0).row().key();
        List<Sensitivity.GridPoint> own = rates.stream()
                .filter(point -> Approach.isShared(point.row().key(), method))
                .toList();
        double[] range = own.stream()
                .mapToDouble(point -> 1000 * point.estimate())
                .filter(rate -> rate > 0)
                .toArray();
        List<Figure> figures = new ArrayList<>();
        for (double reporting : sensitivity.keys().grid()) {
            for (Sex sex : Sex.values()) {
                Map<Double, ChartSeries> lines = new LinkedHashMap<>();
                own.stream()
                        .filter(point -> point.reportingRatio() == reporting
                                && point.row().key().sex() == sex)
                        .forEach(point -> lines.computeIfAbsent(
                                        point.degreeRatio(),
                                        ratio -> ChartSeries.connected("Degree ratio " + Numbers.full(ratio)))
                                .add(point.row().key().ages().label(), 1000 * point.estimate()));
                Plot plot = new Plot(
                        Axis.categories("Age"),
                        Axis.log("Deaths per 1,000 person-years").including(range));
                lines.values().forEach(plot::add);
                String caption = "Corrected death rates of " + RowNames.people(sex) + " at a reporting ratio of "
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
                .limit(EstimatesSection.MOST_ROWS, FindingsWriter.THRESHOLDS);
        for (Sensitivity.Tipping each : all) {
            RowKey key = each.row().key();
            table.row(
                    RowNames.heading(key),
                    RowNames.method(key),
                    EstimateNumbers.value(each.row()),
                    EstimateNumbers.value(key.quantity(), each.threshold()),
                    Numbers.three(each.factor()),
                    EstimateNumbers.factors(each.lowerFactor(), each.upperFactor()));
        }
        section.table(table.note(
                        "A factor below 1 means deaths missed, and one above 1 deaths invented. Where the interval's factors span 1, sampling error alone could do it.")
                .note(RowNames.units(all.stream().map(each -> each.row().key()))));
    }

    private static String sentence(Sensitivity.Tipping tipping) {
        RowKey key = tipping.row().key();
        String what = RowNames.heading(key) + ", by " + RowNames.method(key) + ": the truth would ";
        String level = EstimateNumbers.value(key.quantity(), tipping.threshold());
        return tipping.factor() < 1
                ? what + "reach " + level + " if respondents reported only " + Numbers.percent(tipping.factor())
                        + " of the deaths that they should, and nothing else were wrong."
                : what + "fall to " + level + " if only " + Numbers.percent(1 / tipping.factor())
                        + " of the reported deaths were real and in scope, and nothing else were wrong.";
    }
}
