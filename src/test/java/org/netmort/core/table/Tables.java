package org.netmort.core.table;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads whole tables for the tests. */
final class Tables {
    private Tables() {}

    static List<String> rows(Path file, String... expected) {
        return rows(TableSource.of(file), expected);
    }

    /** The header and each row, with bars between cells. */
    static List<String> rows(TableSource source, String... expected) {
        try (TableReader table = TableReader.open(source, List.of(expected))) {
            List<String> rows = new ArrayList<>(List.of(String.join("|", table.header())));
            while (table.next()) {
                rows.add(IntStream.range(0, table.header().size())
                        .mapToObj(i -> table.text(new Column(i, "")))
                        .collect(Collectors.joining("|")));
            }
            return rows;
        }
    }

    static <T> List<T> column(Path file, String name, BiFunction<TableReader, Column, T> cell) {
        try (TableReader table = TableReader.open(file, List.of(name))) {
            Column column = table.require(name, "");
            List<T> values = new ArrayList<>();
            while (table.next()) values.add(cell.apply(table, column));
            return values;
        }
    }

    static byte[] fixture(String name) throws IOException {
        try (InputStream in = requireNonNull(Tables.class.getResourceAsStream(name))) {
            return in.readAllBytes();
        }
    }
}
