package org.netmort.study.estimate.report;

import static org.netmort.core.Lists.grouped;
import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.where;
import static org.netmort.core.page.Prose.when;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netmort.core.Numbers;
import org.netmort.core.page.Prose;
import org.netmort.demography.AgeRange;
import org.netmort.demography.RowKey;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.Catalogue;
import org.netmort.study.estimate.Findings;
import org.netmort.study.estimate.Sensitivity;
import org.netmort.study.wording.Amounts;
import org.netmort.study.wording.Approach;
import org.netmort.study.wording.RowKinds;
import org.netmort.study.wording.RowNames;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.estimation.EstimatorDefinition;

/** Says in plain words what an analysis found. */
final class Headline {
    /** The usual mark of an emergency, in deaths per 10,000 person-days. */
    private static final double EMERGENCY = 1;

    private static final double PER_THOUSAND_YEARS = 36.5;

    private final Findings findings;
    private final List<String> sentences = new ArrayList<>();

    private Headline(Findings findings) {
        this.findings = findings;
    }

    static List<String> of(Findings findings) {
        Headline headline = new Headline(findings);
        List<Estimate> chances = leadProbabilities(findings);
        if (!chances.isEmpty()) {
            headline.probabilities(chances);
        }
        Findings.lead(given(findings.overall(TargetDefinition.PREGNANCY_RELATED_RATIO)))
                .ifPresent(headline::pregnancyRelated);
        leadCrudeRate(findings).ifPresent(headline::crude);
        if (headline.sentences.isEmpty()) {
            headline.withoutSummary();
        }
        if (leads(findings).stream().anyMatch(row -> row.deaths() == 0)) {
            headline.sentences.add("An estimate of zero means only that no death was reported"
                    + (findings.methods().bootstrap() > 0 ? ": go by its upper limit." : "."));
        }
        findings.loaded().rivalModels().stream()
                .limit(1)
                .forEach(rivals -> headline.sentences.add(new ModelsSection(rivals, findings.methods()).finding()));
        headline.caveat();
        return List.copyOf(headline.sentences);
    }

    static double threshold(Findings findings) {
        Sensitivity sensitivity = findings.sensitivity();
        return sensitivity == null
                ? EMERGENCY
                : sensitivity.keys().thresholds().getOrDefault(TargetDefinition.CDR.label(), EMERGENCY);
    }

    /** 45q15 by the first method that gives it, or 35q15 where the age groups were cut for that, or else any other span. */
    static List<Estimate> leadProbabilities(Findings findings) {
        boolean stopsAtFifty = Collections.max(findings.methods().ageGroups()) <= 50;
        List<Estimate> rows = given(findings.estimates().rows()).stream()
                .map(row -> row.key().quantity())
                .filter(TargetDefinition::isProbability)
                .distinct()
                .sorted(Comparator.comparingInt(
                        span -> stopsAtFifty && span.equals(TargetDefinition.Q35_15) ? -1 : RowKinds.rank(span)))
                .map(span -> given(findings.overall(span)))
                .filter(own -> !own.isEmpty())
                .findFirst()
                .orElse(List.of());
        return Findings.lead(rows)
                .map(lead -> where(rows, row -> Approach.isShared(row.key(), lead.key())))
                .orElse(List.of());
    }

    /** The rows that the finding speaks of. */
    static List<Estimate> leads(Findings findings) {
        return Stream.concat(leadProbabilities(findings).stream(), leadCrudeRate(findings).stream())
                .toList();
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
        return where(rows, row -> Double.isFinite(row.estimate()));
    }

    private void probabilities(List<Estimate> lead) {
        RowKey key = lead.get(0).key();
        List<String> shares = mapped(
                lead,
                row -> EstimateTables.value(row) + " of "
                        + RowNames.people(row.key().sex())
                        + interval(row, row.key().equals(key)));
        sentences.add("At the death rates in this survey, " + String.join(" and ", shares)
                + when(key.ages().from() > 0, " who reach " + key.ages().from()) + " would die before "
                + key.ages().to() + ".");
        List<Estimate> all = given(findings.overall(key.quantity()));
        List<Estimate> rivals = where(
                all,
                row -> !Approach.isShared(row.key(), key)
                        && Catalogue.estimator(row.key()).standing() != EstimatorDefinition.Standing.SUPERSEDED);
        sentences.add(Prose.sentences(
                "That is " + key.quantity().label() + " by " + RowNames.method(key) + ", from "
                        + deaths(lead.stream().mapToDouble(Estimate::deaths).sum()) + " in those age groups.",
                rivals.isEmpty() ? "" : rivals(rivals),
                caveats(all)));
        corrected(lead);
    }

    private void pregnancyRelated(Estimate ratio) {
        sentences.add("For every 100,000 births, " + EstimateTables.value(ratio)
                + " women died in pregnancy or within two months of its end" + interval(ratio, true) + ". That is from "
                + deaths(ratio.deaths())
                + ". Accidents and violence count, so it is not the maternal mortality ratio.");
    }

