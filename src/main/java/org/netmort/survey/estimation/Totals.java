package org.netmort.survey.estimation;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmort.survey.weighting.ExactSums;
import org.netmort.survey.weighting.Weights;

/**
 * The weighted totals of some columns over the sample, with their unweighted counts.
 *
 * @param respondents how many added to each column
 * @param effectiveFactor the sum of the squares over the sum, of the factors that were tallied; below 1 if people count in part
 */
public record Totals(
        double[] weighted, double[] counts, int[] respondents, Weights.Moments weights, double effectiveFactor) {
    /** Takes one pass over the rows, in memory proportional to the columns. It also fills {@code byCluster}, if given. */
    static Totals of(
            RespondentColumns columns,
            int rows,
            Weights weights,
            Weights.Moments moments,
            @Nullable ClusterTotals byCluster) {
        Pass pass = new Pass(columns.width(), byCluster);
        for (int i = 0; i < rows; i++) {
            pass.row = byCluster == null ? i : byCluster.begin(i);
            pass.weight = weights.of(pass.row);
            if (pass.weight != 0) {
                columns.tally(pass.row, pass);
            }
        }
        return new Totals(
                pass.sums.toArray(), pass.counts, pass.respondents, moments, pass.squaredFactors / pass.factors);
    }

    /** With a second sample's columns after these. The weights and factors described stay this sample's. */
    Totals followedBy(Totals second) {
        return new Totals(
                DoubleStream.concat(Arrays.stream(weighted), Arrays.stream(second.weighted))
                        .toArray(),
                DoubleStream.concat(Arrays.stream(counts), Arrays.stream(second.counts))
                        .toArray(),
                IntStream.concat(Arrays.stream(respondents), Arrays.stream(second.respondents))
                        .toArray(),
                weights,
                effectiveFactor);
    }

    /** The unweighted sum of a column, without the rounding error that fractions of a death leave. */
    public double count(int column) {
        double count = counts[column];
        return count < 1e6 ? Math.rint(count * 1e9) / 1e9 : count;
    }

    private static final class Pass implements RespondentColumns.Sink {
        private final ExactSums sums;
        private final double[] counts;
        private final int[] respondents;
        private final int[] lastRow;
        private final @Nullable ClusterTotals byCluster;
        private int row;
        private double weight;
        private double factors;
        private double squaredFactors;

        Pass(int width, @Nullable ClusterTotals byCluster) {
            sums = new ExactSums(width);
            counts = new double[width];
            respondents = new int[width];
            lastRow = new int[width];
            Arrays.fill(lastRow, -1);
            this.byCluster = byCluster;
        }

        @Override
        public void add(int column, double count, double factor) {
            double value = count * factor;
            sums.add(column, weight * value);
            counts[column] += count;
            factors += value;
            squaredFactors += value * factor;
            respondents[column] += lastRow[column] == row ? 0 : 1;
            lastRow[column] = row;
            if (byCluster != null) {
                byCluster.add(column, value);
            }
        }
    }
}
