package org.netmort.study.estimate.report;

import static org.netmort.core.Lists.grouped;
import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.where;
import static org.netmort.core.page.Prose.when;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.netmort.core.Numbers;
import org.netmort.core.page.ChartSeries;
import org.netmort.core.page.Figure;
import org.netmort.core.page.HeatMap;
import org.netmort.core.page.Prose;
import org.netmort.core.page.Section;
import org.netmort.core.page.Table;
import org.netmort.demography.ByCell;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.Catalogue;
import org.netmort.study.estimate.Findings;
import org.netmort.study.estimate.FindingsWriter;
import org.netmort.study.estimate.Sensitivity;
import org.netmort.study.wording.Amounts;
import org.netmort.study.wording.Approach;
import org.netmort.study.wording.RateCharts;
import org.netmort.study.wording.RowKinds;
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
        List<Sensitivity.Corrected> summary =
                where(all, each -> RowKinds.isSummary(each.row().key()));
        Table table = table("Estimates corrected for the stated violations", summary.isEmpty() ? all : summary)
                .note(
                        "The last column runs from the lowest corrected lower limit to the highest corrected upper limit.")
                .note(unused(all));
        section.paragraph("The analysis states: " + stated() + ".").table(table);
        List<Sensitivity.Corrected> rates =
                where(all, each -> RowKinds.isRateByAge(each.row().key()));
        if (!summary.isEmpty() && !rates.isEmpty()) {
            section.details("The factor and the corrected rate in each age group", table("", rates));
        }
    }

    private static Table table(String caption, List<Sensitivity.Corrected> shown) {
        return EstimateTables.start(shown, Sensitivity.Corrected::row, true)
                .number(
                        "Factor",
                        each -> Prose.span(each.factor().low(), each.factor().high(), Numbers::three))
                .number("Corrected", each -> Amounts.span(each.row().key().quantity(), each.low(), each.high()))
                .number(
                        "With sampling error",
                        each -> Amounts.span(each.row().key().quantity(), each.lower(), each.upper()))
                .table(caption)
                .limit(EstimateTables.MOST_ROWS, FindingsWriter.CORRECTED)
                .note(RowNames.units(shown.stream().map(each -> each.row().key())));
    }

    /** Names the stated factors that some estimators do not use. */
    private String unused(List<Sensitivity.Corrected> all) {
        List<String> sentences = new ArrayList<>();
        List<RowKey> rows = mapped(all, each -> each.row().key());
        Set<String> stated = sensitivity.keys().factors().keySet();
        grouped(
                        rows,
                        row -> where(
                                stated,
                                key -> !Catalogue.estimator(row).corrections().contains(key)))
                .forEach((keys, own) -> sentences.add(when(
                        !keys.isEmpty(),
                        "Not applied to "
                                + Prose.list(own.stream()
                                        .map(RowKey::estimator)
                                        .distinct()
                                        .toList()) + ": " + Prose.list(keys) + ".")));
        return Prose.sentences(sentences.toArray(String[]::new));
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
        List<Estimate> leads = where(Headline.leads(findings), row -> covered.contains(row.key()));
        List<Figure> maps = new ArrayList<>();
        for (Estimate lead : leads) {
            TargetDefinition quantity = lead.key().quantity();
            double scale = quantity.isProbability() ? 100 : 1;
            String title = quantity.isProbability() ? quantity.label() + ", %" : "CDR";
            HeatMap map = new HeatMap("Degree ratio", "Reporting ratio", title).centredOn(scale * lead.estimate());
            for (Sensitivity.GridPoint point : grid) {
                if (point.row().key().equals(lead.key())) {
                    map.cell(
                            Numbers.full(point.degreeRatio()),
                            Numbers.full(point.reportingRatio()),
                            scale * point.estimate(),
                            Amounts.everyday(quantity, point.estimate()));
                }
            }
            String caption = RowNames.heading(lead.key()) + ", by " + RowNames.method(lead.key())
                    + ", corrected for each pair of ratios.";
            maps.add(new Figure(map, caption));
        }
        List<Sensitivity.GridPoint> rates =
                where(grid, point -> RowKinds.isRateByAge(point.row().key()));
        if (maps.isEmpty() && rates.isEmpty()) {
            return;
        }
        section.subheading("Degree ratio and reporting")
                .paragraph(RATIOS + " Every other factor is 1 here.")
                .figures(maps)
                .details("The same grid for each age group", inner -> inner.figures(ratesByAge(rates)));
    }

    /** One panel for each pair of ratios would not fit a page, so each reporting ratio gets one, with a line for each degree ratio. */
    private List<Figure> ratesByAge(List<Sensitivity.GridPoint> rates) {
        List<Sensitivity.GridPoint> own = where(
                rates,
                point -> Approach.isShared(point.row().key(), rates.get(0).row().key()));
        Function<Sensitivity.GridPoint, RateCharts.Mark> mark = point -> new RateCharts.Mark(
                "Degree ratio " + Numbers.full(point.degreeRatio()), point.row().key(), point.estimate());
        List<Figure> figures = new ArrayList<>();
        grouped(own, Sensitivity.GridPoint::reportingRatio).forEach((reporting, points) -> {
            for (Sex sex : Sex.values()) {
                figures.add(new Figure(
                        RateCharts.byAge(sex, mapped(points, mark), mapped(own, mark), ChartSeries::connected),
                        "Corrected death rates of " + RowNames.people(sex) + " at a reporting ratio of "
                                + Numbers.full(reporting) + "."));
            }
        });
        return figures;
    }

    private void tipping(Section section) {
        List<Sensitivity.Tipping> all = sensitivity.tipping();
        if (all.isEmpty()) {
            return;
        }
        section.subheading("What it would take to cross a threshold");
        List<RowKey> leads = mapped(Headline.leads(findings), Estimate::key);
        section.bullets(all.stream()
                .filter(each -> leads.contains(each.row().key()) && Double.isFinite(each.factor()))
                .map(SensitivitySection::sentence)
                .toList());
        Table table = EstimateTables.start(all, Sensitivity.Tipping::row, true)
                .number("Threshold", each -> Amounts.everyday(each.row().key().quantity(), each.threshold()))
                .number("Factor", Sensitivity.Tipping::factor, Numbers::three)
                .number("Over the interval", each -> Prose.span(each.lowerFactor(), each.upperFactor(), Numbers::three))
                .table("The product of factors that would put the truth at the threshold")
                .limit(EstimateTables.MOST_ROWS, FindingsWriter.THRESHOLDS);
        section.table(table.note(
                        "A factor below 1 means deaths missed, and one above 1 deaths invented. Where the interval's factors span 1, sampling error alone could do it.")
                .note(RowNames.units(all.stream().map(each -> each.row().key()))));
    }

    private static String sentence(Sensitivity.Tipping tipping) {
        RowKey key = tipping.row().key();
        String what = RowNames.heading(key) + ", by " + RowNames.method(key) + ": the truth would ";
        String level = Amounts.everyday(key.quantity(), tipping.threshold());
        return tipping.factor() < 1
                ? what + "reach " + level + " if respondents reported only " + Numbers.percent(tipping.factor())
                        + " of the deaths that they should, and nothing else were wrong."
                : what + "fall to " + level + " if only " + Numbers.percent(1 / tipping.factor())
                        + " of the reported deaths were real and in scope, and nothing else were wrong.";
    }
}
