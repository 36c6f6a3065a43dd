package org.netmort.survey.loglinear;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;
import org.netmort.core.compute.Rows;
import org.netmort.survey.weighting.Cholesky;

/**
 * A Poisson log-linear model fitted to a table of overlaps, by Newton's method. Empty cells can send terms to infinity. The
 * fit then follows them until the likelihood stops rising, and the other cells may or may not still fix the unlisted deaths.
 */
public final class LogLinearFit {
    private static final int MOST_STEPS = 100;
    private static final int MOST_HALVINGS = 30;
    private static final double SETTLED = 1e-9;
    /** A fitted count below this, in an empty cell, is on its way to zero. */
    private static final double VANISHING = 1e-4;
    /** With cells of weight 1, a term that they fix has a variance far below this, and any other far above. */
    private static final double UNFIXED = 1e5;

    private final ListModel model;
    private final int[] terms;
    private final double[] counts;
    /** The first cell that is fitted to: 0 only if the unlisted deaths are taken as known. */
    private final int first;

    private double[] fitted;
    private double deviance;

    private LogLinearFit(ListModel model, double[] counts, int first) {
        this.model = model;
        this.counts = counts;
        this.first = first;
        terms = model.terms();
        double[] start = cells(cell -> counts[cell] + 0.5);
        double[] coefficients = solve(start, margins(cells(cell -> start[cell] * FastMath.log(start[cell]))));
        fitted = expected(coefficients);
        deviance = deviance(fitted);
        int steps = 0;
        while (steps < MOST_STEPS && improve(coefficients)) {
            steps++;
        }
    }

    public static LogLinearFit of(ListModel model, double[] counts) {
        return new LogLinearFit(model, counts, 1);
    }

    /** The same model's deviance, had the deaths on no list been counted too. */
    double devianceWith(double unlisted) {
        double[] whole = counts.clone();
        whole[0] = unlisted;
        return new LogLinearFit(model, whole, 0).deviance;
    }

    public ListModel model() {
        return model;
    }

    public double listed() {
        return Arrays.stream(counts, 1, counts.length).sum();
    }

    /** Akaike's criterion, with the factorials, as R's glm gives it. */
    public double aic() {
        double saturated = 0;
        for (int cell = 1; cell < counts.length; cell++) {
            double count = counts[cell];
            saturated += count == 0 ? 0 : count * FastMath.log(count) - count - Gamma.logGamma(count + 1);
        }
        return penalisedDeviance() - 2 * saturated;
    }

    /** The criterion less what all models of one table share. */
    double penalisedDeviance() {
        return deviance + 2 * terms.length;
    }

    /** The deaths on no list; NaN if the model makes them infinite, or fits any number of them equally well. */
    public double unlisted() {
        double[] informative = cells(cell -> counts[cell] > 0 || fitted[cell] > VANISHING ? 1 : 0);
        if (interceptColumn(informative)[0] < UNFIXED) {
            return fitted[0];
        }
        return fitted[0] < VANISHING && devianceWith(1) > deviance + 10 * VANISHING ? 0 : Double.NaN;
    }

    /** How much the unlisted deaths rise with one more in each cell. */
    public double[] slopes() {
        if (!(unlisted() > 0)) {
            return new double[counts.length];
        }
        double[] effect = predictor(interceptColumn(cells(cell -> fitted[cell])));
        return cells(cell -> fitted[0] * effect[cell]);
    }

    /** Takes one step, halved until it helps. False once there is nothing more to gain. */
    private boolean improve(double[] coefficients) {
        double[] score = margins(cells(cell -> counts[cell] - fitted[cell]));
        double[] step = solve(cells(cell -> fitted[cell]), score.clone());
        double gain = 0;
        for (int t = 0; t < terms.length; t++) {
            gain += score[t] * step[t];
        }
        double[] tried = new double[terms.length];
        for (int halved = 0; halved < MOST_HALVINGS; halved++) {
            for (int t = 0; t < terms.length; t++) {
                tried[t] = coefficients[t] + Math.scalb(step[t], -halved);
            }
            double[] means = expected(tried);
            double misfit = deviance(means);
            // So near the top, rounding can hide the gain.
            if (misfit <= deviance || (gain < VANISHING && misfit < deviance + VANISHING)) {
                System.arraycopy(tried, 0, coefficients, 0, tried.length);
                fitted = means;
                deviance = misfit;
                return gain > SETTLED;
            }
        }
        return false;
    }

    private double deviance(double[] means) {
        double sum = 0;
        for (int cell = first; cell < counts.length; cell++) {
            double count = counts[cell];
            sum += means[cell] - count + (count == 0 ? 0 : count * FastMath.log(count / means[cell]));
        }
        return 2 * sum;
    }

    private double[] expected(double[] coefficients) {
        double[] means = predictor(coefficients);
        Arrays.setAll(means, cell -> FastMath.exp(means[cell]));
        return means;
    }

    /** For each cell, the sum over the terms that lie within it. */
    private double[] predictor(double[] coefficients) {
        double[] sums = new double[counts.length];
        for (int t = 0; t < terms.length; t++) {
            sums[terms[t]] = coefficients[t];
        }
        for (int bit = 1; bit < sums.length; bit <<= 1) {
            for (int cell = bit; cell < sums.length; cell = (cell + 1) | bit) {
                sums[cell] += sums[cell ^ bit];
            }
        }
        return sums;
    }

    /** For each set of lists, the sum over the cells that hold it. */
    private static double[] supersetSums(double[] values) {
        double[] sums = values.clone();
        for (int bit = 1; bit < sums.length; bit <<= 1) {
            for (int cell = bit; cell < sums.length; cell = (cell + 1) | bit) {
                sums[cell ^ bit] += sums[cell];
            }
        }
        return sums;
    }

    private double[] margins(double[] values) {
        return Rows.pick(supersetSums(values), terms);
    }

    private double[] interceptColumn(double[] weights) {
        double[] unit = new double[terms.length];
        unit[0] = 1;
        return solve(weights, unit);
    }

    /** Solves the normal equations. A slight ridge gives a term that nothing fixes a huge variance, where it would be dropped. */
    private double[] solve(double[] weights, double[] right) {
        double[] sums = supersetSums(weights);
        double[][] information = new double[terms.length][];
        for (int a = 0; a < terms.length; a++) {
            information[a] = new double[a + 1];
            for (int b = 0; b < a; b++) {
                information[a][b] = sums[terms[a] | terms[b]];
            }
            information[a][a] = sums[terms[a]] * (1 + 2e-11) + 1e-12;
        }
        return Cholesky.solve(information, right);
    }

    /** A value for each cell that is fitted to, and 0 for any other. */
    private double[] cells(IntToDoubleFunction value) {
        double[] values = new double[counts.length];
        for (int cell = first; cell < values.length; cell++) {
            values[cell] = value.applyAsDouble(cell);
        }
        return values;
    }
}