    private static String rivals(List<Estimate> rows) {
        boolean several = EstimateTables.byMethod(rows).size() > 1;
        return (several
                        ? "The other methods give "
                        : "By " + RowNames.method(rows.get(0).key()) + " it is ")
                + bySex(rows, Estimate::key, Headline::range) + ".";
    }

    /** As in "20% for women and 30% for men". */
    private static <T> String bySex(List<T> items, Function<T, RowKey> key, Function<List<T>, String> value) {
        List<String> parts = new ArrayList<>();
        grouped(items, item -> Optional.ofNullable(key.apply(item).sex()))
                .forEach((sex, own) -> parts.add(value.apply(own)
                        + sex.map(one -> " for " + RowNames.people(one)).orElse("")));
        return String.join(" and ", parts);
    }

    /** What the estimators behind some rows say of themselves. */
    private static String caveats(List<Estimate> rows) {
        return Prose.sentences(rows.stream()
                .map(row -> Catalogue.estimator(row.key()).caveat())
                .distinct()
                .toArray(String[]::new));
    }

    private void crude(Estimate lead) {
        List<Estimate> all = crudeRates(findings);
        Estimate lowest = Collections.min(all, Comparator.comparingDouble(Estimate::estimate));
        Estimate highest = Collections.max(all, Comparator.comparingDouble(Estimate::estimate));
        boolean agree = all.size() == 1 || (lowest.estimate() >= lead.lower() && highest.estimate() <= lead.upper());
        if (agree) {
            sentences.add("The crude death rate is " + EstimateTables.value(lead) + " " + RowNames.CDR_UNIT
                    + interval(lead, true) + ", or " + Numbers.three(lead.estimate() * PER_THOUSAND_YEARS)
                    + " deaths a year for every 1,000 people.");
            sentences.add("It rests on " + deaths(lead.deaths()) + " and the estimator '" + RowNames.method(lead.key())
                    + "'. "
                    + (all.size() == 1 ? "" : "All " + all.size() + " methods give " + range(all) + ". ")
                    + Prose.sentences(emergency(all), caveats(all)));
        } else {
            sentences.add("Estimates of the crude death rate run from " + EstimateTables.value(lowest) + " to "
                    + EstimateTables.value(highest) + " " + RowNames.CDR_UNIT + ", depending on the method.");
            sentences.add("The lowest of " + all.size() + " estimates is by " + RowNames.method(lowest.key())
                    + " and the highest by " + RowNames.method(highest.key())
                    + ". " + gap(all) + Prose.sentences(emergency(all), caveats(all)));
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

        List<Sensitivity.Corrected> own =
                where(sensitivity.corrected(), each -> keys.contains(each.row().key()));
        if (own.stream().allMatch(each -> each.factor().isOne())) {
            return;
        }
        TargetDefinition quantity = rows.get(0).key().quantity();
        // A method that no factor touches still bounds the range.
        String spans = bySex(
                own,
                each -> each.row().key(),
                same -> Amounts.span(
                        quantity,
                        same.stream()
                                .mapToDouble(Sensitivity.Corrected::low)
                                .min()
                                .orElseThrow(),
                        same.stream()
                                .mapToDouble(Sensitivity.Corrected::high)
                                .max()
                                .orElseThrow()));
        sentences.add("Corrected for the violations that the analysis states, "
                + (quantity.isProbability() ? quantity.label() : "the rate")
                + when(own.size() < rows.size(), " by the methods that it corrects") + " is " + spans + ".");
    }

    private void withoutSummary() {
        List<Estimate> rows = findings.estimates().rows();
        Optional<Estimate> total = Findings.lead(given(findings.overall(TargetDefinition.DEATHS)).stream()
                .filter(row -> row.key().sex() == null)
                .toList());
        total.ifPresent(
                row -> sentences.add("About " + EstimateTables.value(row) + " people died in the reference period"
                        + interval(row, true) + ", by " + RowNames.method(row.key()) + "."));
        List<Estimate> rates = given(findings.overall(TargetDefinition.DEATH_RATE));
        if (!rates.isEmpty()) {
            AgeRange adults = new AgeRange(15, 50);
            int covered = rates.stream()
                    .map(row -> row.key().ages())
                    .distinct()
                    .mapToInt(adults::overlap)
                    .sum();
            sentences.add("Death rates run from " + range(rates)
                    + " per 1,000 person-years over the age groups that have one."
                    + when(
                            covered < adults.to() - adults.from(),
                            " Those groups do not cover ages 15 to 49, so there is no summary of adult mortality."));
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
        String span = EstimateTables.interval(row);
        return span.isEmpty() ? "" : " (" + (named ? EstimateTables.level(findings.methods()) + " " : "") + span + ")";
    }

    private static String range(List<Estimate> rows) {
        return Prose.span(
                rows,
                Estimate::estimate,
                value -> Amounts.everyday(rows.get(0).key().quantity(), value));
    }

    private static String deaths(double count) {
        return Double.isNaN(count) ? "the reported deaths" : Prose.count(Math.round(count), "reported death");
    }
}
