package org.netmort.core.table;

import java.time.LocalDate;
import java.time.YearMonth;

/** A date as exactly as it was given: one day, or a month from its first day to its last. */
public record ReportedDate(LocalDate first, LocalDate last) {
    static ReportedDate of(LocalDate day) {
        return new ReportedDate(day, day);
    }

    static ReportedDate of(YearMonth month) {
        return new ReportedDate(month.atDay(1), month.atEndOfMonth());
    }

    public boolean isMonthOnly() {
        return !first.equals(last);
    }

    /** The day itself, or the 16th of the month (the 15th of February). */
    public LocalDate middle() {
        return first.plusDays((last.toEpochDay() - first.toEpochDay() + 1) / 2);
    }
}
