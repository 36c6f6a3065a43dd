package org.netmort.survey.estimation;

import java.util.Arrays;

/** The starting weights of a sample by weighting cell and cluster, from which each resample's table of cells is summed. */
final class CellTotals {
    private final int[] cell;
    private final int[] cluster;
    private final double[] weight;

    CellTotals(ClusterTotals.Layout layout) {
        cell = layout.cell();
        cluster = layout.cluster();
        weight = new double[cell.length];
        for (int i = 0; i < layout.rows().length; i++) {
            weight[layout.group()[i]] += layout.weight().applyAsDouble(layout.rows()[i]);
        }
    }

    /** Writes the totals by cell and resample, given what each cluster counts for in each resample. */
    void resample(double[][] times, double[][] totals) {
        for (double[] total : totals) Arrays.fill(total, 0);
        int group = 0;
        while (group < cell.length) {
            if (group + 3 < cell.length && cell[group + 3] == cell[group]) {
                addFour(totals[cell[group]], times, group);
                group += 4;
            } else {
                addOne(totals[cell[group]], times[cluster[group]], weight[group]);
                group++;
            }
        }
    }

    private void addFour(double[] total, double[][] times, int group) {
        double[] a = times[cluster[group]];
        double[] b = times[cluster[group + 1]];
        double[] c = times[cluster[group + 2]];
        double[] d = times[cluster[group + 3]];
        double ofA = weight[group];
        double ofB = weight[group + 1];
        double ofC = weight[group + 2];
        double ofD = weight[group + 3];
        for (int r = 0; r < total.length; r++) {
            total[r] += (ofA * a[r] + ofB * b[r]) + (ofC * c[r] + ofD * d[r]);
        }
    }

    private static void addOne(double[] total, double[] times, double weight) {
        for (int r = 0; r < total.length; r++) total[r] += weight * times[r];
    }
}
