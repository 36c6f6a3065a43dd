package org.netmort.study.estimate.report;

import static org.netmort.core.Lists.first;
import static org.netmort.core.Lists.grouped;
import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.where;
import static org.netmort.core.page.Prose.when;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.Numbers;
import org.netmort.core.page.Axis;
import org.netmort.core.page.ChartSeries;
import org.netmort.core.page.Figure;
import org.netmort.core.page.Plot;
import org.netmort.core.page.Prose;
import org.netmort.core.page.Section;
import org.netmort.core.page.Table;
import org.netmort.demography.AgeRange;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.estimate.Findings;
import org.netmort.study.estimate.FindingsWriter;
import org.netmort.study.wording.Approach;
import org.netmort.study.wording.RateCharts;
import org.netmort.study.wording.RowKinds;
import org.netmort.study.wording.RowNames;
import org.netmort.survey.Weighting;
import org.netmort.survey.estimation.Estimate;

/** The tables and charts of the estimates themselves. */
final class EstimatesSection {

    private final Findings findings;

    EstimatesSection(Findings findings) {
        this.findings = findings;
    }

    /** The summary rows, and the death rates of a method that has none; where no summary has a value, all the death rates. */
    Table summary() {
        List<Estimate> summaries = where(findings.estimates().rows(), row -> RowKinds.isSummary(row.key()));
        boolean blank = summaries.stream().noneMatch(row -> Double.isFinite(row.estimate()));
        List<Estimate> rates = where(
                findings.overall(TargetDefinition.DEATH_RATE),
                rate -> blank || summaries.stream().noneMatch(row -> Approach.isShared(row.key(), rate.key())));
        List<Estimate> rows = Stream.concat(summaries.stream(), rates.stream()).toList();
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

    private Table table(String caption, List<Estimate> rows, boolean withMethod) {
        boolean arms = rows.stream().anyMatch(row -> RowKinds.isDifference(row.key()));
        return EstimateTables.start(rows, row -> row, withMethod)
                .number(EstimateTables.level(findings.methods()), EstimateTables::interval)
                .number("Reported deaths", row -> Numbers.count(row.deaths()))
                .table(caption)
                .limit(EstimateTables.MOST_ROWS, FindingsWriter.ESTIMATES)
                .note(when(arms, "A row named 'a minus b' is the difference between two arms."))
                .note(RowNames.units(rows.stream().map(Estimate::key)));
    }

    void addCrudeRates(Section section) {
        List<Estimate> overall = where(findings.overall(TargetDefinition.CDR), row -> RowKinds.isCrude(row.key()));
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
        List<Estimate> all =
                where(findings.estimates().rows(), row -> row.key().quantity().equals(TargetDefinition.CDR));
        addBreakdown(section, all, lead.get().key(), "Area", RowKey::area);
        addBreakdown(section, all, lead.get().key(), "Month", key -> key.area() == null ? key.month() : null);
        String theta = Prose.span(overall, Estimate::theta, Numbers::three);
        if (theta.isEmpty()) {
            return;
        }
        section.paragraph("The blend gives its first network a weight of " + theta
                + (findings.methods().blend().isEmpty()
                        ? ", chosen from the resamples to make its variance least."
                        : ", as the analysis asks."));
    }

    private void addBreakdown(
            Section section, List<Estimate> all, RowKey lead, String name, Function<RowKey, @Nullable Object> part) {
        List<Estimate> rows = where(all, row -> part.apply(row.key()) != null);
        if (rows.isEmpty()) {
            return;
        }
        List<Estimate> drawn =
                where(rows, row -> row.key().weighting().equals(lead.weighting()) && RowKinds.isCrude(row.key()));
        String title = "Crude death rate by " + name.toLowerCase(Locale.ROOT);
        if (!drawn.isEmpty() && drawn.size() <= EstimateTables.MOST_ROWS) {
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
        Plot plot = RateCharts.crude(Axis.categories(axis), Headline.threshold(findings), "Threshold");
        plot.points(
                rows,
                row -> name.apply(row.key()),
                (series, row) -> series.add(category.apply(row.key()), row.estimate(), row.lower(), row.upper()));
        return new Figure(plot, caption + bars(), caption);
    }

    void addByAge(Section section) {
        List<List<Estimate>> methods =
                List.copyOf(EstimateTables.byMethod(findings.overall(TargetDefinition.DEATH_RATE)));
        if (!methods.isEmpty()) {
            List<Sex> sexes = where(
                    List.of(Sex.values()),
                    sex -> methods.stream()
                            .flatMap(List::stream)
                            .anyMatch(row -> row.key().sex() == sex));
            section.figures(mapped(sexes, sex -> byAge(methods, sex)))
                    .table(table(title("Death rates", methods.get(0)), methods.get(0), false));
            methods.stream()
                    .skip(1)
                    .forEach(rows -> section.details(title("Death rates", rows), table("", rows, false)));
        }
        // Any other quantity that is given by age or sex gets its tables too.
        List<RowKey> keys = mapped(findings.estimates().rows(), Estimate::key);
        for (TargetDefinition quantity : grouped(keys, RowKey::quantity).keySet()) {
            List<Estimate> rest = where(
                    findings.overall(quantity),
                    row -> !RowKinds.isSummary(row.key()) && !RowKinds.isRateByAge(row.key()));
            for (List<Estimate> rows : EstimateTables.byMethod(rest)) {
                section.details(title(RowNames.heading(quantity), rows), table("", rows, false));
            }
        }
    }

    private static String title(String what, List<Estimate> rows) {
        return what + " by " + RowNames.method(rows.get(0).key());
    }

    private Figure byAge(List<List<Estimate>> methods, Sex sex) {
        List<RateCharts.Mark> marks = first(RateCharts.MOST_SERIES, methods).stream()
                .flatMap(List::stream)
                .map(row -> new RateCharts.Mark(
                        RowNames.method(row.key()), row.key(), row.estimate(), row.lower(), row.upper()))
                .toList();
        String caption = "Death rates of " + RowNames.people(sex)
                + when(methods.size() > RateCharts.MOST_SERIES, ", by the first " + RateCharts.MOST_SERIES + " methods")
                + ".";
        return new Figure(RateCharts.byAge(sex, marks, marks, ChartSeries::points), caption + bars(), caption);
    }

    private String bars() {
        return findings.methods().bootstrap() == 0
                ? ""
                : " Bars are " + EstimateTables.level(findings.methods()) + "s.";
    }
}
