package org.netmort.survey.estimation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.Ints;
import org.netmort.core.compute.Rows;
import org.netmort.survey.Design;

/**
 * Each column's totals by cluster and weighting cell, leaving out the zeros. A resample's total is then a sum over
 * clusters, with no pass over respondents.
 */
final class ClusterTotals {
    private static final int FIRST_CAPACITY = 160;

    private final Layout layout;
    private final int width;
    /** By pair of neighbouring columns, then entry. An entry has a value for each of the two. */
    private final int[][] groups;

    private final double[][] values;
    private final int[] entries;
    private final int[] lastGroup;
    private final @Nullable BitSet[] clustersOf;
    private int group;
    private double weight;

    /** An empty table, to be filled as the rows go by in their layout's order. */
    ClusterTotals(Layout layout, int width) {
        this.layout = layout;
        this.width = width;
        int pairs = (width + 1) / 2;
        groups = new int[pairs][0];
        values = new double[pairs][0];
        entries = new int[pairs];
        clustersOf = new BitSet[width];
        lastGroup = new int[pairs];
        Arrays.fill(lastGroup, -1);
    }

    int width() {
        return width;
    }

    /** Moves to a position in the layout, and returns its row. */
    int begin(int position) {
        int row = layout.rows()[position];
        group = layout.group()[position];
        weight = layout.weight().applyAsDouble(row);
        return row;
    }

    void add(int column, double amount) {
        if (amount == 0) {
            return;
        }
        int pair = column >> 1;
        if (entries[pair] == groups[pair].length) {
            grow(pair);
        }
        // Opens an entry for a new group without a branch, which the processor could not predict.
        entries[pair] += (lastGroup[pair] - group) >>> 31;
        lastGroup[pair] = group;
        int entry = entries[pair] - 1;
        groups[pair][entry] = group;
        values[pair][2 * entry + (column & 1)] += weight * amount;
    }

    /** The clusters that add to a column, once the table is filled. The set is shared. */
    BitSet clusters(int column) {
        BitSet known = clustersOf[column];
        if (known != null) {
            return known;
        }
        int pair = column >> 1;
        long[] words = new long[layout.clusters() / Long.SIZE + 1];
        for (int entry = 0; entry < entries[pair]; entry++) {
            int cluster = layout.cluster()[groups[pair][entry]];
            long magnitude = Double.doubleToRawLongBits(values[pair][2 * entry + (column & 1)]) & Long.MAX_VALUE;
            words[cluster >> 6] |= (-magnitude >>> 63) << cluster;
        }
        BitSet found = BitSet.valueOf(words);
        clustersOf[column] = found;
        return found;
    }

    private void grow(int pair) {
        int capacity = Math.max(FIRST_CAPACITY, 2 * entries[pair]);
        groups[pair] = Arrays.copyOf(groups[pair], capacity);
        values[pair] = Arrays.copyOf(values[pair], 2 * capacity);
    }

    /**
     * Writes the totals of a block of resamples into {@code totals[column]} from {@code offset} on, as far as they fit.
     *
     * @param times what each cluster counts for, by resample
     * @param adjustment what each weighting cell is multiplied by, by resample; null if the weights are not refitted
     */
    void resample(double[][] times, double @Nullable [][] adjustment, double[][] totals, int offset) {
        int block = times[0].length;
        double[][] sums = new double[2][block];
        double[][] part = new double[2][block];
        for (int pair = 0; pair < entries.length; pair++) {
            if (adjustment == null) {
                sum(pair, 0, entries[pair], times, sums);
            } else {
                sumAdjusted(pair, times, adjustment, part, sums);
            }
            for (int column = 2 * pair; column < Math.min(width, 2 * pair + 2); column++) {
                System.arraycopy(
                        sums[column & 1], 0, totals[column], offset, Math.min(block, totals[column].length - offset));
            }
        }
    }

