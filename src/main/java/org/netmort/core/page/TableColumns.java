package org.netmort.core.page;

import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.varies;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Makes a {@link Table} column by column, with a row for each item of a list.
 *
 * <pre>{@code
 * TableColumns.over(rows).text("Method", Row::method).unlessConstant().number("Bias", Row::bias, Numbers::percent).table("Bias")
 * }</pre>
 */
public final class TableColumns<T> {
    private record Filled(String heading, boolean numeric, List<TableCell> cells) {}

    private final List<T> rows;
    private final List<Filled> columns = new ArrayList<>();

    private TableColumns(Collection<T> rows) {
        this.rows = List.copyOf(rows);
    }

    public static <T> TableColumns<T> over(Collection<T> rows) {
        return new TableColumns<>(rows);
    }

    public TableColumns<T> text(String heading, Function<T, String> text) {
        return tonedText(heading, text.andThen(TableCell::of));
    }

    public TableColumns<T> number(String heading, Function<T, String> text) {
        return tonedNumber(heading, text.andThen(TableCell::of));
    }

    public TableColumns<T> number(String heading, ToDoubleFunction<T> value, DoubleFunction<String> format) {
        return number(heading, row -> format.apply(value.applyAsDouble(row)));
    }

    public TableColumns<T> tonedText(String heading, Function<T, TableCell> cell) {
        columns.add(new Filled(heading, false, mapped(rows, cell)));
        return this;
    }

    public TableColumns<T> tonedNumber(String heading, Function<T, TableCell> cell) {
        columns.add(new Filled(heading, true, mapped(rows, cell)));
        return this;
    }

    /** Keeps the column just added only if this holds. */
    public TableColumns<T> onlyIf(boolean wanted) {
        if (!wanted) {
            columns.remove(columns.size() - 1);
        }
        return this;
    }

    /** Leaves out the column just added if it has nothing in it. */
    public TableColumns<T> unlessEmpty() {
        return onlyIf(latest().stream().anyMatch(cell -> !cell.text().isEmpty()));
    }

    /** Leaves out the column just added if it tells no rows apart. */
    public TableColumns<T> unlessConstant() {
        return onlyIf(varies(latest(), TableCell::text));
    }

    public Table table(String caption) {
        Table table = new Table(caption);
        columns.forEach(column -> table.columns.add(new Table.Column(column.heading(), column.numeric())));
        IntStream.range(0, rows.size())
                .forEach(row ->
                        table.cells(mapped(columns, column -> column.cells().get(row))));
        return table;
    }

    private List<TableCell> latest() {
        return columns.get(columns.size() - 1).cells();
    }
}
