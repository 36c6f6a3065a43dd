package org.netmort.core.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An age as a survey gives it, in years: one age, or a group.
 *
 * @param to exclusive; infinite for an open group, and equal to {@code from} for one age
 */
public record AgeSpan(double from, double to) {
    private static final String AGE = "(\\d{1,3}(?:\\.\\d{1,6})?)";
    private static final Pattern UNIT = Pattern.compile(" ?(?<![a-z])(years? old|years?|yrs?|anos?|ans?|y)\\b");
    private static final Pattern INTERVAL =
            Pattern.compile("([\\[(\\]]) ?" + AGE + " ?[,;] ?(\\d{1,3}(?:\\.\\d{1,6})?|\\+?inf) ?([\\[)\\]])");
    private static final Pattern RANGE = Pattern.compile("(?:de )?(\\d{1,3}) ?(?:[-_\u2010-\u2014]|to|a) ?(\\d{1,3})");
    private static final Pattern OPEN = Pattern.compile(
            "(\\d{1,3}) ?(?:\\+|plus|(?:and|or) (?:over|older|above|more)|(?:et|ou) plus|(?:o )?mas|(?:e|ou) mais)");
    private static final Pattern BOUND =
            Pattern.compile("(<=|\u2264|>=|\u2265|>|<|under|less than|moins de|men(?:os|or|ores) de) ?(\\d{1,3})");
    private static final Pattern INFANT =
            Pattern.compile("(\\d{1,3}) ?(?:(months?|mois|mes(?:es)?)|(weeks?|semaines?|semanas?)|days?|jours?|dias?)");
    private static final int LONGEST = 40;

    public boolean isGroup() {
        return to > from;
    }

    /**
     * Reads 37, 37.5, 6 months, [25,35), 25-34, 25 to 34, 65+ and &lt;5. A bound that is included is a completed year, so
     * 25-34 and [25,34] both end at 35. Empty for any other text.
     */
    public static Optional<AgeSpan> parse(String text) {
        if (text.length() > LONGEST) return Optional.empty();
        String age = UNIT.matcher(CellText.fold(text)).replaceAll("");
        double one = DecimalMark.POINT.parse(age.replace(',', '.'));
        if (one >= 0) return Optional.of(new AgeSpan(one, one));
        Matcher m = INFANT.matcher(CellText.fold(text));
        if (m.matches()) {
            double years =
                    Integer.parseInt(m.group(1)) / (m.group(2) != null ? 12.0 : m.group(3) != null ? 52.0 : 365.0);
            return Optional.of(new AgeSpan(years, years));
        }
        m = INTERVAL.matcher(age);
        if (m.matches()) {
            double from = Double.parseDouble(m.group(2));
            double to = m.group(3).endsWith("inf") ? Double.POSITIVE_INFINITY : Double.parseDouble(m.group(3));
            return group(m.group(1).equals("[") ? from : after(from), m.group(4).equals("]") ? after(to) : to);
        }
        if (m.usePattern(RANGE).matches()) {
            return group(Integer.parseInt(m.group(1)), Integer.parseInt(m.group(2)) + 1.0);
        }
        if (m.usePattern(OPEN).matches()) return group(Integer.parseInt(m.group(1)), Double.POSITIVE_INFINITY);
        if (!m.usePattern(BOUND).matches()) return Optional.empty();
        double bound = Integer.parseInt(m.group(2));
        return switch (m.group(1)) {
            case "<=", "\u2264" -> group(0, bound + 1);
            case ">=", "\u2265" -> group(bound, Double.POSITIVE_INFINITY);
            case ">" -> group(bound + 1, Double.POSITIVE_INFINITY);
            default -> group(0, bound);
        };
    }

    private static double after(double age) {
        return Math.floor(age) + 1;
    }

    private static Optional<AgeSpan> group(double from, double to) {
        return from < to ? Optional.of(new AgeSpan(from, to)) : Optional.empty();
    }
}
