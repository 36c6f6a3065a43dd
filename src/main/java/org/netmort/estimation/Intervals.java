package org.netmort.estimation;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.util.FastMath;
import org.netmort.io.Numbers;
import org.netmort.methods.Methods;

/** Turns a row's resamples into a standard error and an interval, for one weighting of one survey. */
final class Intervals {
    /** With more than this share of resamples undefined, the rest no longer describe the estimate. */
    private static final double MOST_UNDEFINED = 0.05;
    /** A relative width that is only rounding error. */
    private static final double NO_WIDTH = 1e-10;

    private static final Map<Tail, Double> T_QUANTILES = new ConcurrentHashMap<>();

    private final Methods methods;
    private final double tail;
    private final int degreesOfFreedom;
    private final String refitFailure;
    private final double[] scratch;

    Intervals(Methods methods, int degreesOfFreedom, String refitFailure) {
        this.methods = methods;
        this.degreesOfFreedom = degreesOfFreedom;
        this.refitFailure = refitFailure;
        tail = (1 - methods.confidence()) / 2;
        scratch = new double[methods.bootstrap()];
    }

    /** A standard error and limits; NaN where there are none. */
    record Interval(double se, double lower, double upper, String note) {
        static Interval none(String note) {
            return new Interval(Double.NaN, Double.NaN, Double.NaN, note);
        }
    }

    private record Tail(double share, int degreesOfFreedom) {}

    /** The upper limit of a count seen to be zero: the quantile of a gamma distribution of shape 1. */
    double deathsNotExcluded() {
        return -FastMath.log(tail);
    }

    boolean isUsable(Spread spread) {
        return methods.bootstrap() - spread.count() <= MOST_UNDEFINED * methods.bootstrap();
    }

    /** The interval of a quantity that cannot be negative. */
    Interval of(Series series, boolean probability) {
        if (series.hasNoDeaths()) {
            return new Interval(
                    Double.NaN,
                    0,
                    series.ceiling(),
                    "No death was reported: the upper limit is a gamma limit on the effective count.");
        }
        return interval(series, true, probability);
    }

    /** The interval of a difference. An arm with no death does not vary in resamples, so its own upper limit widens it. */
    Interval ofDifference(Series difference, Series first, Series second) {
        if (!first.hasNoDeaths() && !second.hasNoDeaths()) {
            return interval(difference, false, false);
        }
        double at = difference.estimate();
        Interval plain = first.hasNoDeaths() && second.hasNoDeaths()
                ? new Interval(Double.NaN, at, at, "")
                : interval(difference, false, false);
        if (Double.isNaN(plain.lower())) {
            return plain;
        }
        return new Interval(
                plain.se(),
                second.hasNoDeaths() ? at - FastMath.hypot(at - plain.lower(), second.ceiling()) : plain.lower(),
                first.hasNoDeaths() ? at + FastMath.hypot(plain.upper() - at, first.ceiling()) : plain.upper(),
                Notes.join(plain.note(), "An arm with no reported death widens the interval by its gamma limit."));
    }

    private Interval interval(Series series, boolean positive, boolean probability) {
        Spread spread = Spread.of(series.resamples());
        String note = undefined(spread);
        if (!isUsable(spread)) {
            return Interval.none(note);
        }
        double estimate = series.estimate();
        double lower;
        double upper;
        if (methods.interval() == Methods.Interval.PERCENTILE) {
            Spread.Limits limits = spread.limits(tail, scratch);
            lower = limits.lower();
            upper = limits.upper();
        } else if (!positive || estimate <= 0) {
            lower = estimate - t() * spread.sd();
            upper = estimate + t() * spread.sd();
        } else if (probability) {
            // On the log of the cumulative hazard, which keeps the limits below 1.
            double hazard = -FastMath.log1p(-estimate);
            double factor = FastMath.exp(t() * spread.sd() / ((1 - estimate) * hazard));
            lower = -FastMath.expm1(-hazard / factor);
            upper = -FastMath.expm1(-hazard * factor);
        } else {
            double factor = FastMath.exp(t() * spread.sd() / estimate);
            lower = estimate / factor;
            upper = estimate * factor;
        }
        if (!Double.isFinite(upper - lower)) {
            return Interval.none(Notes.join(note, "No interval: its limits are not finite."));
        }
        if (upper - lower <= NO_WIDTH * Math.abs(estimate)) {
            return Interval.none(Notes.join(
                    note, "No interval: the resamples do not vary, which does not make the estimate exact."));
        }
        return new Interval(spread.sd(), lower, upper, note);
    }

    private String undefined(Spread spread) {
        int undefined = methods.bootstrap() - spread.count();
        if (undefined == 0) {
            return "";
        }
        String count =
                Numbers.count(undefined) + " of " + Numbers.count(methods.bootstrap()) + " resamples give no estimate";
        String note = isUsable(spread) ? count + "; the interval rests on the others." : "No interval: " + count + ".";
        return refitFailure.isEmpty() ? note : note + " In one, the weights could not be refitted. " + refitFailure;
    }

    private double t() {
        return T_QUANTILES.computeIfAbsent(
                new Tail(tail, degreesOfFreedom),
                key -> new TDistribution(null, key.degreesOfFreedom(), 1e-12)
                        .inverseCumulativeProbability(1 - key.share()));
    }
}
