package org.netmort.core.table;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a table is: a file, and perhaps one sheet of a workbook or one section of a text file. Some of its columns may be in memory. */
public record TableSource(
        Path file,
        @Nullable String sheet,
        @Nullable Section section,
        @Nullable KeptRows kept) {
    /** Lines that are already in memory, and the number in their file of the first, from 1. */
    public record Section(int firstLine, String text) {}

    public TableSource(Path file, @Nullable String sheet) {
        this(file, sheet, null, null);
    }

    public static TableSource of(Path file) {
        return new TableSource(file, null);
    }

    /** The file is not opened: messages name it, and count lines from {@code firstLine}. */
    public static TableSource lines(Path file, int firstLine, List<String> lines) {
        return new TableSource(file, null, new Section(firstLine, String.join("\n", lines)), null);
    }
}
