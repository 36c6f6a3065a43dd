package org.netmort.core.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Some columns of a wide table, read once and kept in memory at four bytes a cell, for a caller that needs several
 * passes. Asking for any other column costs a pass over the file, and gives the same as ever.
 */
public final class KeptRows {
    private record Value(String text, double stored, String missingCode, boolean uncalculated) {
        static Value of(RawRow row, int c) {
            return new Value(row.text(c), row.stored(c), row.missingCode(c), row.isUncalculated(c));
        }
    }

    private record Kept(int number, Value[] cells) {}

    private final Supplier<RowCursor> opener;
    private final RowSource origin;
    private final List<String> header;
    private final List<String> notes;
    private final List<Kept> rows = new ArrayList<>();
    private final List<ColumnLabels> labels = new ArrayList<>();

    /** Each column's place among those kept, or -1. */
    private final int[] place;

    /** Reads the rest of the cursor's rows. */
    KeptRows(RowCursor cursor, Predicate<String> wanted, Supplier<RowCursor> opener) {
        this.opener = opener;
        origin = cursor.source();
        header = cursor.header();
        int[] indices = IntStream.range(0, header.size())
                .filter(c -> wanted.test(header.get(c)))
                .toArray();
        place = header.stream().mapToInt(name -> -1).toArray();
        for (int k = 0; k < indices.length; k++) {
            place[indices[k]] = k;
            labels.add(origin.labels(indices[k]));
        }
        Map<Value, Value> shared = new HashMap<>();
        while (cursor.next()) {
            RawRow row = cursor.row();
            Value[] cells = new Value[indices.length];
            for (int k = 0; k < cells.length; k++) {
                cells[k] = shared.computeIfAbsent(Value.of(row, indices[k]), same -> same);
            }
            rows.add(new Kept(row.number(), cells));
        }
        notes = cursor.notes();
    }

    RowSource open() {
        return new Pass();
    }

    private final class Pass implements RowSource {
        private int next;
        private @Nullable RowCursor file;
        private int readFromFile;

        @Override
        public @Nullable RawRow read() {
            return next == rows.size() ? null : new KeptRow(rows.get(next), ++next);
        }

        /** The file itself, moved on to a row that is counted from 1. */
        private RowCursor file(int row) {
            RowCursor cursor = file == null ? opener.get() : file;
            file = cursor;
            for (; readFromFile < row; readFromFile++) cursor.next();
            return cursor;
        }

        private final class KeptRow implements RawRow {
            private final Kept kept;
            private final int count;

            KeptRow(Kept kept, int count) {
                this.kept = kept;
                this.count = count;
            }

            private Value cell(int c) {
                if (place[c] >= 0) return kept.cells()[place[c]];
                return Value.of(file(count).row(), c);
            }

            @Override
            public int number() {
                return kept.number();
            }

            @Override
            public int width() {
                return place.length;
            }

            @Override
            public String text(int column) {
                return cell(column).text();
            }

            @Override
            public double stored(int column) {
                return cell(column).stored();
            }

            @Override
            public String missingCode(int column) {
                return cell(column).missingCode();
            }

            @Override
            public boolean isUncalculated(int column) {
                return cell(column).uncalculated();
            }

            /** Blank rows were not kept. */
            @Override
            public boolean isBlankFrom(int column) {
                return column >= place.length;
            }
        }

        @Override
        public ColumnLabels labels(int column) {
            return place[column] >= 0
                    ? labels.get(place[column])
                    : file(0).source().labels(column);
        }

        @Override
        public List<String> names() {
            return header;
        }

        @Override
        public String name() {
            return origin.name();
        }

        @Override
        public String description() {
            return origin.description();
        }

        @Override
        public List<String> earlierNotes() {
            return notes.subList(1, notes.size());
        }

        @Override
        public Optional<Delimiter> delimiter() {
            return origin.delimiter();
        }

        @Override
        public void close() {
            if (file != null) file.close();
        }
    }
}
