package org.netmort.core.table;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where a table is: a file and, for a workbook with several sheets, the name of one. */
public record TableSource(Path file, @Nullable String sheet) {
    public static TableSource of(Path file) {
        return new TableSource(file, null);
    }
}
