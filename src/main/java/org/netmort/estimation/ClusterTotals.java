package org.netmort.estimation;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.netmort.compute.Groups;
import org.netmort.compute.Ints;
import org.netmort.compute.Rows;
import org.netmort.survey.Design;

/**
 * Each column's totals by cluster and weighting cell, leaving out the zeros. A resample's total is then a sum over
 * clusters, with no pass over respondents.
 */
final class ClusterTotals {
    /** Column c owns entries {@code start[c]} up to {@code start[c + 1]}, in the order of their cells. */
    private final int[] start;

    private final int[] cluster;
    private final int[] cell;
    private final double[] value;

    private ClusterTotals(int[] start, int[] cluster, int[] cell, double[] value) {
        this.start = start;
        this.cluster = cluster;
        this.cell = cell;
        this.value = value;
    }

    int width() {
        return start.length - 1;
    }

    /** Sets {@code out[r]} to a column's total in resample r, where cluster k counts {@code times[k][r]} times. */
    void resample(int column, double[][] times, double[] out) {
        sum(start[column], start[column + 1], times, out);
    }

    /** The same, where each weighting cell is also multiplied by {@code adjustment[cell][r]}. */
    void resample(int column, double[][] times, double[][] adjustment, double[] out) {
        Arrays.fill(out, 0);
        double[] part = new double[out.length];
        int from = start[column];
        while (from < start[column + 1]) {
            int to = from + 1;
            while (to < start[column + 1] && cell[to] == cell[from]) to++;
            sum(from, to, times, part);
            addProducts(out, part, adjustment[cell[from]]);
            from = to;
        }
    }

    private void sum(int from, int to, double[][] times, double[] out) {
        Arrays.fill(out, 0);
        int e = from;
        for (; e + 4 <= to; e += 4) addFour(out, times, e);
        for (; e < to; e++) addOne(out, times[cluster[e]], value[e]);
    }

    // These three loops run along resamples so that the compiler vectorises them. Four clusters at a time save loads
    // and stores.
    private void addFour(double[] out, double[][] times, int e) {
        double[] a = times[cluster[e]];
        double[] b = times[cluster[e + 1]];
        double[] c = times[cluster[e + 2]];
        double[] d = times[cluster[e + 3]];
        double va = value[e];
        double vb = value[e + 1];
        double vc = value[e + 2];
        double vd = value[e + 3];
        for (int r = 0; r < out.length; r++) out[r] += (va * a[r] + vb * b[r]) + (vc * c[r] + vd * d[r]);
    }

    private static void addOne(double[] out, double[] times, double total) {
        for (int r = 0; r < out.length; r++) out[r] += total * times[r];
    }

    private static void addProducts(double[] out, double[] a, double[] b) {
        for (int r = 0; r < out.length; r++) out[r] += a[r] * b[r];
    }

    /** The rows of a sample in the order of weighting cell, then cluster. */
    record Layout(int[] rows, int[] cluster, IntUnaryOperator cell, IntToDoubleFunction weight) {
        static Layout of(Design design, int cells, IntUnaryOperator cell, IntToDoubleFunction weight) {
            int[] cluster = design.cluster();
            int[] byCluster = Groups.of(design.size(), design.stratumOfCluster().length, row -> cluster[row])
                    .items();
            if (cells == 1) return new Layout(byCluster, cluster, cell, weight);
            int[] byCell = Groups.of(byCluster.length, cells, i -> cell.applyAsInt(byCluster[i]))
                    .items();
            return new Layout(Rows.pick(byCluster, byCell), cluster, cell, weight);
        }

        /** The totals of the weights, with one column for each weighting cell. */
        ClusterTotals weightsByCell(int cells) {
            Builder builder = new Builder(this, cells);
            for (int i = 0; i < rows.length; i++) builder.add(cell.applyAsInt(builder.begin(i)), 1);
            return builder.build();
        }
    }

    /** Collects the totals as the rows go by in their layout's order. */
    static final class Builder {
        private final Layout layout;
        private final double[] running;
        private final int[] touched;
        private final boolean[] isTouched;
        private final Ints columns = new Ints();
        private final Ints clusters = new Ints();
        private final Ints cells = new Ints();
        private double[] values = new double[1024];
        private int touchedCount;
        private int cluster;
        private int cell;
        private double weight;

        Builder(Layout layout, int width) {
            this.layout = layout;
            running = new double[width];
            touched = new int[width + 1];
            isTouched = new boolean[width];
        }

        /** Moves to a position in the layout, and returns its row. */
        int begin(int position) {
            int row = layout.rows()[position];
            int nextCell = layout.cell().applyAsInt(row);
            if (layout.cluster()[row] != cluster || nextCell != cell) flush();
            cluster = layout.cluster()[row];
            cell = nextCell;
            weight = layout.weight().applyAsDouble(row);
            return row;
        }

        void add(int column, double amount) {
            running[column] += weight * amount;
            // Written without a branch, which the processor could not predict.
            touched[touchedCount] = column;
            touchedCount += isTouched[column] ? 0 : 1;
            isTouched[column] = true;
        }

        private void flush() {
            for (int i = 0; i < touchedCount; i++) {
                int column = touched[i];
                if (running[column] != 0) {
                    if (columns.size() == values.length) values = Arrays.copyOf(values, 2 * values.length);
                    values[columns.size()] = running[column];
                    columns.add(column);
                    clusters.add(cluster);
                    cells.add(cell);
                }
                running[column] = 0;
                isTouched[column] = false;
            }
            touchedCount = 0;
        }

        ClusterTotals build() {
            flush();
            Groups byColumn = Groups.of(columns.size(), running.length, columns::get);
            int[] order = byColumn.items();
            return new ClusterTotals(
                    byColumn.start(),
                    Rows.pick(clusters.toArray(), order),
                    Rows.pick(cells.toArray(), order),
                    Rows.pick(values, order));
        }
    }
}
