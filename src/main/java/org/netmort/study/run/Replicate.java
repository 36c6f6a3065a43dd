package org.netmort.study.run;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.netmort.demography.RowKey;
import org.netmort.study.testbed.Target;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.estimation.Estimates;

/**
 * The estimates of one survey, in the order of the census's targets. A row that failed is NaN throughout.
 *
 * @param numbers for each row: the estimate, its standard error, and its lower and upper limits
 * @param failures why each failed row has no estimate, by row
 */
public record Replicate(int number, double[] numbers, Map<Integer, String> failures, List<Estimates.Weights> weights) {
    public static final int PER_ROW = 4;

    static Replicate of(int number, List<Target> targets, Estimates estimates) {
        List<Estimate> rows = estimates.rows();
        Map<RowKey, Estimate> byKey = new HashMap<>();
        double[] numbers = new double[PER_ROW * targets.size()];
        Arrays.fill(numbers, Double.NaN);
        Map<Integer, String> failures = new TreeMap<>();
        for (int r = 0; r < targets.size(); r++) {
            RowKey key = targets.get(r).key();
            boolean inPlace = r < rows.size() && rows.get(r).key().equals(key);
            if (!inPlace && byKey.isEmpty()) {
                rows.forEach(row -> byKey.put(row.key(), row));
            }
            Estimate row = inPlace ? rows.get(r) : byKey.get(key);
            if (row == null || !Double.isFinite(row.estimate())) {
                failures.put(
                        r,
                        row == null
                                ? "The survey had nothing for this row."
                                : row.note().isEmpty() ? "The estimate was not a number." : row.note());
                continue;
            }
            numbers[PER_ROW * r] = row.estimate();
            numbers[PER_ROW * r + 1] = finite(row.se());
            numbers[PER_ROW * r + 2] = finite(row.lower());
            numbers[PER_ROW * r + 3] = finite(row.upper());
        }
        return new Replicate(number, numbers, failures, estimates.weights());
    }

    /** replicates.csv holds no infinities, and scoring it must give the run's own results. */
    public static double finite(double value) {
        return Double.isFinite(value) ? value : Double.NaN;
    }

    public double estimate(int row) {
        return numbers[PER_ROW * row];
    }

    public double se(int row) {
        return numbers[PER_ROW * row + 1];
    }

    public double lower(int row) {
        return numbers[PER_ROW * row + 2];
    }

    public double upper(int row) {
        return numbers[PER_ROW * row + 3];
    }
}
