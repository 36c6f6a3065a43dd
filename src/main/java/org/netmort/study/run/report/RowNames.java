package org.netmort.study.run.report;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.page.Prose;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Quantity;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;

/** How every report names a row of estimates. */
public final class RowNames {
    public static final String CDR_UNIT = "per 10,000 person-days";

    private RowNames() {}

    public static String people(@Nullable Sex sex) {
        return sex == null ? "both sexes" : sex == Sex.FEMALE ? "women" : "men";
    }

    /** Whom a row is for: "women 15-24", "men", "ages 0-4" or "everybody". */
    public static String group(RowKey key) {
        if (!hasAges(key)) {
            return key.sex() == null ? "everybody" : people(key.sex());
        }
        return (key.sex() == null ? "ages" : people(key.sex())) + " "
                + key.ages().label();
    }

    private static boolean hasAges(RowKey key) {
        return !key.quantity().isProbability() && !key.ages().equals(AgeRange.ALL);
    }

    public static String quantity(Quantity quantity) {
        return switch (quantity) {
            case Q45_15, Q35_15 -> quantity.label();
            case CDR -> "the crude death rate";
            case DEATH_RATE -> "the death rate";
            case DEATHS -> "the number of deaths";
            case DEGREE -> "the mean degree";
        };
    }

    /** A row's quantity, to stand inside a sentence. */
    public static String what(RowKey key) {
        String ages = hasAges(key)
                ? (key.sex() == null ? " at ages " : " aged ") + key.ages().label()
                : "";
        return quantity(key) + (key.sex() == null ? "" : " for " + people(key.sex())) + ages + place(key);
    }

    /** The same, for a table or a legend. */
    public static String heading(RowKey key) {
        return Prose.capital(quantity(key).replaceFirst("^the ", ""))
                + (key.sex() != null || hasAges(key) ? ", " + group(key) : "")
                + place(key);
    }

    private static String quantity(RowKey key) {
        return quantity(key.quantity() == Quantity.CDR && hasAges(key) ? Quantity.DEATH_RATE : key.quantity());
    }

    private static String place(RowKey key) {
        return (key.area() == null ? "" : " in " + key.area()) + (key.month() == null ? "" : " in " + key.month());
    }

    public static String method(RowKey key) {
        return Approach.of(key).label();
    }

    /** What tables multiply a value by: death rates are shown per 1,000 person-years. */
    public static double scale(Quantity quantity) {
        return quantity == Quantity.DEATH_RATE ? 1000 : 1;
    }

    /** The units of some rows, as a footnote. */
    public static String units(Stream<RowKey> rows) {
        return rows.map(RowKey::quantity)
                .distinct()
                .map(quantity -> switch (quantity) {
                    case Q45_15 -> "45q15 is the chance of dying between ages 15 and 60.";
                    case Q35_15 -> "35q15 is the chance of dying between ages 15 and 50.";
                    case CDR -> "Crude and under-five rates are " + CDR_UNIT + ".";
                    case DEATH_RATE -> "Rates by age and sex are per 1,000 person-years.";
                    case DEATHS -> "Deaths are those of the whole population over the reference period.";
                    case DEGREE -> "A degree counts ties to people who could be interviewed.";
                })
                .collect(Collectors.joining(" "));
    }
}