    private void sumAdjusted(int pair, double[][] times, double[][] adjustment, double[][] part, double[][] sums) {
        Arrays.fill(sums[0], 0);
        Arrays.fill(sums[1], 0);
        int from = 0;
        while (from < entries[pair]) {
            int cell = layout.cell()[groups[pair][from]];
            int to = from + 1;
            while (to < entries[pair] && layout.cell()[groups[pair][to]] == cell) {
                to++;
            }
            sum(pair, from, to, times, part);
            addProducts(sums[0], part[0], adjustment[cell]);
            addProducts(sums[1], part[1], adjustment[cell]);
            from = to;
        }
    }

    private void sum(int pair, int from, int to, double[][] times, double[][] sums) {
        Arrays.fill(sums[0], 0);
        Arrays.fill(sums[1], 0);
        int e = from;
        for (; e + 3 <= to; e += 3) {
            addThree(sums[0], sums[1], times, pair, e);
        }
        for (; e < to; e++) {
            addOne(sums[0], sums[1], times(times, pair, e), values[pair][2 * e], values[pair][2 * e + 1]);
        }
    }

    private double[] times(double[][] times, int pair, int entry) {
        return times[layout.cluster()[groups[pair][entry]]];
    }

    // These three loops run along resamples so that the compiler vectorises them. Loads from the cache limit their
    // speed,
    // so the first serves two columns from three clusters at a time. With four, JDK 17 no longer vectorises it.

    private void addThree(double[] x, double[] y, double[][] times, int pair, int e) {
        double[] a = times(times, pair, e);
        double[] b = times(times, pair, e + 1);
        double[] c = times(times, pair, e + 2);

        double[] value = values[pair];
        double xa = value[2 * e];
        double ya = value[2 * e + 1];
        double xb = value[2 * e + 2];
        double yb = value[2 * e + 3];
        double xc = value[2 * e + 4];
        double yc = value[2 * e + 5];

        for (int r = 0; r < x.length; r++) {
            double ar = a[r];
            double br = b[r];
            double cr = c[r];
            x[r] += xa * ar + xb * br + xc * cr;
            y[r] += ya * ar + yb * br + yc * cr;
        }
    }

    private static void addOne(double[] x, double[] y, double[] times, double ofX, double ofY) {
        for (int r = 0; r < x.length; r++) {
            double count = times[r];
            x[r] += ofX * count;
            y[r] += ofY * count;
        }
    }

    private static void addProducts(double[] out, double[] a, double[] b) {
        for (int r = 0; r < out.length; r++) {
            out[r] += a[r] * b[r];
        }
    }

    /**
     * The rows of a sample in the order of weighting cell, then cluster. Rows that share both form a group.
     *
     * @param group the group at each position, rising
     * @param cluster each group's cluster
     * @param cell each group's weighting cell
     */
    record Layout(int clusters, int[] rows, int[] group, int[] cluster, int[] cell, IntToDoubleFunction weight) {
        static Layout of(Design design, int cells, IntUnaryOperator cellOf, IntToDoubleFunction weight) {
            int[] clusterOf = design.cluster();
            int[] byCluster = Groups.of(design.size(), design.stratumOfCluster().length, row -> clusterOf[row])
                    .items();
            int[] rows = cells == 1
                    ? byCluster
                    : Rows.pick(
                            byCluster,
                            Groups.of(byCluster.length, cells, i -> cellOf.applyAsInt(byCluster[i]))
                                    .items());
            int[] group = new int[rows.length];
            Ints clusters = new Ints();
            Ints groupCells = new Ints();
            int cluster = -1;
            int cell = -1;
            for (int i = 0; i < rows.length; i++) {
                if (clusterOf[rows[i]] != cluster || cellOf.applyAsInt(rows[i]) != cell) {
                    cluster = clusterOf[rows[i]];
                    cell = cellOf.applyAsInt(rows[i]);
                    clusters.add(cluster);
                    groupCells.add(cell);
                }
                group[i] = clusters.size() - 1;
            }
            return new Layout(
                    design.stratumOfCluster().length, rows, group, clusters.toArray(), groupCells.toArray(), weight);
        }
    }
}
