package org.netmort.survey.statistics;

import java.util.function.ToDoubleFunction;

/** How a statistic follows its cause, worked on paper. It need only be roughly right, since the fit takes several rounds. */
@FunctionalInterface
public interface Inversion {
    /**
     * The change in the cause, on its scale, that takes the statistic from one value to another.
     *
     * @param fitted the present value of each key that is being fitted; NaN for any other
     */
    double change(double from, double to, ToDoubleFunction<String> fitted);

    static Inversion linear(double slope) {
        return (from, to, fitted) -> (to - from) / slope;
    }

    /** The statistic goes as a power of a cause that is fitted by its log. */
    static Inversion power(double exponent) {
        return (from, to, fitted) -> StrictMath.log(to / from) / exponent;
    }

    /** The statistic is a coefficient of variation, to whose log variance the cause adds. */
    static Inversion spread() {
        return (from, to, fitted) -> Cause.Scale.LOG_VARIANCE.of(to) - Cause.Scale.LOG_VARIANCE.of(from);
    }

    /** The statistic is a relative variance, so that one more than it grows exponentially. Chance can make it negative. */
    static Inversion excess(double slope) {
        return (from, to, fitted) -> (to - from) / slope / (1 + Math.max(0, (from + to) / 2));
    }

    /** The same, where only a part of the cause reaches the statistic. */
    default Inversion weakened(ToDoubleFunction<ToDoubleFunction<String>> part) {
        return (from, to, fitted) -> change(from, to, fitted) / part.applyAsDouble(fitted);
    }
}
