package org.netmort.estimation;

import java.util.Arrays;

/** A function of weighted totals, applied to many resamples at once: {@code totals[column][resample]}. The sample is one resample. */
interface Formula {
    double[] apply(double[][] totals);

    /** The value for the sample's totals. */
    default double at(double[] totals) {
        double[][] single = new double[totals.length][];
        Arrays.setAll(single, column -> new double[] {totals[column]});
        return apply(single)[0];
    }
}
