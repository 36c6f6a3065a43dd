package org.netmort.survey.weighting;

import java.util.Arrays;
import java.util.BitSet;
import org.netmort.survey.Weighting;

/** Turns the cells' totals into their adjustments, in one block of resamples after another. Tables are by cell and resample. */
public final class Refitting {
    private static final double INVERSE_CAP = 5;

    private final Weighting weighting;
    private final Fit fit;
    private final double unit;
    private final double[][] sample;
    private final double[][] outside;
    private final double[][] factors;
    private String firstFailure = "";

    Refitting(Weighting weighting, Fit fit, double unit, double[] outsideTotals, int block) {
        this.weighting = weighting;
        this.fit = fit;
        this.unit = unit;
        sample = new double[outsideTotals.length][block];
        outside = new double[outsideTotals.length][block];
        factors = new double[outsideTotals.length][block];
        for (int cell = 0; cell < outside.length; cell++) Arrays.fill(outside[cell], outsideTotals[cell]);
    }

    /** The adjustments of the sample itself. */
    static double[] once(Weighting weighting, Fit fit, double unit, double[] totals, double[] outside)
            throws WeightingException {
        double[] counts = totals.clone();
        BlockArithmetic.scale(counts, 1 / unit);
        double[] factors = fit.adjustments(counts, outside);
        restrain(weighting, factors, counts);
        BlockArithmetic.scale(factors, 1 / unit);
        return factors;
    }

    /** Where the totals of the starting weights are to be written, before each block is fitted. */
    public double[][] sample() {
        return sample;
    }

    /** The totals of the outside data, to be overwritten if those are resampled too. */
    public double[][] outside() {
        return outside;
    }

    /** Why the weights could not be refitted, in the first resample where they could not; else empty. */
    public String firstFailure() {
        return firstFailure;
    }

    /** The adjustments in the block's first {@code count} resamples, NaN where there are none. The table is reused. */
    public double[][] fit(int count) {
        for (double[] totals : sample) BlockArithmetic.scale(totals, 1 / unit);
        BitSet fitted = fit.adjustTogether(sample, outside, factors);
        boolean restrained = weighting.trim() != null || weighting.method() == Weighting.Method.IPW_INVERSE;
        for (int r = 0; r < count; r++) {
            if (fitted.get(r) && !restrained) continue;
            double[] counts = slice(sample, r);
            double[] own = fitted.get(r) ? slice(factors, r) : singly(counts, slice(outside, r));
            restrain(weighting, own, counts);
            for (int cell = 0; cell < own.length; cell++) factors[cell][r] = own[cell];
        }
        for (double[] cell : factors) BlockArithmetic.scale(cell, 1 / unit);
        return factors;
    }

    private double[] singly(double[] counts, double[] outsideTotals) {
        try {
            return fit.adjustments(counts, outsideTotals);
        } catch (WeightingException e) {
            if (firstFailure.isEmpty()) firstFailure = String.valueOf(e.getMessage());
            double[] none = new double[counts.length];
            Arrays.fill(none, Double.NaN);
            return none;
        }
    }

    private static double[] slice(double[][] table, int r) {
        double[] slice = new double[table.length];
        for (int cell = 0; cell < slice.length; cell++) slice[cell] = table[cell][r];
        return slice;
    }

    /** Turns odds into inverse chances, and trims, as far as the weighting asks. */
    private static void restrain(Weighting weighting, double[] factors, double[] counts) {
        Double trim = weighting.trim();
        if (weighting.method() == Weighting.Method.IPW_INVERSE) {
            for (int cell = 0; cell < factors.length; cell++) factors[cell] += 1;
            BlockArithmetic.scale(factors, 1 / mean(factors, counts));
            if (trim == null) trim = INVERSE_CAP;
        }
        if (trim != null) {
            double mean = mean(factors, counts);
            for (int cell = 0; cell < factors.length; cell++) factors[cell] = Math.min(factors[cell], trim * mean);
            // The sum may stand in for the frame's size, so trimming must not shrink it.
            BlockArithmetic.scale(factors, mean / mean(factors, counts));
        }
    }

    private static double mean(double[] factors, double[] counts) {
        double total = 0;
        for (int cell = 0; cell < factors.length; cell++) total += factors[cell] * counts[cell];
        return total / Weights.sum(counts);
    }
}
