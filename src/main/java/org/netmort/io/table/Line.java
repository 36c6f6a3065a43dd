package org.netmort.io.table;

import java.util.List;
import java.util.stream.IntStream;

/** One record of a text file or one row of a sheet, before it is known to be title, header or data. */
interface Line {
    int number();

    int width();

    /** The trimmed cell; empty past the line's end. */
    String text(int column);

    default double stored(int column) {
        return Double.NaN;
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
