package org.netmort.io.table;

import java.util.List;
import java.util.Optional;
import org.netmort.io.Numbers;

/** A cursor over the rows of one file format. Faults, those of the disk included, are {@link InputException}s. */
interface Rows extends AutoCloseable {
    List<String> header();

    /** Moves to the next row that holds anything. */
    boolean next();

    /** The cell, trimmed. A stored number is in plain notation, and a stored date in ISO form. */
    String text(int column);

    /** The cell's value where the format stores it as a number; NaN for text, dates and missing values. */
    double stored(int column);

    default Optional<String> label(int column) {
        return Optional.empty();
    }

    int line();

    /** The file, with the sheet if there is one. */
    String name();

    String place(int line);

    /** The character between cells, in a text file. */
    default Optional<Delimiter> delimiter() {
        return Optional.empty();
    }

    List<String> notes();

    static String counted(int count, String kind) {
        return Numbers.count(count) + " " + kind + (count == 1 ? " row" : " rows");
    }

    @Override
    void close();
}
