package org.netmort.survey.statistics;

import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import org.netmort.survey.Design;

/**
 * A number for each row of a survey, NaN where there is no answer. Spreads are unweighted: they describe people and places,
 * and the weights' own spread is measured apart.
 */
public final class RowValues {
    private final Design design;
    private final double[] values;

    public RowValues(Design design, IntToDoubleFunction value) {
        this.design = design;
        values = new double[design.size()];
        for (int row = 0; row < values.length; row++) values[row] = value.applyAsDouble(row);
    }

    public double at(int row) {
        return values[row];
    }

    public RowValues with(RowValues other, DoubleBinaryOperator join) {
        return new RowValues(design, row -> join.applyAsDouble(values[row], other.values[row]));
    }

    public double mean() {
        return mean(row -> 1);
    }

    public double weightedMean() {
        return mean(row -> design.weights()[row]);
    }

    private double mean(IntToDoubleFunction weight) {
        double sum = 0;
        double weights = 0;
        for (int row = 0; row < values.length; row++) {
            if (Double.isNaN(values[row])) continue;
            sum += weight.applyAsDouble(row) * values[row];
            weights += weight.applyAsDouble(row);
        }
        return sum / weights;
    }

    public double covariance(RowValues other) {
        double own = mean();
        double others = other.mean();
        return with(other, (a, b) -> (a - own) * (b - others)).mean();
    }

    public double cv() {
        double cv = Math.sqrt(covariance(this)) / mean();
        // Equal values differ from their mean by rounding alone.
        return cv < 1e-9 ? 0 : cv;
    }

    /** What these would be if they were in proportion to another number. */
    public RowValues expectedFrom(RowValues size) {
        double rate = with(size, (own, other) -> own + 0 * other).mean()
                / with(size, (own, other) -> other + 0 * own).mean();
        return with(size, (own, other) -> rate * other + 0 * own);
    }

    public RowValues over(double divisor) {
        return new RowValues(design, row -> values[row] / divisor);
    }

    public RowValues minus(RowValues other) {
        return with(other, (a, b) -> a - b);
    }

    /** The covariance of two rows of one cluster, apart from what strata explain. NaN unless clusters hold several rows. */
    public double clusterCovariance() {
        int[] stratumOf = design.stratumOfCluster();
        int strata = 0;
        for (int stratum : stratumOf) strata = Math.max(strata, stratum + 1);
        double[] sums = new double[stratumOf.length];
        double[] squares = new double[stratumOf.length];
        double[] rows = new double[stratumOf.length];
        for (int row = 0; row < values.length; row++) {
            if (Double.isNaN(values[row])) continue;
            sums[design.cluster()[row]] += values[row];
            squares[design.cluster()[row]] += values[row] * values[row];
            rows[design.cluster()[row]]++;
        }
        double[] stratumSums = new double[strata];
        double[] stratumRows = new double[strata];
        double[] clusters = new double[strata];
        for (int c = 0; c < stratumOf.length; c++) {
            stratumSums[stratumOf[c]] += sums[c];
            stratumRows[stratumOf[c]] += rows[c];
            clusters[stratumOf[c]] += rows[c] > 0 ? 1 : 0;
        }
        double products = 0;
        double pairs = 0;
        for (int c = 0; c < stratumOf.length; c++) {
            double peers = clusters[stratumOf[c]];
            if (rows[c] == 0 || peers < 2) continue;
            double mean = stratumSums[stratumOf[c]] / stratumRows[stratumOf[c]];
            double total = sums[c] - rows[c] * mean;
            double own = squares[c] - 2 * mean * sums[c] + rows[c] * mean * mean;
            // A stratum's mean takes up one cluster's worth of the spread.
            products += total * total * peers / (peers - 1) - own;
            pairs += rows[c] * (rows[c] - 1);
        }
        return pairs == 0 ? Double.NaN : products / pairs;
    }
}
