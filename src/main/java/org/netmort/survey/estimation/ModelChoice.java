package org.netmort.survey.estimation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a row's estimate and limits from a model that the sample itself selects, which no fixed formula can. */
public interface ModelChoice {
    /** The chosen model, and then others up to about {@code most} in all. */
    Outcome among(Basis basis, int most);

    /**
     * What the models are fitted to.
     *
     * @param resampled the totals by column and resample; null if there are no resamples
     * @param t the quantile for limits that rest on those
     */
    record Basis(Totals totals, double @Nullable [][] resampled, double t) {}

    /** The models, the chosen one first, and a sentence on how it was chosen. */
    record Outcome(String how, List<Candidate> candidates) {
        public static Outcome none(String why) {
            return new Outcome("", List.of(Candidate.without("", Double.NaN, why)));
        }
    }

    /** What one model gives. A number that could not be had is NaN. */
    record Candidate(String model, double aic, double estimate, double se, double lower, double upper, String note) {
        public static Candidate without(String model, double aic, String why) {
            return new Candidate(model, aic, Double.NaN, Double.NaN, Double.NaN, Double.NaN, why);
        }
    }
}
