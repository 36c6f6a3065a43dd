package org.netmort.core.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;

/** Reads a table's text cells as numbers. What "1,234" means is settled by the rest of the table, or not at all. */
final class NumberCells {
    private static final int EXACT_DIGITS = 15;

    private final RowCursor rows;
    private final Supplier<RowCursor> again;
    private final @Nullable DecimalMark[] used;
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<Set<DecimalMark>> shown = new ArrayList<>();
    private final Set<DecimalMark> shownAnywhere = EnumSet.noneOf(DecimalMark.class);

    NumberCells(RowCursor rows, Supplier<RowCursor> again) {
        this.rows = rows;
        this.again = again;
        this.used = new DecimalMark[rows.header().size()];
    }

    double read(Column column, String text, Function<String, InputException> fault) {
        long whole = digits(text);
        if (whole >= 0) return (double) whole;
        DecimalMark before = used[column.index()];
        double value = before == null ? Double.NaN : before.parse(text);
        if (!Double.isNaN(value)) return value;

        double point = DecimalMark.POINT.parse(text);
        double comma = DecimalMark.COMMA.parse(text);
        if (Double.isNaN(point) && Double.isNaN(comma)) {
            throw fault.apply(CellText.quoted(text)
                    + " is not a number. Write a plain number, or leave the cell empty if it is missing.");
        }
        if (point == comma) return point;
        if (before != null) {
            throw fault.apply(CellText.quoted(text) + " is not written like the numbers above it, which have a decimal "
                    + before.name().toLowerCase(Locale.ROOT)
                    + ". Use one decimal mark in the column, and no thousands separator.");
        }
        DecimalMark mark = DecimalMark.shownBy(text)
                .or(() -> settle(column, text))
                .orElseThrow(
                        () -> fault.apply(CellText.quoted(text) + " could be " + Numbers.full(Math.min(point, comma))
                                + " or " + Numbers.full(Math.max(point, comma))
                                + ", and the other numbers do not show which. Remove thousands separators, or add a zero after the decimals ("
                                + text + "0)."));
        used[column.index()] = mark;
        if (mark == DecimalMark.COMMA) notes.add("read numbers with decimal commas");
        else if (text.contains(",")) {
            notes.add("read commas in '" + column.name() + "' as thousands separators");
        }
        return mark.parse(text);
    }

    /** Most cells of a survey are small whole numbers; -1 for anything else. */
    private static long digits(String text) {
        if (text.length() > EXACT_DIGITS) return -1;
        long value = 0;
        for (int i = 0; i < text.length(); i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) return -1;
            value = 10 * value + digit;
        }
        return value;
    }

    private Optional<DecimalMark> settle(Column column, String text) {
        Delimiter delimiter = rows.source().delimiter().orElse(null);
        boolean hasPoint = text.contains(".");
        if (hasPoint && delimiter == Delimiter.COMMA) return Optional.of(DecimalMark.POINT);
        if (shown.isEmpty()) survey();
        Set<DecimalMark> own = shown.get(column.index());
        if (!own.isEmpty()) return own.size() == 1 ? own.stream().findFirst() : Optional.empty();
        if (shownAnywhere.isEmpty() && hasPoint && delimiter != Delimiter.SEMICOLON) {
            return Optional.of(DecimalMark.POINT);
        }
        if (shownAnywhere.size() != 1) return Optional.empty();
        // Other columns may hold codes such as 1.2 or lists such as 1,2. They are trusted to say that this mark is
        // decimal, but to multiply by a thousand only where the delimiter agrees with them.
        DecimalMark mark = shownAnywhere.iterator().next();
        boolean decimal = hasPoint == (mark == DecimalMark.POINT);
        boolean agrees = delimiter == (mark == DecimalMark.POINT ? Delimiter.COMMA : Delimiter.SEMICOLON);
        return agrees || (decimal && delimiter != Delimiter.COMMA) ? Optional.of(mark) : Optional.empty();
    }

    private void survey() {
        for (int i = 0; i < used.length; i++) shown.add(EnumSet.noneOf(DecimalMark.class));
        try (RowCursor all = again.get()) {
            while (all.next()) {
                for (int i = 0; i < used.length; i++) {
                    if (Double.isNaN(all.row().stored(i))) {
                        DecimalMark.shownBy(all.row().text(i)).ifPresent(shown.get(i)::add);
                    }
                }
            }
        }
        shown.forEach(shownAnywhere::addAll);
    }

    Set<String> notes() {
        return notes;
    }
}
