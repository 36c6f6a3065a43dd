package org.netmort.report.estimate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Quantity;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.estimation.Estimate;
import org.netmort.io.Numbers;
import org.netmort.methods.Methods;
import org.netmort.methods.Weighting;

/** How the estimate report names rows and shows their values. */
final class Wording {
    static final String CDR_UNIT = "per 10,000 person-days";
    private static final int DIGITS = 3;

    private Wording() {}

    /** The estimator, its network and its weighting. */
    static String method(RowKey key) {
        boolean plain = key.weighting().equals(Weighting.DESIGN.label());
        boolean obvious = key.network().equals(key.estimator()) || key.network().equals("siblings");
        String details = Stream.of(
                        obvious ? "" : key.network(),
                        plain ? "" : key.weighting().equals("none") ? "unweighted" : key.weighting())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return details.isEmpty() ? key.estimator() : key.estimator() + " (" + details + ")";
    }

    static boolean sameMethod(RowKey one, RowKey other) {
        return one.estimator().equals(other.estimator())
                && one.network().equals(other.network())
                && one.weighting().equals(other.weighting());
    }

    static String people(@Nullable Sex sex) {
        return sex == null ? "both sexes" : sex == Sex.FEMALE ? "women" : "men";
    }

    /** The quantity and whom it is for. */
    static String what(RowKey key) {
        String sex = key.sex() == null ? "" : ", " + people(key.sex());
        String place = (key.area() == null ? "" : ", " + key.area()) + (key.month() == null ? "" : ", " + key.month());
        String name =
                switch (key.quantity()) {
                    case Q45_15, Q35_15 -> key.quantity().label() + sex;
                    case CDR ->
                        "Crude death rate" + sex
                                + (key.ages().equals(AgeRange.ALL)
                                        ? ""
                                        : ", ages " + key.ages().label());
                    case DEATH_RATE -> "Death rate" + sex + ", " + key.ages().label();
                    case DEATHS -> "Deaths" + sex + ", " + key.ages().label();
                    case DEGREE -> "Degree" + sex + ", " + key.ages().label();
                };
        return name + place;
    }

    /** Death rates are shown per 1,000 person-years. */
    static double scale(Quantity quantity) {
        return quantity == Quantity.DEATH_RATE ? 1000 : 1;
    }

    static String value(Quantity quantity, double value) {
        if (quantity.isProbability()) {
            return Numbers.percent(value);
        }
        return quantity == Quantity.DEATHS
                ? Numbers.count(value)
                : Numbers.significant(value * scale(quantity), DIGITS);
    }

    static String value(Estimate row) {
        return value(row.key().quantity(), row.estimate());
    }

    /** Empty when either end is missing. */
    static String span(Quantity quantity, double low, double high) {
        if (!Double.isFinite(low) || !Double.isFinite(high)) {
            return "";
        }
        return low == high ? value(quantity, low) : value(quantity, low) + " to " + value(quantity, high);
    }

    static String interval(Estimate row) {
        return span(row.key().quantity(), row.lower(), row.upper());
    }

    static String level(Methods methods) {
        return Numbers.full(Math.round(methods.confidence() * 1000) / 10.0) + "% interval";
    }

    /** The units of the quantities among some rows, as a footnote. */
    static String units(List<Estimate> rows) {
        return rows.stream()
                .map(row -> row.key().quantity())
                .distinct()
                .map(quantity -> switch (quantity) {
                    case Q45_15 -> "45q15 is the chance of dying between ages 15 and 60.";
                    case Q35_15 -> "35q15 is the chance of dying between ages 15 and 50.";
                    case CDR -> "Crude death rates are " + CDR_UNIT + ".";
                    case DEATH_RATE -> "Death rates are per 1,000 person-years.";
                    case DEATHS -> "Deaths are for the whole population over the reference period.";
                    case DEGREE -> "A degree counts ties to people who could be interviewed.";
                })
                .collect(Collectors.joining(" "));
    }

    /** Rows by their method, in order. */
    static Map<String, List<Estimate>> byMethod(List<Estimate> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(row -> method(row.key()), LinkedHashMap::new, Collectors.toList()));
    }
}
