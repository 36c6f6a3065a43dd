package org.netmort.core.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two ways to write a number: 1,234.5 and 1.234,5. Either may group thousands with spaces or apostrophes. */
enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private static final int LONGEST = 400;

    private final char mark;
    private final Pattern plain;
    private final Pattern grouped;

    DecimalMark(char mark, char thousands) {
        this.mark = mark;
        this.plain = Pattern.compile("[+-]?(\\d++([" + mark + "]\\d*+)?|[" + mark + "]\\d++)([eE][+-]?\\d++)?");
        this.grouped = Pattern.compile("[+-]?[1-9]\\d{0,2}([" + thousands
                + " '\u2019\u00a0\u202f\u2009])\\d{3}(\\1\\d{3})*+([" + mark + "]\\d++)?");
    }

    /** NaN unless the text is a finite number written this way. */
    double parse(String cell) {
        if (cell.length() > LONGEST) return Double.NaN;
        String text = cell.replace('\u2212', '-');
        if (!plain.matcher(text).matches()) {
            Matcher groups = grouped.matcher(text);
            if (!groups.matches()) return Double.NaN;
            text = text.replace(groups.group(1), "");
        }
        double value = Double.parseDouble(text.replace(mark, '.'));
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** The mark that this text proves, by being a number in only one of the two ways. */
    static Optional<DecimalMark> shownBy(String text) {
        if (text.indexOf('.') < 0 && text.indexOf(',') < 0) return Optional.empty();
        boolean point = !Double.isNaN(POINT.parse(text));
        if (point == !Double.isNaN(COMMA.parse(text))) return Optional.empty();
        return Optional.of(point ? POINT : COMMA);
    }
}
