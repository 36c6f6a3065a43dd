package org.netmort.survey.weighting;

/** Weights could not be fitted to a sample. The message names the category at fault and the remedy. */
public final class WeightingException extends Exception {
    private static final long serialVersionUID = 1L;

    WeightingException(String message) {
        // An expected outcome in resamples, where a stack trace would cost more than the fit.
        super(message, null, false, false);
    }
}
