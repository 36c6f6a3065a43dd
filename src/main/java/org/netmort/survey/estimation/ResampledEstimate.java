package org.netmort.survey.estimation;

import java.util.Arrays;

/** A row's estimate, its value in each resample, and what it rests on. */
final class ResampledEstimate {
    static final double[] NO_RESAMPLES = {};

    private final double estimate;
    private final double[] resamples;
    private final double ceiling;
    private final Counts counts;
    private final String note;

    /** The unweighted numbers behind a row. */
    record Counts(int respondents, double deaths, double personDays) {}

    ResampledEstimate(double estimate, double[] resamples, double ceiling, Counts counts, String note) {
        this.estimate = estimate;
        this.resamples = resamples;
        this.ceiling = ceiling;
        this.counts = counts;
        this.note = note;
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

    double estimate() {
        return estimate;
    }

    double[] resamples() {
        return resamples;
    }

    /** The upper limit of a row with no reported death; otherwise NaN. */
    double ceiling() {
        return ceiling;
    }

    boolean hasNoDeaths() {
        return !Double.isNaN(ceiling);
    }

    Counts counts() {
        return counts;
    }

    String note() {
        return note;
    }
}
