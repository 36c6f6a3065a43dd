package org.netmort.core.table;

import java.util.List;
import java.util.stream.IntStream;

/** One row of a file, before it is known to be title, header or data. */
interface RawRow {
    int number();

    int width();

    /** The trimmed cell; empty past the line's end. */
    String text(int column);

    /** As {@link #text}, but a stored date keeps its time of day. */
    default String exact(int column) {
        return text(column);
    }

    /** The cell's value where the format stores it as a number; NaN for text, dates and missing values. */
    default double stored(int column) {
        return Double.NaN;
    }

    /** The code of a user-defined missing value, whose text is empty; empty for any other cell. */
    default String missingCode(int column) {
        return "";
    }

    /** Whether the cell is a formula whose value was never saved. Its text is then the formula. */
    default boolean isUncalculated(int column) {
        return false;
    }

    default boolean startsQuoted() {
        return false;
    }

    default List<String> texts() {
        return IntStream.range(0, width()).mapToObj(this::text).toList();
    }

    default int filled() {
        return (int) IntStream.range(0, width()).filter(i -> !text(i).isEmpty()).count();
    }

    default boolean isBlankFrom(int column) {
        for (int i = column; i < width(); i++) {
            if (!text(i).isEmpty()) return false;
        }
        return true;
    }
}
