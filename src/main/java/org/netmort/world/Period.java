package org.netmort.world;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.config.Key;
import org.netmort.demography.Days;

/** The time that the questions cover. The simulation counts days from the last interview, which is day 0. */
public record Period(
        @Key(
                doc = "The calendar months of the reference period. Default: 12, unless recall_start is given.",
                min = 1,
                max = 120,
                shorthand = true)
        @Nullable
        Integer months,

        @Key(doc = "The first day of the recall period, in place of months.") @Nullable
        LocalDate recallStart,

        @Key(doc = "The first day of interviews that are spread over time. Default: all are on the last.") @Nullable
        LocalDate firstInterview,

        @Key(doc = "The last day of interviews, when the population has its stated size.", def = "2025-01-01")
        LocalDate lastInterview) {

    public Period {
        if (months != null && recallStart != null) {
            throw InputException.atKey("months", "give months or recall_start, not both.");
        }
        long days = length(months, recallStart, lastInterview);
        if (months == null && (days < 7 || days > 10 * Days.YEAR)) {
            throw InputException.atKey(
                    "recall_start",
                    "this must be from a week to ten years before last_interview, " + lastInterview + ".");
        }
        long spread = firstInterview == null ? 0 : ChronoUnit.DAYS.between(firstInterview, lastInterview);
        if (spread < 0 || spread >= days) {
            throw InputException.atKey(
                    "first_interview",
                    "this must be after the recall period starts, and no later than last_interview, " + lastInterview
                            + ".");
        }
    }

    private static long length(@Nullable Integer months, @Nullable LocalDate start, LocalDate end) {
        return ChronoUnit.DAYS.between(start != null ? start : end.minusMonths(months == null ? 12 : months), end);
    }

    /** The first day of the period; it runs up to but not including day 0. */
    public int start() {
        return (int) -length(months, recallStart, lastInterview);
    }

    /** The length that the analyst divides by. */
    public double years() {
        return months == null ? -start() / (double) Days.YEAR : months / 12.0;
    }

    public int firstInterviewDay() {
        return firstInterview == null ? 0 : day(firstInterview);
    }

    public boolean isSpread() {
        return firstInterviewDay() < 0;
    }

    public int day(LocalDate date) {
        return (int) ChronoUnit.DAYS.between(lastInterview, date);
    }

    /** The calendar month of a day, counted from that of the last interview. */
    public int month(int day) {
        return Days.centuryMonth(lastInterview.plusDays(day)) - Days.centuryMonth(lastInterview);
    }

    /** The first day of such a month. */
    public int firstDayOf(int month) {
        return day(lastInterview.withDayOfMonth(1).plusMonths(month));
    }

    /** A simulated day as days since 1970. */
    public int epochDay(int day) {
        return (int) lastInterview.toEpochDay() + day;
    }
}
