package org.netmort.study.estimate.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netmort.core.Numbers;
import org.netmort.core.page.Prose;
import org.netmort.demography.AgeRange;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.estimate.Findings;
import org.netmort.study.estimate.Sensitivity;
import org.netmort.study.wording.Approach;
import org.netmort.study.wording.RowNames;
import org.netmort.survey.estimation.Estimate;

/** Says in plain words what an analysis found. */
final class Headline {
    /** The usual mark of an emergency, in deaths per 10,000 person-days. */
    private static final double EMERGENCY = 1;

    private static final double PER_THOUSAND_YEARS = 36.5;
    private static final String DANSUM = "dansum";

    private final Findings findings;
    private final List<String> sentences = new ArrayList<>();

    private Headline(Findings findings) {
        this.findings = findings;
    }

    static List<String> of(Findings findings) {
        Headline headline = new Headline(findings);
        List<Estimate> adults = leadProbabilities(findings);
        if (!adults.isEmpty()) {
            headline.adults(adults);
        }
        leadCrudeRate(findings).ifPresent(headline::crude);
        if (headline.sentences.isEmpty()) {
            headline.withoutSummary();
        }
        if (Stream.concat(adults.stream(), leadCrudeRate(findings).stream()).anyMatch(row -> row.deaths() == 0)) {
            headline.sentences.add("An estimate of zero means only that no death was reported"
                    + (findings.methods().bootstrap() > 0 ? ": go by its upper limit." : "."));
        }
        headline.caveat();
        return List.copyOf(headline.sentences);
    }

    static double threshold(Findings findings) {
        Sensitivity sensitivity = findings.sensitivity();
        return sensitivity == null
                ? EMERGENCY
                : sensitivity.keys().thresholds().getOrDefault(TargetDefinition.CDR.label(), EMERGENCY);
    }

    /** 45q15 by the first method that gives it, or 35q15 where the age groups were cut for that. */
    static List<Estimate> leadProbabilities(Findings findings) {
        List<Integer> bounds = findings.methods().ageGroups();
        boolean stopsAtFifty = bounds.get(bounds.size() - 1) <= 50;
        for (TargetDefinition quantity : stopsAtFifty
                ? List.of(TargetDefinition.Q35_15, TargetDefinition.Q45_15)
                : List.of(TargetDefinition.Q45_15, TargetDefinition.Q35_15)) {
            List<Estimate> rows = given(findings.overall(quantity));
            Optional<Estimate> lead = Findings.lead(rows);
            if (lead.isPresent()) {
                return rows.stream()
                        .filter(row -> Approach.isShared(row.key(), lead.get().key()))
                        .toList();
            }
        }
        return List.of();
    }

    static Optional<Estimate> leadCrudeRate(Findings findings) {
        return Findings.lead(crudeRates(findings));
    }

    private static List<Estimate> crudeRates(Findings findings) {
        return given(findings.overall(TargetDefinition.CDR)).stream()
                .filter(row -> row.key().ages().equals(AgeRange.ALL))
                .toList();
    }

    private static List<Estimate> given(List<Estimate> rows) {
        return rows.stream().filter(row -> Double.isFinite(row.estimate())).toList();
    }

