package org.netmort.core;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as text, the same in every locale and on every JDK. NaN and infinities are missing values. */
public final class Numbers {
    private Numbers() {}

    /** The shortest text that reads back as the same double; empty when missing. */
    public static String full(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        // Double.toString chooses other digits from JDK 19 on.
        return NumberOutput.toString(value, true);
    }

    /** Rounded to significant digits for people to read; empty when missing. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "";
        }
        if (value == 0) {
            return "0";
        }
        if (Math.abs(value) >= Math.pow(10, digits)) {
            return count(value);
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
        return rounded.setScale(rounded.scale() + digits - rounded.precision()).toPlainString();
    }

    public static String three(double value) {
        return significant(value, 3);
    }

    /** A number that the user gave, without the noise of any arithmetic on it. */
    public static String given(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(10))
                .stripTrailingZeros()
                .toPlainString();
    }

    public static String givenPercent(double share) {
        return given(100 * share) + "%";
    }

    /** A whole number with thousands separated. */
    public static String count(double value) {
        return Double.isFinite(value) ? count(Math.round(value)) : "";
    }

    public static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** A share as a percentage with one decimal. */
    public static String percent(double share) {
        return Double.isFinite(share) ? String.format(Locale.ROOT, "%.1f%%", 100 * share) : "";
    }

    /** A relative change as a percentage with its sign. */
    public static String signedPercent(double change) {
        if (Math.abs(change) < 0.0005) {
            return "0.0%";
        }
        return (change > 0 && Double.isFinite(change) ? "+" : "") + percent(change);
    }
}
