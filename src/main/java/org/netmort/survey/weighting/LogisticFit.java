package org.netmort.survey.weighting;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.netmort.core.compute.Groups;

/**
 * Logistic regression of being in the sample rather than the reference sample, on main effects, by Newton's method on
 * the cells' totals. It gives each cell (1 - p) / p.
 */
final class LogisticFit implements Fit {
    private static final int MOST_STEPS = 40;
    private static final int USUAL_STEPS = 15;
    /** Log odds this far from the overall ones, and still moving, mean separation. */
    private static final double EXTREME = 12;
    /** The error left after a Newton step is about the square of the step. */
    private static final double LAST_STEP = 1e-7;

    private static final double LAST_STEP_IN_RESAMPLE = 1e-4;

    private final CrossTable table;
    /** By variable and cell, the coefficient that applies, or {@link #size} for none. The first variable's levels stand in for an intercept. */
    private final int[][] terms;

    private final int size;
    /** For coefficients i and j up to i, group {@code i x size + j} holds the cells that have both. */
    private final Groups shared;

    // Reused from step to step, since fresh memory costs more than the arithmetic.
    private final double[] change;
    private final double[] residual;
    private final double[] variance;
    private final double[][] information;
    private double @Nullable [] start;
    private @Nullable BlockLogisticFit together;

    LogisticFit(CrossTable table) {
        this.table = table;
        int variables = table.variables();
        int cells = table.cells();
        size = 1 + IntStream.range(0, variables).map(v -> table.levels(v) - 1).sum();
        terms = new int[variables][cells];
        int offset = 0;
        for (int v = 0; v < variables; v++) {
            for (int cell = 0; cell < cells; cell++) {
                terms[v][cell] = v == 0 || table.level(cell, v) > 0 ? offset + table.level(cell, v) : size;
            }
            offset += table.levels(v) - 1;
        }
        shared = shared(terms, size);
        change = new double[cells];
        residual = new double[cells];
        variance = new double[cells];
        information = new double[size][size];
    }

    private static Groups shared(int[][] terms, int size) {
        int cells = terms[0].length;
        Groups groups = Groups.of(terms.length * terms.length * cells, size * size, k -> {
            int i = terms[k / cells / terms.length][k % cells];
            int j = terms[k / cells % terms.length][k % cells];
            return j <= i && i < size ? i * size + j : -1;
        });
        return new Groups(
                groups.start(),
                Arrays.stream(groups.items()).map(k -> k % cells).toArray());
    }

    @Override
    public double[] adjustments(double[] sample, double[] outside) throws WeightingException {
        table.requireSameLevels(sample, outside, REFERENCE);
        double lastStep = start == null ? LAST_STEP : LAST_STEP_IN_RESAMPLE;
        double[] beta = start == null ? new double[size] : start.clone();
        if (start == null) {
            Arrays.fill(beta, 0, table.levels(0), overall(sample, outside));
        }
        double[] odds = new double[sample.length];
        setOdds(beta, odds);
        for (int steps = 1; ; steps++) {
            double[] step = newtonStep(sample, outside, odds);
            double longest = longest(step, sample, outside);
            // A long step, shortened so, always raises the likelihood (Sun and Tran-Dinh 2019).
            double damping = longest > 0.5 ? FastMath.log1p(longest) / longest : 1;
            for (int j = 0; j < size; j++) {
                beta[j] += damping * step[j];
            }
            setOdds(beta, odds);
            if (steps > USUAL_STEPS) {
                requireOverlap(sample, outside, odds, steps == MOST_STEPS);
            }
            if (longest < lastStep) {
                break;
            }
        }
        if (start == null) {
            start = beta;
        }
        return odds;
    }

    @Override
    public BitSet adjustTogether(double[][] sample, double[][] outside, double[][] factors) {
        if (start == null || !BlockLogisticFit.suits(table, size)) {
            return new BitSet();
        }
        if (together == null) {
            together = new BlockLogisticFit(terms, start, sample[0].length);
        }
        return together.fit(sample, outside, LAST_STEP_IN_RESAMPLE, factors);
    }

    private static double overall(double[] sample, double[] outside) {
        return FastMath.log(Weights.sum(outside) / Weights.sum(sample));
    }

    /** Each cell's odds against being in the sample, at one exponential for each coefficient. */
    private void setOdds(double[] beta, double[] odds) {
        double[] factor = new double[size + 1];
        for (int j = 0; j < size; j++) {
            factor[j] = FastMath.exp(beta[j]);
        }
        factor[size] = 1;

        Arrays.fill(odds, 1);
        for (int[] term : terms) {
            for (int cell = 0; cell < odds.length; cell++) {
                odds[cell] *= factor[term[cell]];
            }
        }
    }

    private double[] newtonStep(double[] sample, double[] outside, double[] odds) {
        for (int cell = 0; cell < odds.length; cell++) {
            double p = 1 / (1 + odds[cell]);
            residual[cell] = (outside[cell] - sample[cell] * odds[cell]) * p;
            variance[cell] = (outside[cell] + sample[cell]) * p * p * odds[cell];
        }
        double[] score = new double[size];
        for (int i = 0; i < size; i++) {
            score[i] = CrossTable.sum(residual, shared, i * size + i);
            for (int j = 0; j <= i; j++) {
                information[i][j] = CrossTable.sum(variance, shared, i * size + j);
            }
        }
        return Cholesky.solve(information, score);
    }

    /** The largest change that a step makes to the log odds of a cell with anybody in it. */
    private double longest(double[] step, double[] sample, double[] outside) {
        double[] padded = Arrays.copyOf(step, size + 1);
        Arrays.fill(change, 0);
        for (int[] term : terms) {
            for (int cell = 0; cell < change.length; cell++) {
                change[cell] += padded[term[cell]];
            }
        }
        double longest = 0;
        for (int cell = 0; cell < change.length; cell++) {
            if (Math.abs(change[cell]) > longest && sample[cell] + outside[cell] > 0) {
                longest = Math.abs(change[cell]);
            }
        }
        return longest;
    }

    private void requireOverlap(double[] sample, double[] outside, double[] odds, boolean lastChance)
            throws WeightingException {
        double overall = overall(sample, outside);
        int worst = 0;
        double furthest = 0;
        for (int cell = 0; cell < odds.length; cell++) {
            double distance = sample[cell] + outside[cell] > 0 ? Math.abs(FastMath.log(odds[cell]) - overall) : 0;
            if (distance > furthest) {
                furthest = distance;
                worst = cell;
            }
        }
        if (furthest < EXTREME && !lastChance) {
            return;
        }
        throw new WeightingException(
                "The logistic fit does not converge: " + table.label(worst)
                        + " separates the respondents from the reference sample. Merge categories, or weight on fewer variables.");
    }
}