    private void adults(List<Estimate> lead) {
        RowKey key = lead.get(0).key();
        sentences.add("At the death rates in this survey, "
                + lead.stream()
                        .map(row -> EstimateNumbers.value(row) + " of "
                                + RowNames.people(row.key().sex())
                                + interval(row, row.key().equals(key)))
                        .collect(Collectors.joining(" and "))
                + " who reach 15 would die before " + key.ages().to() + ".");
        StringBuilder basis = new StringBuilder("That is " + key.quantity().label() + " by " + RowNames.method(key)
                + ", from " + deaths(lead.stream().mapToDouble(Estimate::deaths).sum()) + " in those age groups.");
        List<Estimate> others = given(findings.overall(key.quantity())).stream()
                .filter(row -> !Approach.isShared(row.key(), key))
                .toList();
        List<Estimate> rivals = others.stream()
                .filter(row -> !row.key().estimator().equals(DANSUM))
                .toList();
        if (!rivals.isEmpty()) {
            basis.append(
                    EstimateNumbers.byMethod(rivals).size() == 1
                            ? " By " + RowNames.method(rivals.get(0).key()) + " it is "
                            : " The other methods give ");
            basis.append(rivals.stream()
                            .map(row -> row.key().sex())
                            .distinct()
                            .map(sex -> range(rivals.stream()
                                            .filter(row -> row.key().sex() == sex)
                                            .toList()) + " for " + RowNames.people(sex))
                            .collect(Collectors.joining(" and ")))
                    .append('.');
        }
        if (rivals.size() < others.size() || key.estimator().equals(DANSUM)) {
            basis.append(" Where only adults are interviewed, dansum runs low by design.");
        }
        sentences.add(basis.toString());
        corrected(lead);
    }

    private void crude(Estimate lead) {
        List<Estimate> all = crudeRates(findings);
        Estimate lowest = Collections.min(all, Comparator.comparingDouble(Estimate::estimate));
        Estimate highest = Collections.max(all, Comparator.comparingDouble(Estimate::estimate));
        boolean agree = all.size() == 1 || (lowest.estimate() >= lead.lower() && highest.estimate() <= lead.upper());
        if (agree) {
            sentences.add("The crude death rate is " + EstimateNumbers.value(lead) + " " + RowNames.CDR_UNIT
                    + interval(lead, true) + ", or " + Numbers.three(lead.estimate() * PER_THOUSAND_YEARS)
                    + " deaths a year for every 1,000 people.");
            sentences.add("That is by " + RowNames.method(lead.key()) + ", from " + deaths(lead.deaths()) + ". "
                    + (all.size() == 1 ? "" : "All " + all.size() + " methods give " + range(all) + ". ")
                    + emergency(all));
        } else {
            sentences.add("Estimates of the crude death rate run from " + EstimateNumbers.value(lowest) + " to "
                    + EstimateNumbers.value(highest) + " " + RowNames.CDR_UNIT + ", depending on the method.");
            sentences.add("The lowest of " + all.size() + " estimates is by " + RowNames.method(lowest.key())
                    + " and the highest by " + RowNames.method(highest.key())
                    + ". " + gap(all) + emergency(all));
        }
        corrected(agree ? List.of(lead) : all);
    }

    /** Methods differ by chance too, and only intervals that lie apart show that there is more to it. */
    private static String gap(List<Estimate> rows) {
        boolean apart = rows.stream().anyMatch(low -> rows.stream().anyMatch(high -> low.upper() < high.lower()));
        if (apart) {
            return "Some of their intervals do not overlap, and the data alone cannot say which is right. ";
        }
        return rows.stream().allMatch(row -> Double.isFinite(row.upper()))
                ? "Their intervals overlap, so sampling error may explain the gap. "
                : "The data alone cannot say which is right. ";
    }

    private String emergency(List<Estimate> rows) {
        double threshold = threshold(findings);
        String mark = (threshold == EMERGENCY ? "the usual emergency threshold of " : "the threshold of ")
                + Numbers.full(threshold) + ".";
        boolean one = rows.size() == 1;
        if (rows.stream().allMatch(row -> row.upper() < threshold)) {
            return (one ? "The whole interval is below " : "Every interval is below ") + mark;
        }
        if (rows.stream().allMatch(row -> row.lower() > threshold)) {
            return (one ? "The whole interval is above " : "Every interval is above ") + mark;
        }
        long above = rows.stream().filter(row -> row.estimate() > threshold).count();
        if (above > 0 && above < rows.size()) {
            return "The methods fall on both sides of " + mark;
        }
        String side = (one ? "The estimate is " : "Every estimate is ") + (above == 0 ? "below " : "above ") + mark;
        boolean crosses = rows.stream().anyMatch(row -> row.lower() <= threshold && row.upper() >= threshold);
        return crosses ? side + " Sampling error could put the rate on either side of it." : side;
    }

