package org.netmort.survey.statistics;

import java.util.function.DoubleUnaryOperator;
import org.netmort.core.config.KeyValues;

/**
 * A number of a scenario that a twin may fit. Statistics that name the same key pool their evidence about it.
 *
 * @param usual what a weak statistic is pulled toward, unless the starting scenario has a value of its own
 * @param doubt how far populations are taken to differ from that, as a standard deviation on the scale
 * @param alongside dotted keys that must be written with it
 */
public record Cause(
        String key, Scale scale, double usual, double doubt, double least, double most, KeyValues alongside) {
    /** The doubt about what a survey shows well enough, or what has no usual value. */
    public static final double UNKNOWN = 10;

    /** Where a cause acts about linearly. */
    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    public enum Scale {
        PLAIN(value -> value, x -> x),
        LOG(StrictMath::log, StrictMath::exp),

        /** For a key that takes whole numbers. */
        LOG_OF_COUNT(StrictMath::log, x -> Math.rint(StrictMath.exp(x))),

        SQUARE(value -> value * value, Math::sqrt),

        /** For a coefficient of variation, the variance of the log. Those of independent factors add up. */
        LOG_VARIANCE(cv -> StrictMath.log1p(cv * cv), x -> Math.sqrt(StrictMath.expm1(x))),

        /** For the standard deviation of a log, the square of the coefficient of variation. */
        RELATIVE_VARIANCE(sd -> StrictMath.expm1(sd * sd), x -> Math.sqrt(StrictMath.log1p(x)));

        private final DoubleUnaryOperator to;
        private final DoubleUnaryOperator from;

        Scale(DoubleUnaryOperator to, DoubleUnaryOperator from) {
            this.to = to;
            this.from = from;
        }

        public double of(double value) {
            return to.applyAsDouble(value);
        }

        public double value(double scaled) {
            return from.applyAsDouble(scaled);
        }
    }

    public Cause(String key, Scale scale, double usual, double doubt, double least, double most) {
        this(key, scale, usual, doubt, least, most, new KeyValues());
    }

    /** A coefficient of variation. */
    public static Cause spread(String key, double usual, double doubt, double most) {
        return new Cause(key, Scale.LOG_VARIANCE, usual, doubt, 0, most);
    }

    /** A level that the starting scenario has set roughly. */
    public static Cause level(String key, double usual, double least, double most) {
        return new Cause(key, Scale.LOG, usual, UNKNOWN, least, most);
    }

    public Cause atMost(double limit) {
        return new Cause(key, scale, usual, doubt, least, limit, alongside);
    }

    public Cause with(KeyValues keys) {
        return new Cause(key, scale, usual, doubt, least, most, keys);
    }
}
