package org.netmort.study.wording;

import org.netmort.demography.AgeRange;
import org.netmort.demography.RowKey;
import org.netmort.demography.TargetDefinition;

/** Where a row belongs in a report. */
public final class RowKinds {
    private RowKinds() {}

    /** Whether it is the difference between two arms. */
    public static boolean isDifference(RowKey key) {
        return key.network().contains(RowKey.MINUS);
    }

    /** Whether it is a crude rate of all ages, to be held against the emergency threshold. */
    public static boolean isCrude(RowKey key) {
        return key.quantity().equals(TargetDefinition.CDR) && key.ages().equals(AgeRange.ALL) && !isDifference(key);
    }

    /** Whether it is one of the death rates by age and sex. */
    public static boolean isRateByAge(RowKey key) {
        return key.quantity().equals(TargetDefinition.DEATH_RATE);
    }

    /** Whether it sums up mortality over all areas and months: any risk but the rates by age, or a count of both sexes. */
    public static boolean isSummary(RowKey key) {
        if (key.quantity().isDhsSummary()) {
            return key.ages().equals(AgeRange.CHILDBEARING);
        }
        boolean total = key.quantity().scale() == TargetDefinition.Scale.COUNT && key.sex() == null;
        return (total || (key.quantity().isRisk() && !isRateByAge(key))) && key.area() == null && key.month() == null;
    }

    /** The lower, the better a headline it makes. A span of ages that is not listed follows the listed ones. */
    public static int rank(TargetDefinition quantity) {
        int place = TargetDefinition.ALL.indexOf(quantity);
        return place >= 0 ? 2 * place : 2 * TargetDefinition.ALL.indexOf(TargetDefinition.CDR) - 1;
    }
}
