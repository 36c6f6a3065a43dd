package org.netmort.core.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.Numbers;

/**
 * A CSV file declared column by column, so that each name stands beside its cells. For rows too many to hold, use
 * {@link CsvOut}.
 *
 * <pre>{@code
 * CsvTable.of(districts).text("district", District::name)
 *         .each(District::villages).number("people", Village::size)
 *         .write(file);
 * }</pre>
 */
public final class CsvTable<T> {
    private final List<String> names = new ArrayList<>();
    private final List<IntFunction<String>> columns = new ArrayList<>();
    private final List<? extends @Nullable T> rows;

    private CsvTable(List<? extends @Nullable T> rows) {
        this.rows = rows;
    }

    public static <T> CsvTable<T> of(List<T> rows) {
        return new CsvTable<>(rows);
    }

    public CsvTable<T> text(String name, Function<T, String> cell) {
        names.add(name);
        columns.add(index -> {
            T row = rows.get(index);
            return row == null ? "" : cell.apply(row);
        });
        return this;
    }

    /** At full precision; empty for NaN and the infinities. */
    public CsvTable<T> number(String name, ToDoubleFunction<T> cell) {
        return text(name, row -> Numbers.full(cell.applyAsDouble(row)));
    }

    /** Several columns, whose cells come in the order of their names. */
    public CsvTable<T> texts(Collection<String> headings, Function<T, Collection<String>> cells) {
        int place = 0;
        for (String name : headings) {
            int own = place++;
            text(name, row -> List.copyOf(cells.apply(row)).get(own));
        }
        return this;
    }

    /** Columns about one part of each row. Where the part is null they are empty. */
    public <U> CsvTable<T> part(Function<T, @Nullable U> part, Consumer<CsvTable<U>> declare) {
        List<@Nullable U> parts = new ArrayList<>();
        for (T row : rows) {
            parts.add(row == null ? null : part.apply(row));
        }
        CsvTable<U> inner = new CsvTable<>(parts);
        declare.accept(inner);
        names.addAll(inner.names);
        columns.addAll(inner.columns);
        return this;
    }

    /** A table with a row for each item of each of these rows, which starts with the columns declared so far. */
    public <U> CsvTable<U> each(Function<T, List<U>> items) {
        List<U> all = new ArrayList<>();
        List<Integer> owners = new ArrayList<>();
        for (int index = 0; index < rows.size(); index++) {
            T row = rows.get(index);
            for (U item : row == null ? List.<U>of() : items.apply(row)) {
                all.add(item);
                owners.add(index);
            }
        }
        CsvTable<U> longer = of(all);
        longer.names.addAll(names);
        columns.forEach(column -> longer.columns.add(index -> column.apply(owners.get(index))));
        return longer;
    }

    /** Creates or replaces the file. */
    public void write(Path file) {
        try (CsvOut out = CsvOut.to(file, names)) {
            IntStream.range(0, rows.size()).forEach(index -> {
                columns.forEach(column -> out.text(column.apply(index)));
                out.endRow();
            });
        }
    }
}
