package org.netmort.survey.estimation;

import java.util.List;

/** What the estimators make of one or more datasets. The rows' keys and their order depend on the settings, not the sample. */
public record Estimates(List<Estimate> rows, List<Weights> weights) {
    /** How one weighting turned out. The effective size is Kish's, and NaN when the fit failed. */
    public record Weights(String dataset, String weighting, int respondents, double effectiveSize) {}
}
