package org.netmort.io.table;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The lines of a text file or a sheet, in order. */
interface Lines extends AutoCloseable {
    /** Null at the end. */
    @Nullable
    Line read();

    String name();

    String place(int line);

    Optional<Delimiter> delimiter();

    /** How the file is being read, for the notes. */
    String description();

    @Override
    void close();
}
