package org.netmort.survey.weighting;

import java.util.BitSet;

/** Turns the cells' totals into a factor for each cell. The first call is on the sample, and later ones start from its result. */
interface Fit {
    String TARGETS = "the targets";
    String REFERENCE = "the reference sample";

    double[] adjustments(double[] sample, double[] outside) throws WeightingException;

    /**
     * Fits at once as many of a block's resamples as it can, and says which. The rest are left to be fitted singly. All
     * three tables are by cell and resample, and every block is as long as the first.
     */
    default BitSet adjustTogether(double[][] sample, double[][] outside, double[][] factors) {
        return new BitSet();
    }
}
