package org.netmort.core.table;

import java.io.Closeable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rows of one file format, in order. Faults, those of the disk included, are InputExceptions. */
interface RowSource extends Closeable {
    /** Null at the end. */
    @Nullable
    RawRow read();

    /** The file, with the sheet if there is one. */
    String name();

    /** How the file is being read, for the notes. */
    String description();

    /** What was skipped when these rows were first read, if they have been. */
    default List<String> earlierNotes() {
        return List.of();
    }

    /** The columns' names, where the format keeps them apart from its rows. */
    default List<String> names() {
        return List.of();
    }

    default ColumnLabels labels(int column) {
        return ColumnLabels.NONE;
    }

    /** The character between cells, in a text file. */
    default Optional<Delimiter> delimiter() {
        return Optional.empty();
    }

    default String place(int row) {
        return name() + (delimiter().isPresent() ? ", line " : ", row ") + row;
    }
}
