package org.netmort.core.table;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.IsoFields;

/** How much of a stored date its format shows, which tells how exactly it was given. */
enum DateDisplay {
    NOT_A_DATE,
    DAY,
    WEEK,
    MONTH,
    QUARTER,
    HALF_YEAR;

    private static final double MOST_DAYS = 3e6;

    /** The text of the day that is so many days after the origin, or of the value itself if that is out of range. */
    String text(LocalDate origin, double days, double value) {
        return Math.abs(days) < MOST_DAYS ? text(origin.plusDays((long) Math.floor(days))) : CellText.plain(value);
    }

    /** A month alone is stored as its first day. Any other day was given in full, whatever the format hides. */
    String text(LocalDate day) {
        return switch (this) {
            case NOT_A_DATE, DAY -> day.toString();
            case MONTH -> day.getDayOfMonth() == 1 ? YearMonth.from(day).toString() : day.toString();
            case WEEK -> day.getYear() + "w" + (day.getDayOfYear() + 6) / 7;
            case QUARTER -> day.getYear() + "q" + day.get(IsoFields.QUARTER_OF_YEAR);
            case HALF_YEAR -> day.getYear() + "h" + (day.getMonthValue() + 5) / 6;
        };
    }
}
