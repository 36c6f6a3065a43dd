package org.netmort.demography;

import java.time.LocalDate;

/** Time is counted in whole days, 365 to the year. */
public final class Days {
    public static final int YEAR = 365;
    /** Tables by single year of age have this many rows, and the last holds everybody older. */
    public static final int AGES = 128;

    /** A day that was not given. */
    public static final int UNKNOWN = Integer.MIN_VALUE;

    /** Crude death rates are per this many person-days. */
    public static final double CDR_UNIT = 10_000;

    private Days() {}

    /** The days that two spans share, each from its first day up to but not including its last. */
    public static int overlap(int from, int to, int otherFrom, int otherTo) {
        return (int) Math.max(0, (long) Math.min(to, otherTo) - Math.max(from, otherFrom));
    }

    /** Whether a day is known, and earlier than another. */
    public static boolean isBefore(int day, int other) {
        return day != UNKNOWN && day < other;
    }

    /** The century month code of a date, as DHS has it: January 1900 is 1. */
    public static int centuryMonth(LocalDate date) {
        return 12 * (date.getYear() - 1900) + date.getMonthValue();
    }
}
