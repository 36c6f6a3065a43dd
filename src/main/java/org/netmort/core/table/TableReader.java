package org.netmort.core.table;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netmort.core.InputException;
import org.netmort.core.Spelling;

/**
 * Streams the rows of a CSV, TSV, Excel or Stata file. Look columns up once, then call {@link #next} and read the
 * current row's cells; a cell is decoded only when asked for. Every fault is an {@link InputException}.
 */
public final class TableReader implements AutoCloseable {
    private final RowCursor rows;
    private final Header header;
    private final NumberCells numbers;
    private final DateColumns dates;

    private TableReader(Supplier<RowCursor> opener) {
        rows = opener.get();
        header = new Header(rows.header());
        numbers = new NumberCells(rows, opener);
        dates = new DateColumns(opener);
    }

    /** The expected names need not all be there: they help to find the header under a title, and the delimiter. */
    public static TableReader open(TableSource source, Collection<String> expectedColumns) {
        List<String> expected = List.copyOf(expectedColumns);
        return new TableReader(() -> Formats.open(source, expected));
    }

    public static TableReader open(Path file, Collection<String> expectedColumns) {
        return open(TableSource.of(file), expectedColumns);
    }

    /** The names of a workbook's sheets, in order; none for any other kind of file. */
    public static List<String> sheets(Path file) {
        return Workbook.sheets(file);
    }

    /** The column names as written, trimmed. */
    public List<String> header() {
        return rows.header();
    }

    /** Ignores case, accents and stray spaces, and takes {@code group/name} for {@code name}. Two matches are a fault. */
    public Optional<Column> find(String name) {
        List<Column> matches = header.matches(name);
        if (matches.size() <= 1) return matches.stream().findFirst();
        String listed = matches.stream()
                .limit(5)
                .map(column -> CellText.quoted(column.name()) + " (column " + (column.index() + 1) + ")")
                .collect(Collectors.joining(" and "));
        throw new InputException(name() + ": " + CellText.quoted(name) + " could be " + listed
                + ". Rename or remove all but one, or give the full name with its group.");
    }

    /** As {@link #find}; a miss suggests the nearest name and ends with the remedy, a whole sentence. */
    public Column require(String name, String remedy) {
        return find(name).orElseThrow(() -> {
            List<String> names = header().stream()
                    .filter(n -> !n.isEmpty())
                    .map(CellText::shortened)
                    .toList();
            return new InputException((name() + " has no column " + CellText.quoted(name) + ". "
                            + Spelling.suggest(name, names) + " " + remedy)
                    .strip());
        });
    }

    /** Moves to the next row, skipping blank ones; false at the end. */
    public boolean next() {
        return rows.next();
    }

    /** The cell, trimmed. A stored number is in plain notation, a stored date in ISO form, and Stata's missing values empty. */
    public String text(Column column) {
        return rows.row().text(column.index());
    }

    public boolean isMissing(Column column) {
        return Double.isNaN(rows.row().stored(column.index())) && CellText.isMissing(text(column));
    }

    /** A finite number, or NaN when the cell is missing. */
    public double number(Column column) {
        double stored = rows.row().stored(column.index());
        if (!Double.isNaN(stored)) return stored;
        String text = text(column);
        return CellText.isMissing(text) ? Double.NaN : numbers.read(column, text, problem -> fault(column, problem));
    }

    /** The Stata value label of the cell. */
    public Optional<String> label(Column column) {
        return rows.row().label(column.index());
    }

    /** From the cell or its Stata label; empty when missing. Other text is a fault that ends with the remedy. */
    public Optional<SexWord> sex(Column column, String remedy) {
        return word(column, Words::sex, "a sex such as female, male, f or m", remedy);
    }

    /** From the cell or its Stata label; empty when missing. Other text is a fault that ends with the remedy. */
    public Optional<Boolean> yesNo(Column column, String remedy) {
        return word(column, Words::yesNo, "yes or no (or oui or non, true or false, 1 or 0)", remedy);
    }

    /** One age or a group, from the cell or its Stata label; empty when missing. */
    public Optional<AgeSpan> age(Column column) {
        return word(
                column,
                AgeSpan::parse,
                "an age such as 37, or a group such as 25-34, [25,35) or 65+",
                "Correct it, or leave the cell empty if it is unknown.");
    }

    private <T> Optional<T> word(Column column, Function<String, Optional<T>> parser, String wanted, String remedy) {
        if (isMissing(column)) return Optional.empty();
        // The label comes first: where 1 is labelled "15-19" or "no", the code itself would be misread.
        Optional<String> label = label(column);
        return Optional.of(label.flatMap(parser)
                .or(() -> parser.apply(text(column)))
                .orElseThrow(() -> fault(
                        column,
                        (CellText.quoted(text(column))
                                        + label.map(l -> ", labelled " + CellText.quoted(l) + ",")
                                                .orElse("") + " is not " + wanted + ". " + remedy)
                                .strip())));
    }

    /**
     * The cell's date; empty when missing.
     *
     * @param orderKey the setting that declares the order, named when the column leaves day and month ambiguous
     */
    public Optional<LocalDate> date(Column column, DateOrder order, String orderKey) {
        if (isMissing(column)) return Optional.empty();
        String text = text(column);
        Map<DateOrder, LocalDate> readings = order == DateOrder.DETECT ? Dates.readings(text) : Map.of();
        if (readings.isEmpty()) {
            return Optional.of(Dates.parse(text, order).orElseThrow(() -> notADate(column, order, orderKey)));
        }
        readings.keySet().retainAll(dates.orders(column, orderKey));
        if (new HashSet<>(readings.values()).size() == 1) {
            return readings.values().stream().findFirst();
        }
        String choices = readings.entrySet().stream()
                .map(e -> "'" + orderKey + ": " + CellText.fold(e.getKey().name()) + "' for " + e.getValue())
                .collect(Collectors.joining(", or "));
        throw fault(
                column,
                "the order of day and month in " + CellText.quoted(text)
                        + " is ambiguous, and no other date in the column settles it. Declare " + choices + ".");
    }

    private InputException notADate(Column column, DateOrder order, String orderKey) {
        String text = text(column);
        String remedy = Dates.parse(text, DateOrder.EXCEL).isPresent() && text.matches("\\d{5}([.,]\\d*)?")
                ? "If it is Excel's count of days, format the column as dates or declare '" + orderKey + ": excel'."
                : "Write a day that exists, in a form such as 2019-08-27 or 27-Aug-2019.";
        String declared =
                order == DateOrder.DETECT ? "" : " under '" + orderKey + ": " + CellText.fold(order.name()) + "'";
        return fault(column, CellText.quoted(text) + " is not a date" + declared + ". " + remedy);
    }

    /** The current row's line in a text file, row in a sheet, or observation in a Stata file, from 1. */
    public int line() {
        return rows.line();
    }

    /** The file, with its sheet if it has one. */
    public String name() {
        return rows.source().name();
    }

    public String place() {
        return place(line());
    }

    /** The place of an earlier {@link #line}; works after closing too. */
    public String place(int line) {
        return rows.source().place(line);
    }

    /** A fault in the current row's cell, for the caller to throw. */
    public InputException fault(Column column, String problem) {
        return new InputException(place() + ", column " + CellText.quoted(column.name()) + ": " + problem);
    }

    /** Sentences on how the file was read and what was skipped, the format first; complete after the last row. */
    public List<String> notes() {
        return Stream.concat(rows.notes().stream(), numbers.notes().stream())
                .map(note -> name() + ": " + note + ".")
                .toList();
    }

    @Override
    public void close() {
        rows.close();
    }
}
