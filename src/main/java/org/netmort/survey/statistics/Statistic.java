package org.netmort.survey.statistics;

import org.jspecify.annotations.Nullable;

/**
 * One measure of a survey.
 *
 * @param value NaN if this survey cannot give it
 * @param fitted whether a twin is made to match it, by a cause or by copying it. If not, the twin predicts it
 */
public record Statistic(
        String name,
        double value,
        boolean fitted,
        @Nullable Cause cause,
        @Nullable Inversion inversion) {
    public static Statistic predicted(String name, double value) {
        return new Statistic(name, value, false, null, null);
    }

    /** One that the starting scenario takes from the survey. */
    public static Statistic copied(String name, double value) {
        return new Statistic(name, value, true, null, null);
    }

    /** With no cause to move it, it is predicted. */
    public static Statistic fitted(String name, double value, @Nullable Cause cause, Inversion inversion) {
        return new Statistic(name, value, cause != null, cause, inversion);
    }

    public Statistic of(String subject) {
        return new Statistic(subject + ": " + name, value, fitted, cause, inversion);
    }
}
