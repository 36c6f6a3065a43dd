package org.netmort.survey.estimation;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/**
 * A row's estimate, its value in each resample, and what it rests on.
 *
 * @param ceiling the upper limit of a row with no reported death; otherwise NaN
 */
record ResampledEstimate(double estimate, double[] resamples, double ceiling, Counts counts, String note) {
    static final double[] NO_RESAMPLES = {};

    /** The unweighted numbers behind a row. */
    record Counts(int respondents, double deaths, double personDays) {
        /** With another row's, given how the numbers of their respondents combine. */
        Counts plus(Counts other, IntBinaryOperator both) {
            return new Counts(
                    both.applyAsInt(respondents, other.respondents),
                    deaths + other.deaths,
                    personDays + other.personDays);
        }
    }

    static ResampledEstimate failed(Counts counts, String note) {
        return new ResampledEstimate(Double.NaN, NO_RESAMPLES, Double.NaN, counts, note);
    }

    /** {@code a x first + b x second}. */
    static ResampledEstimate combine(
            double a, ResampledEstimate first, double b, ResampledEstimate second, Counts counts, String note) {
        if (Double.isNaN(first.estimate)) return failed(counts, first.note);
        if (Double.isNaN(second.estimate)) return failed(counts, second.note);
        double[] resamples = new double[first.resamples.length];
        for (int r = 0; r < resamples.length; r++) resamples[r] = a * first.resamples[r] + b * second.resamples[r];
        // As in Fay and Feuer (1997), the unseen deaths are put where they would count for most.
        double ceiling = Math.max(a == 0 ? 0 : a * first.ceiling, b == 0 ? 0 : b * second.ceiling);
        return new ResampledEstimate(
                a * first.estimate + b * second.estimate,
                resamples,
                ceiling,
                counts,
                Notes.join(Notes.join(first.note, second.note), note));
    }

    /** Multiplies the estimate and every resample, up to a limit. */
    ResampledEstimate scaled(double factor, double limit) {
        double[] scaled = new double[resamples.length];
        Arrays.setAll(scaled, r -> Math.min(limit, factor * resamples[r]));
        return new ResampledEstimate(Math.min(limit, factor * estimate), scaled, ceiling, counts, note);
    }

    ResampledEstimate noting(String more) {
        return new ResampledEstimate(estimate, resamples, ceiling, counts, Notes.join(note, more));
    }

    boolean hasNoDeaths() {
        return !Double.isNaN(ceiling);
    }
}
