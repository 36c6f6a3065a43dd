package org.netmort.survey.estimation;

import java.util.stream.IntStream;
import org.netmort.core.compute.Rows;

/**
 * The weight of a blend's first network, with what the reader should know about it.
 *
 * @param looseness for a weight fitted to the resamples, the blend's variance over that of the gap between the networks;
 *     otherwise NaN
 */
record BlendWeight(double value, double looseness, String note) {
    BlendWeight(double value, String note) {
        this(value, Double.NaN, note);
    }

    /**
     * Allows for having fitted the weight. It is the slope of a regression over clusters, and the blend is that
     * regression's prediction where the networks agree: so one degree of freedom is spent, and the slope's error counts
     * in proportion to the gap between the two rates.
     *
     * @param fittedOn the degrees of freedom of the overall rates
     */
    Intervals.Precision widen(Intervals.Precision fixed, double gap, int fittedOn) {
        if (Double.isNaN(looseness)) return fixed;
        int left = Math.max(1, fittedOn - 1);
        double variance = (fixed.se() * fixed.se() * fittedOn + gap * gap * looseness) / left;
        return new Intervals.Precision(
                Math.sqrt(variance), fixed.nextDeath(), Math.min(left, fixed.degreesOfFreedom()));
    }

    /** The weight that gives the blend its least variance over the resamples, clipped to [0, 1]. */
    static BlendWeight estimate(ResampledEstimate first, ResampledEstimate second) {
        if (Double.isNaN(first.estimate())) return new BlendWeight(Double.NaN, first.note());
        if (Double.isNaN(second.estimate())) return new BlendWeight(Double.NaN, second.note());
        double[] a = first.resamples();
        double[] b = second.resamples();
        if (a.length == 0) {
            return new BlendWeight(
                    Double.NaN,
                    "The blend's weights are estimated from resamples, and there are none. Give them under blend.");
        }
        int[] defined = IntStream.range(0, a.length)
                .filter(r -> Double.isFinite(a[r] + b[r]))
                .toArray();
        double meanA = ResampleSpread.of(Rows.pick(a, defined)).mean();
        double meanB = ResampleSpread.of(Rows.pick(b, defined)).mean();
        double above = 0;
        double below = 0;
        double squares = 0;
        for (int r : defined) {
            double gap = (b[r] - meanB) - (a[r] - meanA);
            above += (b[r] - meanB) * gap;
            below += gap * gap;
            squares += (b[r] - meanB) * (b[r] - meanB);
        }
        // A network with no death has no variance, and would take all the weight for a rate of zero.
        if (first.hasNoDeaths() || second.hasNoDeaths() || !(below > 0)) {
            double days = first.counts().personDays();
            return new BlendWeight(
                    days / (days + second.counts().personDays()),
                    "The resamples cannot weigh the two networks, so each counts by its share of the person-days.");
        }
        double theta = Math.max(0, Math.min(1, above / below));
        return new BlendWeight(theta, Math.max(0, (squares - 2 * theta * above) / below + theta * theta), "");
    }
}
