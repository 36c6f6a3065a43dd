package org.netmort.weighting;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Iterative proportional fitting to the targets' margins (Deming and Stephan 1940). */
final class Raking implements Fit {
    private static final int MOST_ROUNDS = 1000;
    private static final double TOLERANCE = 1e-10;

    private final CrossTable table;
    private double @Nullable [] start;

    Raking(CrossTable table) {
        this.table = table;
    }

    @Override
    public double[] adjustments(double[] sample, double[] outside) throws WeightingException {
        table.requireSameLevels(sample, outside, TARGETS);
        double[][] wanted = new double[table.variables()][];
        Arrays.setAll(wanted, v -> table.margin(outside, v));
        double[] fitted = sample.clone();
        if (start != null) {
            for (int cell = 0; cell < fitted.length; cell++) fitted[cell] *= start[cell];
        }
        Gap gap = round(fitted, wanted);
        for (int rounds = 1; gap.size() > TOLERANCE; rounds++) {
            if (rounds == MOST_ROUNDS) {
                throw new WeightingException(
                        "Raking does not converge: " + table.label(gap.variable(), gap.level())
                                + " cannot meet its target together with the other margins. Merge categories, or rake on fewer variables.");
            }
            gap = round(fitted, wanted);
        }
        for (int cell = 0; cell < fitted.length; cell++) {
            fitted[cell] = sample[cell] > 0 ? fitted[cell] / sample[cell] : 0;
        }
        if (start == null) start = fitted.clone();
        return fitted;
    }

    /** The level that was furthest from its target. */
    private record Gap(double size, int variable, int level) {}

    private Gap round(double[] fitted, double[][] wanted) {
        Gap widest = new Gap(0, 0, 0);
        for (int v = 0; v < wanted.length; v++) {
            double[] factor = table.margin(fitted, v);
            for (int level = 0; level < factor.length; level++) {
                factor[level] = wanted[v][level] > 0 ? wanted[v][level] / factor[level] : 1;
                double size = Math.abs(factor[level] - 1);
                if (size > widest.size()) widest = new Gap(size, v, level);
            }
            for (int cell = 0; cell < fitted.length; cell++) fitted[cell] *= factor[table.level(cell, v)];
        }
        return widest;
    }
}