    private void corrected(List<Estimate> rows) {
        Sensitivity sensitivity = findings.sensitivity();
        if (sensitivity == null) {
            return;
        }
        Set<RowKey> keys = rows.stream().map(Estimate::key).collect(Collectors.toSet());
        Map<String, DoubleSummaryStatistics> spans = new LinkedHashMap<>();
        List<Sensitivity.Corrected> own = sensitivity.corrected().stream()
                .filter(each -> keys.contains(each.row().key()))
                .toList();
        if (own.stream().allMatch(each -> each.factor().isOne())) {
            return;
        }
        // A method that no factor touches still bounds the range.
        for (Sensitivity.Corrected each : own) {
            Sex sex = each.row().key().sex();
            DoubleSummaryStatistics span = spans.computeIfAbsent(
                    sex == null ? "" : " for " + RowNames.people(sex), people -> new DoubleSummaryStatistics());
            span.accept(each.low());
            span.accept(each.high());
        }

        TargetDefinition quantity = rows.get(0).key().quantity();
        sentences.add("Corrected for the violations that the analysis states, "
                + (quantity == TargetDefinition.CDR ? "the rate" : quantity.label())
                + (own.size() < rows.size() ? " by the methods that it corrects" : "") + " is "
                + spans.entrySet().stream()
                        .map(span -> EstimateNumbers.span(
                                        quantity,
                                        span.getValue().getMin(),
                                        span.getValue().getMax())
                                + span.getKey())
                        .collect(Collectors.joining(" and "))
                + ".");
    }

    private void withoutSummary() {
        List<Estimate> rows = findings.estimates().rows();
        Optional<Estimate> total = Findings.lead(given(findings.overall(TargetDefinition.DEATHS)).stream()
                .filter(row -> row.key().sex() == null)
                .toList());
        total.ifPresent(
                row -> sentences.add("About " + EstimateNumbers.value(row) + " people died in the reference period"
                        + interval(row, true) + ", by " + RowNames.method(row.key()) + "."));
        List<Estimate> rates = given(findings.overall(TargetDefinition.DEATH_RATE));
        if (!rates.isEmpty()) {
            sentences.add(
                    "Death rates run from " + range(rates)
                            + " per 1,000 person-years over the age groups that have one. Those groups do not cover ages 15 to 49, so there is no summary of adult mortality.");
        }
        if (sentences.isEmpty()) {
            sentences.add(
                    given(rows).isEmpty()
                            ? "This survey gives no estimate. " + rows.get(0).note()
                            : "The estimates are in the tables below.");
        }
    }

    private void caveat() {
        boolean intervals = findings.estimates().rows().stream().anyMatch(row -> Double.isFinite(row.upper()));
        sentences.add(
                (intervals
                                ? "The intervals show sampling error only."
                                : "There are no intervals, so sampling error is not shown.")
                        + " Deaths that are missed, invented or misdated, and a sample that is unlike the population, can matter more.");
    }

    private String interval(Estimate row, boolean named) {
        String span = EstimateNumbers.interval(row);
        return span.isEmpty() ? "" : " (" + (named ? EstimateNumbers.level(findings.methods()) + " " : "") + span + ")";
    }

    private static String range(List<Estimate> rows) {
        DoubleSummaryStatistics values =
                rows.stream().mapToDouble(Estimate::estimate).summaryStatistics();
        return EstimateNumbers.span(rows.get(0).key().quantity(), values.getMin(), values.getMax());
    }

    private static String deaths(double count) {
        return Double.isNaN(count) ? "the reported deaths" : Prose.count(Math.round(count), "reported death");
    }
}
