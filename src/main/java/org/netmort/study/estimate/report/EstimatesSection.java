package org.netmort.study.estimate.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.Numbers;
import org.netmort.core.page.Axis;
import org.netmort.core.page.ChartSeries;
import org.netmort.core.page.Figure;
import org.netmort.core.page.Plot;
import org.netmort.core.page.Section;
import org.netmort.core.page.Table;
import org.netmort.demography.AgeRange;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.estimate.Findings;
import org.netmort.study.estimate.FindingsWriter;
import org.netmort.study.wording.Approach;
import org.netmort.study.wording.RowNames;
import org.netmort.survey.Weighting;
import org.netmort.survey.estimation.Estimate;

/** The tables and charts of the estimates themselves. */
final class EstimatesSection {
    static final int MOST_ROWS = 60;
    /** A chart with more series than this cannot be read. */
    private static final int MOST_SERIES = 6;

    private final Findings findings;

    EstimatesSection(Findings findings) {
        this.findings = findings;
    }

    /** Whether a row stands for the whole population or all adults, and so belongs in a summary. */
    static boolean isSummary(RowKey key) {
        boolean whole = key.quantity().isProbability()
                || key.quantity() == TargetDefinition.CDR
                || (key.quantity() == TargetDefinition.DEATHS && key.sex() == null);
        return whole && key.area() == null && key.month() == null;
    }

    /** The summary rows; where none has a value, the death rates. */
    Table summary() {
        List<Estimate> rows = findings.estimates().rows().stream()
                .filter(row -> isSummary(row.key()))
                .toList();
        if (rows.stream().noneMatch(row -> Double.isFinite(row.estimate()))) {
            rows = Stream.concat(rows.stream(), findings.overall(TargetDefinition.DEATH_RATE).stream())
                    .toList();
        }
        Table table = table("", rows, true);
        rows.stream()
                .map(row -> openGroup(row.key()))
                .flatMap(Optional::stream)
                .distinct()
                .forEach(table::note);
        return table;
    }

    /** A caution, if a probability reaches into the open age group, whose rate is also that of much older people. */
    Optional<String> openGroup(RowKey key) {
        int open = Collections.max(findings.methods().ageGroups());
        int end = key.ages().to();
        if (!key.quantity().isProbability() || open >= end) {
            return Optional.empty();
        }
        return Optional.of(key.quantity().label() + " takes the rate of everybody from " + open + " on for ages "
                + new AgeRange(open, end).label() + ", which tends to overstate it. Add " + end + " to age_groups.");
    }

    Table table(String caption, List<Estimate> rows, boolean withMethod) {
        Table table =
                new Table(caption).limit(MOST_ROWS, FindingsWriter.ESTIMATES).text("Quantity");
        if (withMethod) {
            table.text("Method");
        }
        table.numbers("Estimate", EstimateNumbers.level(findings.methods()), "Reported deaths");
        for (Estimate row : rows) {
            List<String> cells = new ArrayList<>(List.of(
                    RowNames.heading(row.key()),
                    EstimateNumbers.value(row),
                    EstimateNumbers.interval(row),
                    Numbers.count(row.deaths())));
            if (withMethod) {
                cells.add(1, RowNames.method(row.key()));
            }
            table.row(cells);
        }
        if (rows.stream().anyMatch(row -> row.key().network().contains(RowKey.MINUS))) {
            table.note("A row named 'a minus b' is the difference between two arms.");
        }
        return table.note(RowNames.units(rows.stream().map(Estimate::key)));
    }

    void addCrudeRates(Section section) {
        List<Estimate> overall = findings.overall(TargetDefinition.CDR).stream()
                .filter(row -> row.key().ages().equals(AgeRange.ALL))
                .toList();
        if (overall.size() > 1) {
            section.figure(crudeFigure(
                    overall,
                    "Weighting",
                    RowKey::weighting,
                    key -> RowNames.method(key.withWeighting(Weighting.DESIGN.label())),
                    "Crude death rate by each method."));
        }
        Optional<Estimate> lead = Headline.leadCrudeRate(findings);
        if (lead.isEmpty()) {
            return;
        }
        List<Estimate> all = findings.estimates().rows().stream()
                .filter(row -> row.key().quantity() == TargetDefinition.CDR)
                .toList();
        addBreakdown(section, all, lead.get().key(), "Area", RowKey::area);
        addBreakdown(section, all, lead.get().key(), "Month", key -> key.area() == null ? key.month() : null);
        DoubleSummaryStatistics theta = overall.stream()
                .mapToDouble(Estimate::theta)
                .filter(Double::isFinite)
                .summaryStatistics();
        if (theta.getCount() == 0) {
            return;
        }
        section.paragraph("The blend gives its first network a weight of "
                + EstimateNumbers.span(TargetDefinition.CDR, theta.getMin(), theta.getMax())
                + (findings.methods().blend().isEmpty()
                        ? ", chosen from the resamples to make its variance least."
                        : ", as the analysis asks."));
    }

