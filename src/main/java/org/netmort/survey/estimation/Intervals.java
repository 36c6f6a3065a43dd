package org.netmort.survey.estimation;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.util.FastMath;
import org.netmort.core.Numbers;
import org.netmort.demography.TargetDefinition.Scale;
import org.netmort.survey.Methods;
import org.netmort.survey.estimation.ResampleSpread.Limits;

/** Turns a row's resamples into a standard error and an interval, for one weighting of one survey. */
final class Intervals {
    /** With more than this share of resamples undefined, the rest no longer describe the estimate. */
    private static final double MOST_UNDEFINED = 0.05;
    /** A relative width that is only rounding error. */
    private static final double NO_WIDTH = 1e-10;

    /** With fewer reported deaths, limits are never inside the exact Poisson ones. */
    private static final int FEWEST_FOR_MID_P = 5;

    private static final Map<Tail, Double> T_QUANTILES = new ConcurrentHashMap<>();

    private final Methods methods;
    private final double tail;
    private final GammaQuantile lowerGamma;
    private final GammaQuantile upperGamma;
    private final String refitFailure;
    private final double[] scratch;

    Intervals(Methods methods, String refitFailure) {
        this.methods = methods;
        this.refitFailure = refitFailure;
        tail = (1 - methods.confidence()) / 2;
        lowerGamma = new GammaQuantile(tail);
        upperGamma = new GammaQuantile(1 - tail);
        scratch = new double[methods.bootstrap()];
    }

    /** A standard error and limits; NaN where there are none. */
    record Interval(double se, double lower, double upper, String note) {
        static Interval none(String note) {
            return new Interval(Double.NaN, Double.NaN, Double.NaN, note);
        }
    }

    /**
     * What limits rest on, beside the resamples.
     *
     * @param se a standard error to use in place of theirs; NaN for none
     * @param nextDeath what one more death of effective weight would add to the estimate; 0 to take it as like those seen
     */
    record Precision(double se, double nextDeath, int degreesOfFreedom) {
        static Precision ofResamples(int degreesOfFreedom) {
            return new Precision(Double.NaN, 0, degreesOfFreedom);
        }
    }

    /** Finds limits from a standard error and a quantile of t. */
    private interface LimitsRule {
        Limits at(double se, double t);
    }

    private record Tail(double share, int degreesOfFreedom) {}

    /** The upper limit of a count seen to be zero: the quantile of a gamma distribution of shape 1. */
    double deathsNotExcluded() {
        return -FastMath.log(tail);
    }

    boolean isUsable(ResampleSpread spread) {
        return methods.bootstrap() - spread.count() <= MOST_UNDEFINED * methods.bootstrap();
    }

    /** The interval of a quantity that cannot be negative. */
    Interval of(ResampledEstimate series, Scale scale, Precision precision) {
        if (series.hasNoDeaths()) {
            return new Interval(
                    Double.NaN,
                    0,
                    series.ceiling(),
                    "No death was reported: the upper limit is a gamma limit on the effective count.");
        }
        return interval(
                series,
                precision,
                (se, t) -> limits(
                        series.estimate(),
                        se,
                        precision.nextDeath(),
                        series.counts().deaths(),
                        scale,
                        t));
    }

    /** The interval of a difference. An arm with no death does not vary in resamples, so its own upper limit widens it. */
    Interval ofDifference(
            ResampledEstimate difference, ResampledEstimate first, ResampledEstimate second, Precision precision) {
        double at = difference.estimate();
        Interval plain = first.hasNoDeaths() && second.hasNoDeaths()
                ? new Interval(Double.NaN, at, at, "")
                : interval(difference, precision, (se, t) -> symmetric(at, se, t));
        if (Double.isNaN(plain.lower()) || !(first.hasNoDeaths() || second.hasNoDeaths())) {
            return plain;
        }
        return new Interval(
                plain.se(),
                second.hasNoDeaths() ? at - FastMath.hypot(at - plain.lower(), second.ceiling()) : plain.lower(),
                first.hasNoDeaths() ? at + FastMath.hypot(plain.upper() - at, first.ceiling()) : plain.upper(),
                Notes.join(plain.note(), "An arm with no reported death widens the interval by its gamma limit."));
    }

