package org.netmort.weighting;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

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
    /** The coefficients that apply to each cell, in rising order. The first variable's levels stand in for an intercept. */
    private final int[][] terms;

    private final int size;
    private double @Nullable [] start;

    LogisticFit(CrossTable table) {
        this.table = table;
        int[] offset = new int[table.variables()];
        int count = table.levels(0);
        for (int v = 1; v < offset.length; v++) {
            offset[v] = count - 1;
            count += table.levels(v) - 1;
        }
        size = count;
        terms = new int[table.cells()][];
        Arrays.setAll(
                terms,
                cell -> IntStream.range(0, offset.length)
                        .filter(v -> v == 0 || table.level(cell, v) > 0)
                        .map(v -> offset[v] + table.level(cell, v))
                        .toArray());
    }

    @Override
    public double[] adjustments(double[] sample, double[] outside) throws WeightingException {
        table.requireSameLevels(sample, outside, REFERENCE);
        double lastStep = start == null ? LAST_STEP : LAST_STEP_IN_RESAMPLE;
        double[] beta = start == null ? new double[size] : start.clone();
        if (start == null) Arrays.fill(beta, 0, table.levels(0), overall(sample, outside));
        double[] odds = odds(beta);
        for (int steps = 1; ; steps++) {
            double[] step = newtonStep(sample, outside, odds);
            double longest = longest(step, sample, outside);
            // A long step, shortened so, always raises the likelihood (Sun and Tran-Dinh 2019).
            double damping = longest > 0.5 ? FastMath.log1p(longest) / longest : 1;
            for (int j = 0; j < size; j++) beta[j] += damping * step[j];
            odds = odds(beta);
            if (steps > USUAL_STEPS) requireOverlap(sample, outside, odds, steps == MOST_STEPS);
            if (longest < lastStep) break;
        }
        if (start == null) start = beta;
        return odds;
    }

    private static double overall(double[] sample, double[] outside) {
        return FastMath.log(Weights.sum(outside) / Weights.sum(sample));
    }

    /** Each cell's odds against being in the sample, at one exponential for each coefficient. */
    private double[] odds(double[] beta) {
        double[] factor = new double[size];
        for (int j = 0; j < size; j++) factor[j] = FastMath.exp(beta[j]);
        double[] odds = new double[terms.length];
        for (int cell = 0; cell < odds.length; cell++) {
            double product = 1;
            for (int j : terms[cell]) product *= factor[j];
            odds[cell] = product;
        }
        return odds;
    }

    private double[] newtonStep(double[] sample, double[] outside, double[] odds) {
        double[] score = new double[size];
        double[][] information = new double[size][size];
        for (int cell = 0; cell < odds.length; cell++) {
            double p = 1 / (1 + odds[cell]);
            double residual = (outside[cell] - sample[cell] * odds[cell]) * p;
            double variance = (outside[cell] + sample[cell]) * p * p * odds[cell];
            int[] own = terms[cell];
            for (int a = 0; a < own.length; a++) {
                score[own[a]] += residual;
                double[] row = information[own[a]];
                for (int b = 0; b <= a; b++) row[own[b]] += variance;
            }
        }
        return Cholesky.solve(information, score);
    }

    /** The largest change that a step makes to the log odds of a cell with anybody in it. */
    private double longest(double[] step, double[] sample, double[] outside) {
        double longest = 0;
        for (int cell = 0; cell < terms.length; cell++) {
            double change = 0;
            for (int j : terms[cell]) change += step[j];
            if (Math.abs(change) > longest && sample[cell] + outside[cell] > 0) longest = Math.abs(change);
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
        if (furthest < EXTREME && !lastChance) return;
        throw new WeightingException(
                "The logistic fit does not converge: " + table.label(worst)
                        + " separates the respondents from the reference sample. Merge categories, or weight on fewer variables.");
    }
}
