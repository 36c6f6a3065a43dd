package org.netmort.estimation;

import java.util.stream.IntStream;
import org.netmort.compute.Rows;

/** The weight of a blend's first network, with what the reader should know about it. */
record Theta(double value, String note) {
    /** The weight that gives the blend its least variance over the resamples, clipped to [0, 1]. */
    static Theta estimate(Series first, Series second) {
        if (Double.isNaN(first.estimate())) return new Theta(Double.NaN, first.note());
        if (Double.isNaN(second.estimate())) return new Theta(Double.NaN, second.note());
        double[] a = first.resamples();
        double[] b = second.resamples();
        if (a.length == 0) {
            return new Theta(
                    Double.NaN,
                    "The blend's weights are estimated from resamples, and there are none. Give them under blend.");
        }
        int[] defined = IntStream.range(0, a.length)
                .filter(r -> Double.isFinite(a[r] + b[r]))
                .toArray();
        double meanA = Spread.of(Rows.pick(a, defined)).mean();
        double meanB = Spread.of(Rows.pick(b, defined)).mean();
        double above = 0;
        double below = 0;
        for (int r : defined) {
            double gap = (b[r] - meanB) - (a[r] - meanA);
            above += (b[r] - meanB) * gap;
            below += gap * gap;
        }
        // A network with no death has no variance, and would take all the weight for a rate of zero.
        if (first.hasNoDeaths() || second.hasNoDeaths() || !(below > 0)) {
            double days = first.counts().personDays();
            return new Theta(
                    days / (days + second.counts().personDays()),
                    "The resamples cannot weigh the two networks, so each counts by its share of the person-days.");
        }
        return new Theta(Math.max(0, Math.min(1, above / below)), "");
    }
}
