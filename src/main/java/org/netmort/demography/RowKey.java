package org.netmort.demography;

import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Names a row of estimates or results.
 *
 * @param network a network's name; {@code a+b} for a blend; {@code a-minus-b} for the difference between two arms
 * @param sex null for both sexes
 * @param ages for 45q15 and 35q15, the span of the probability
 * @param area null for all areas
 * @param month the calendar month of the deaths and exposure; null for the whole period
 */
public record RowKey(
        String estimator,
        String network,
        String weighting,
        TargetDefinition quantity,
        @Nullable Sex sex,
        AgeRange ages,
        @Nullable String area,
        @Nullable YearMonth month) {
    /** Joins the names of two arms in the name of their difference. */
    public static final String MINUS = "-minus-";

    /** Joins the names of two networks in the name of their blend. */
    public static final String PLUS = "+";

    public static final List<String> COLUMNS =
            List.of("estimator", "network", "weighting", "quantity", "sex", "age_from", "age_to", "area", "month");

    /** The values under {@link #COLUMNS}. */
    public List<String> values() {
        return List.of(
                estimator,
                network,
                weighting,
                quantity.label(),
                sex == null ? "all" : sex.label(),
                Integer.toString(ages.from()),
                ages.to() == AgeRange.OPEN ? "" : Integer.toString(ages.to()),
                area == null ? "" : area,
                month == null ? "" : month.toString());
    }

    public RowKey withNetwork(String other) {
        return new RowKey(estimator, other, weighting, quantity, sex, ages, area, month);
    }

    public RowKey withEstimator(String other) {
        return new RowKey(other, network, weighting, quantity, sex, ages, area, month);
    }

    public RowKey withWeighting(String other) {
        return new RowKey(estimator, network, other, quantity, sex, ages, area, month);
    }
}
