package org.netmort.core.table;

import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a Stata display format says of a variable's dates, all of which count from the start of 1960.
 *
 * @param unit the format's letter, such as d for days, c for milliseconds or m for months
 */
record StataDates(char unit, DateDisplay display) {
    private static final StataDates NONE = new StataDates('g', DateDisplay.NOT_A_DATE);
    private static final LocalDate ORIGIN = LocalDate.of(1960, 1, 1);
    /** Years (%ty) are left out: they are stored as they are written. */
    private static final Pattern FORMAT = Pattern.compile("%-?(?:t([bcCdwmqh])|d)(.*)");

    private static final Pattern SHOWS_MONTH_ONLY = Pattern.compile("[^DdJj]*[MmNn][^DdJj]*");
    private static final int MOST_PERIODS = 400_000;

    static StataDates of(String format) {
        Matcher m = FORMAT.matcher(format);
        if (!m.matches()) return NONE;
        char unit = m.group(1) == null ? 'd' : m.group(1).charAt(0);
        return new StataDates(
                unit,
                switch (unit) {
                    case 'w' -> DateDisplay.WEEK;
                    case 'm' -> DateDisplay.MONTH;
                    case 'q' -> DateDisplay.QUARTER;
                    case 'h' -> DateDisplay.HALF_YEAR;
                    case 'd' -> SHOWS_MONTH_ONLY.matcher(m.group(2)).matches() ? DateDisplay.MONTH : DateDisplay.DAY;
                    default -> DateDisplay.DAY;
                });
    }

    String text(double value) {
        if (unit == 'd') return display.text(ORIGIN, value, value);
        if (unit == 'c' || unit == 'C') return display.text(ORIGIN, value / 86_400_000, value);
        if (!(Math.abs(value) < MOST_PERIODS)) return CellText.plain(value);
        long count = (long) Math.floor(value);
        return switch (unit) {
            // Every year has 52 of Stata's weeks.
            case 'w' -> display.text(ORIGIN.plusYears(Math.floorDiv(count, 52)).plusWeeks(Math.floorMod(count, 52)));
            case 'm' -> display.text(ORIGIN.plusMonths(count));
            case 'q' -> display.text(ORIGIN.plusMonths(3 * count));
            case 'h' -> display.text(ORIGIN.plusMonths(6 * count));
            default -> "day " + count + " of a business calendar";
        };
    }
}