    private Interval interval(ResampledEstimate series, Precision precision, LimitsRule rule) {
        ResampleSpread spread = ResampleSpread.of(series.resamples());
        String note = undefined(spread);
        if (!isUsable(spread)) {
            return Interval.none(note);
        }
        double estimate = series.estimate();
        double se = Double.isNaN(precision.se()) ? spread.sd() : precision.se();
        Limits limits = methods.interval() == Methods.Interval.PERCENTILE
                ? spread.limits(tail, scratch)
                : rule.at(se, t(precision.degreesOfFreedom()));
        double lower = limits.lower();
        double upper = limits.upper();
        if (!Double.isFinite(upper - lower)) {
            return Interval.none(Notes.join(note, "No interval: its limits are not finite."));
        }
        if (Math.min(upper - lower, spread.sd()) <= NO_WIDTH * Math.abs(estimate)) {
            return Interval.none(Notes.join(
                    note, "No interval: the resamples do not vary, which does not make the estimate exact."));
        }
        return new Interval(spread.sd(), lower, upper, note);
    }

    private static Limits symmetric(double estimate, double se, double t) {
        return new Limits(estimate - t * se, estimate + t * se);
    }

    private Limits limits(double estimate, double se, double nextDeath, double deaths, Scale kind, double t) {
        if (estimate <= 0) {
            return symmetric(estimate, se, t);
        }
        if (kind == Scale.PROBABILITY || kind == Scale.SHARE) {
            // On the cumulative hazard, which keeps the limits below 1.
            Limits hazard = limits(
                    -FastMath.log1p(-estimate), se / (1 - estimate), nextDeath / (1 - estimate), deaths, Scale.RATE, t);
            return new Limits(-FastMath.expm1(-hazard.lower()), -FastMath.expm1(-hazard.upper()));
        }
        // A degree, or a plugin's row, has no count of deaths to rest a gamma interval on.
        if (methods.interval() == Methods.Interval.LOG_T || Double.isNaN(deaths)) {
            double factor = FastMath.exp(t * se / estimate);
            return new Limits(estimate / factor, estimate * factor);
        }
        // The effective count of Korn and Graubard (1998).
        double root = estimate / se * upperGamma.normal() / t;
        double count = Math.min(deaths, root * root);
        // Exact limits allow for a whole death either way, and so cover too often. Mid-p limits allow for half of one.
        // Only the lower limit is eased, as most misses are of rates above the upper.
        boolean eased = methods.interval() == Methods.Interval.ADJUSTED_GAMMA && deaths >= FEWEST_FOR_MID_P;
        double halfDeath = eased ? count / deaths / 2 : 0;
        double each = estimate / count;
        // As in Fay and Feuer (1997): the deaths that were seen may all have been light ones.
        double next = Math.max(each, nextDeath);
        double scale = (estimate * each + next * next) / (estimate + next);
        return new Limits(each * lowerGamma.at(count + halfDeath), scale * upperGamma.at((estimate + next) / scale));
    }

    private String undefined(ResampleSpread spread) {
        int undefined = methods.bootstrap() - spread.count();
        if (undefined == 0) {
            return "";
        }
        String count =
                Numbers.count(undefined) + " of " + Numbers.count(methods.bootstrap()) + " resamples give no estimate";
        String note = isUsable(spread) ? count + "; the interval rests on the others." : "No interval: " + count + ".";
        return refitFailure.isEmpty() ? note : note + " In one, the weights could not be refitted. " + refitFailure;
    }

    double t(int degreesOfFreedom) {
        return T_QUANTILES.computeIfAbsent(
                new Tail(tail, degreesOfFreedom),
                key -> new TDistribution(null, key.degreesOfFreedom(), 1e-12)
                        .inverseCumulativeProbability(1 - key.share()));
    }
}
