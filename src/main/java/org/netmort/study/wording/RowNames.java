package org.netmort.study.wording;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.page.Prose;
import org.netmort.demography.AgeRange;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;

/** How every report names a row of estimates. */
public final class RowNames {
    public static final String CDR_UNIT = TargetDefinition.CDR.unit();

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

    /** A row's quantity, to stand inside a sentence. */
    public static String what(RowKey key) {
        String ages = hasAges(key)
                ? (key.sex() == null ? " at ages " : " aged ") + key.ages().label()
                : "";
        return quantity(key).noun() + (key.sex() == null ? "" : " for " + people(key.sex())) + ages + place(key);
    }

    /** The same, for a table or a legend. */
    public static String heading(RowKey key) {
        return heading(quantity(key)) + (key.sex() != null || hasAges(key) ? ", " + group(key) : "") + place(key);
    }

    public static String heading(TargetDefinition quantity) {
        return Prose.capital(quantity.noun().replaceFirst("^the ", ""));
    }

    private static TargetDefinition quantity(RowKey key) {
        return key.quantity().equals(TargetDefinition.CDR) && hasAges(key)
                ? TargetDefinition.DEATH_RATE
                : key.quantity();
    }

    private static String place(RowKey key) {
        return (key.area() == null ? "" : " in " + key.area()) + (key.month() == null ? "" : " in " + key.month());
    }

    public static String method(RowKey key) {
        return Approach.of(key).label();
    }

    /** The units of some rows, as a footnote. */
    public static String units(Stream<RowKey> rows) {
        return rows.map(RowKey::quantity)
                .distinct()
                .map(TargetDefinition::footnote)
                .collect(Collectors.joining(" "));
    }
}