    private void addBreakdown(
            Section section, List<Estimate> all, RowKey lead, String name, Function<RowKey, @Nullable Object> part) {
        List<Estimate> rows =
                all.stream().filter(row -> part.apply(row.key()) != null).toList();
        if (rows.isEmpty()) {
            return;
        }
        List<Estimate> drawn = rows.stream()
                .filter(row -> row.key().weighting().equals(lead.weighting())
                        && row.key().ages().equals(AgeRange.ALL)
                        && !row.key().network().contains(RowKey.MINUS))
                .toList();
        String title = "Crude death rate by " + name.toLowerCase(Locale.ROOT);
        if (!drawn.isEmpty() && drawn.size() <= MOST_ROWS) {
            section.figure(
                    crudeFigure(drawn, name, key -> String.valueOf(part.apply(key)), RowNames::method, title + "."));
        }
        section.details(title, table("", rows, true));
    }

    private Figure crudeFigure(
            List<Estimate> rows,
            String axis,
            Function<RowKey, String> category,
            Function<RowKey, String> name,
            String caption) {
        Map<String, ChartSeries> series = new LinkedHashMap<>();
        for (Estimate row : rows) {
            series.computeIfAbsent(name.apply(row.key()), ChartSeries::points)
                    .add(category.apply(row.key()), row.estimate(), row.lower(), row.upper());
        }
        Plot plot = new Plot(
                        Axis.categories(axis),
                        Axis.linear("Deaths " + RowNames.CDR_UNIT).including(0))
                .horizontalLine(Headline.threshold(findings), "Threshold");
        series.values().forEach(plot::add);
        return new Figure(plot, caption + bars(), caption);
    }

    void addRatesByAge(Section section) {
        Map<Approach, List<Estimate>> methods = EstimateNumbers.byMethod(findings.overall(TargetDefinition.DEATH_RATE));
        if (methods.isEmpty()) {
            return;
        }
        List<Figure> figures = new ArrayList<>();
        for (Sex sex : Sex.values()) {
            Plot plot = new Plot(
                    Axis.categories("Age"),
                    Axis.log("Deaths per 1,000 person-years").including(limits(methods)));
            methods.entrySet().stream().limit(MOST_SERIES).forEach(method -> {
                ChartSeries series = ChartSeries.points(method.getKey().label());
                for (Estimate row : method.getValue()) {
                    if (row.key().sex() == sex) {
                        series.add(
                                row.key().ages().label(),
                                1000 * row.estimate(),
                                1000 * row.lower(),
                                1000 * row.upper());
                    }
                }
                plot.add(series);
            });
            String caption = "Death rates of " + RowNames.people(sex)
                    + (methods.size() > MOST_SERIES ? ", by the first " + MOST_SERIES + " methods." : ".");
            figures.add(new Figure(plot, caption + bars(), caption));
        }
        section.figures(figures);
        boolean first = true;
        for (var method : methods.entrySet()) {
            String title = "Death rates by " + method.getKey().label();
            Table table = table(first ? title : "", method.getValue(), false);
            if (first) {
                section.table(table);
            } else {
                section.details(title, table);
            }
            first = false;
        }
        for (TargetDefinition quantity : List.of(TargetDefinition.DEGREE, TargetDefinition.DEATHS)) {
            EstimateNumbers.byMethod(findings.overall(quantity).stream()
                            .filter(row -> !isSummary(row.key()))
                            .toList())
                    .forEach((method, rows) -> section.details(
                            (quantity == TargetDefinition.DEGREE ? "Degrees by " : "Numbers of deaths by ")
                                    + method.label(),
                            table("", rows, false)));
        }
    }

    /** The range of all that is drawn, so that women and men share one scale. */
    private static double[] limits(Map<Approach, List<Estimate>> methods) {
        DoubleSummaryStatistics range = methods.values().stream()
                .limit(MOST_SERIES)
                .flatMap(List::stream)
                .filter(row -> row.estimate() > 0)
                .flatMapToDouble(row -> DoubleStream.of(row.estimate(), row.lower(), row.upper()))
                .filter(value -> value > 0)
                .summaryStatistics();
        return range.getCount() == 0 ? new double[0] : new double[] {1000 * range.getMin(), 1000 * range.getMax()};
    }

    private String bars() {
        return findings.methods().bootstrap() == 0
                ? ""
                : " Bars are " + EstimateNumbers.level(findings.methods()) + "s.";
    }
}
