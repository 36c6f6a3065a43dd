package org.netmort.survey.weighting;

/** Turns the cells' totals into a factor for each cell. The first call is on the sample, and later ones start from its result. */
interface Fit {
    String TARGETS = "the targets";
    String REFERENCE = "the reference sample";

    double[] adjustments(double[] sample, double[] outside) throws WeightingException;
}
