package org.netmort.spi;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Quantity;
import org.netmort.demography.Sex;

/**
 * An estimator from network reports, as a function of weighted totals. netmort applies it to each network, under each
 * weighting, to the sample, to every bootstrap resample and to a census. One instance serves many threads at once, so it
 * must keep no state.
 */
public interface Estimator {
    /** Its name under {@code estimators} and in the results: lower-case letters, digits and hyphens. */
    String name();

    /** What it estimates from this network; empty if the network cannot feed it. */
    List<Row> rows(Context context);

    /** How many numbers it takes from each respondent. */
    int columns(Context context);

    /** Writes one respondent's numbers, unweighted, into {@code columns}, which arrives full of zeros. */
    void tally(Context context, Answers answers, double[] columns);

    /**
     * One estimate, or NaN if there is none.
     *
     * @param row a position in {@link #rows}
     * @param totals each column's weighted total, with weights that sum to the size of the frame
     */
    double estimate(Context context, int row, double[] totals);

    /**
     * What one estimate is of. This also decides the truth that it is compared with.
     *
     * @param sex null for both sexes
     */
    record Row(Quantity quantity, @Nullable Sex sex, AgeRange ages) {
        public Row {
            requireNonNull(quantity, "quantity");
            requireNonNull(ages, "ages");
        }
    }
}
