package org.netmort.demography;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A quantity that surveys estimate. There is one instance of each, and a new one needs only a constant here. Not part of
 * the public API, which has {@link Quantity}.
 *
 * @param label its name in files
 * @param noun its name inside a sentence
 * @param unit what a value is per; may be empty
 * @param shownPer what tables multiply it by
 * @param footnote what a table that shows it must explain
 */
public record TargetDefinition(
        String label, String noun, String unit, double shownPer, String footnote, Scale scale, Truth truth) {
    private static final Map<String, TargetDefinition> SPANS = new ConcurrentHashMap<>();

    private static final Pattern SPAN = Pattern.compile("([1-9]\\d{0,2})q(0|[1-9]\\d{0,2})");

    public static final TargetDefinition Q45_15 = probability(new AgeRange(15, 60));
    public static final TargetDefinition Q35_15 = probability(new AgeRange(15, 50));
    public static final TargetDefinition CDR = new TargetDefinition(
            "cdr",
            "the crude death rate",
            "per 10,000 person-days",
            1,
            "Crude and under-five rates are per 10,000 person-days.",
            Scale.RATE,
            (lives, sex, ages) -> lives.rate(sex, ages) * Days.CDR_UNIT / Days.YEAR);
    public static final TargetDefinition DEATH_RATE = new TargetDefinition(
            "death_rate",
            "the death rate",
            "per person-year",
            1000,
            "Rates by age and sex are per 1,000 person-years.",
            Scale.RATE,
            Lives::rate);
    public static final TargetDefinition DEATHS = new TargetDefinition(
            "deaths",
            "the number of deaths",
            "",
            1,
            "Deaths are those of the whole population over the reference period.",
            Scale.COUNT,
            Lives::deaths);
    public static final TargetDefinition DEGREE = new TargetDefinition(
            "degree",
            "the mean degree",
            "",
            1,
            "A degree counts ties to people who could be interviewed.",
            Scale.MEAN,
            Lives::meanDegree);

    public static final double BIRTHS_IN_RATIO = 100_000;

    public static final TargetDefinition PREGNANCY_RELATED_RATIO = new TargetDefinition(
            "pregnancy_related_ratio",
            "the pregnancy-related mortality ratio",
            "per 100,000 births",
            1,
            "The pregnancy-related mortality ratio is per 100,000 births.",
            Scale.RATE,
            (lives, sex, ages) -> BIRTHS_IN_RATIO * lives.pregnancyRelatedRate(ages) / lives.fertilityRate(ages));

    public static final TargetDefinition STANDARDISED_RATE = new TargetDefinition(
            "standardised_rate",
            "the standardised death rate",
            "per person-year",
            1000,
            "Standardised rates are per 1,000 person-years, at the age distribution of women aged 15-49.",
            Scale.RATE,
            Lives::standardisedRate);

    public static final TargetDefinition PREGNANCY_RELATED_RATE = new TargetDefinition(
            "pregnancy_related_rate",
            "the pregnancy-related death rate",
            "per person-year",
            1000,
            "Pregnancy-related rates are per 1,000 woman-years.",
            Scale.RATE,
            (lives, sex, ages) -> lives.pregnancyRelatedRate(ages));

    public static final TargetDefinition PREGNANCY_RELATED_SHARE = new TargetDefinition(
            "pregnancy_related_share",
            "the pregnancy-related share of deaths",
            "",
            100,
            "Shares of deaths are percentages.",
            Scale.SHARE,
            (lives, sex, ages) -> lives.pregnancyRelatedShare(ages));

    public static final TargetDefinition GENERAL_FERTILITY_RATE = new TargetDefinition(
            "general_fertility_rate",
            "the fertility rate",
            "per person-year",
            1000,
            "Fertility rates are births per 1,000 woman-years.",
            Scale.MEAN,
            (lives, sex, ages) -> lives.fertilityRate(ages));

    private static final List<TargetDefinition> DHS_SUMMARIES = List.of(
            PREGNANCY_RELATED_RATIO,
            STANDARDISED_RATE,
            PREGNANCY_RELATED_RATE,
            PREGNANCY_RELATED_SHARE,
            GENERAL_FERTILITY_RATE);

    /** The best headline first. A scenario has the first only if it is about it. */
    public static final List<TargetDefinition> ALL = List.of(
            PREGNANCY_RELATED_RATIO,
            Q45_15,
            Q35_15,
            CDR,
            DEATH_RATE,
            DEATHS,
            DEGREE,
            STANDARDISED_RATE,
            PREGNANCY_RELATED_RATE,
            PREGNANCY_RELATED_SHARE,
            GENERAL_FERTILITY_RATE);

    /** What kind of number it is, which decides its interval. A probability's or a share's is found on the cumulative hazard. */
    public enum Scale {
        RATE,
        PROBABILITY,
        SHARE,
        COUNT,
        MEAN
    }

    /** Counts the true value for one sex, or both if it is null, at some ages. */
    @FunctionalInterface
    public interface Truth {
        double of(Lives lives, @Nullable Sex sex, AgeRange ages);
    }

    /** The chance of dying within a span of ages. */
    public static TargetDefinition probability(AgeRange span) {
        return SPANS.computeIfAbsent(
                (span.to() - span.from()) + "q" + span.from(),
                name -> new TargetDefinition(
                        name,
                        name,
                        "",
                        1,
                        name + " is the chance of dying between ages " + span.from() + " and " + span.to() + ".",
                        Scale.PROBABILITY,
                        Lives::probability));
    }

    /** One of {@link #ALL}, or any span of ages. */
    public static Optional<TargetDefinition> named(String label) {
        Matcher span = SPAN.matcher(label);
        if (span.matches()) {
            int from = Integer.parseInt(span.group(2));
            return Optional.of(probability(new AgeRange(from, from + Integer.parseInt(span.group(1)))));
        }
        return ALL.stream().filter(quantity -> quantity.label.equals(label)).findFirst();
    }

    public static TargetDefinition of(Quantity quantity) {
        return named(quantity.label()).orElseThrow();
    }

    /** Whether DHS reports give it for ages 15 to 49, from five-year groups whatever the analyst's are. */
    public boolean isDhsSummary() {
        return DHS_SUMMARIES.contains(this);
    }

    public boolean isProbability() {
        return scale == Scale.PROBABILITY;
    }

    /** Whether it is a rate or a probability of dying, and so does not grow with the population. */
    public boolean isRisk() {
        return scale == Scale.RATE || isProbability();
    }

    @Override
    public String toString() {
        return label;
    }
}
