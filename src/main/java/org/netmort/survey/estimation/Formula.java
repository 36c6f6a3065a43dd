package org.netmort.survey.estimation;

import java.util.Arrays;

/** A function of weighted totals, applied to many resamples at once: {@code totals[column][resample]}. The sample is one resample. */
public interface Formula {
    /** Overwrites {@code values} with the value in each resample. */
    void apply(double[][] totals, double[] values);

    /** False only if the value cannot depend on a column, which then need not be tried. */
    default boolean reads(int column) {
        return true;
    }

    /** The value for the sample's totals. */
    default double at(double[] totals) {
        double[][] single = new double[totals.length][];
        Arrays.setAll(single, column -> new double[] {totals[column]});
        double[] value = new double[1];
        apply(single, value);
        return value[0];
    }
}
