package org.netmort.survey.estimation;

/**
 * An estimate's resamples along its tangent. A resample that nearly empties a denominator gives a huge ratio, and a few
 * such swell the standard deviation far past the estimator's own. The tangent has no such pole.
 */
final class Linearised {
    /** A relative step either way. Slopes are right to about its square. */
    private static final double STEP = 1e-3;

    private final double[] values;

    Linearised(int resamples) {
        values = new double[resamples];
    }

    /** Adds the changes in a formula, scaled to a part of the estimate whose size is {@code part}. */
    void add(double part, Formula formula, double[] sample, double[][] resampled) {
        if (part == 0) return;
        double at = formula.at(sample);
        double[] moved = sample.clone();
        for (int column = 0; column < sample.length; column++) {
            if (!formula.reads(column)) continue;
            moved[column] = sample[column] * (1 + STEP);
            double above = formula.at(moved);
            moved[column] = sample[column] * (1 - STEP);
            double change = (above - formula.at(moved)) / at;
            moved[column] = sample[column];
            if (change != 0) add(part * change / (2 * STEP * sample[column]), resampled[column]);
        }
    }

    private void add(double slope, double[] totals) {
        for (int r = 0; r < values.length; r++) values[r] += slope * totals[r];
    }

    double sd() {
        return ResampleSpread.of(values).sd();
    }
}
