package org.netmort.core.table;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.netmort.core.InputException;
import org.netmort.core.Spelling;

/**
 * Streams the rows of a CSV, TSV, Excel, Stata or SPSS file. Look columns up once, then call {@link #next} and read the
 * current row's cells; a cell is decoded only when asked for. Every fault is an {@link InputException}.
 */
public final class TableReader implements AutoCloseable {
    private static final int MOST_LISTED = 5;

    private final TableSource source;
    private final Supplier<RowCursor> opener;
    private final RowCursor rows;
    private final Header header;
    private final NumberCells numbers;
    private final DateColumns dates;
    private final SexLetters sexLetters;
    private final Set<String> withMissingCodes = new LinkedHashSet<>();
    private final Set<String> required = new LinkedHashSet<>();
    private final Set<String> withMonthsOnly = new LinkedHashSet<>();

    private TableReader(TableSource source, List<String> names, OptionalInt headerRows) {
        this.source = source;
        opener = () -> Formats.open(source, names, headerRows);
        rows = opener.get();
        header = new Header(rows.header());
        numbers = new NumberCells(rows, opener);
        dates = new DateColumns(opener);
        sexLetters = new SexLetters(opener);
    }

    /** The expected names need not all be there: they help to find the header under a title, and the delimiter. */
    public static TableReader open(TableSource source, Collection<String> expectedColumns) {
        return new TableReader(source, List.copyOf(expectedColumns), OptionalInt.empty());
    }

    public static TableReader open(Path file, Collection<String> expectedColumns) {
        return open(TableSource.of(file), expectedColumns);
    }

    /**
     * Opens a table whose columns are known by their places, and gives them these names. Its first {@code headerRows}
     * rows that hold anything are skipped, whatever they say.
     */
    public static TableReader openByPosition(TableSource source, List<String> names, int headerRows) {
        return new TableReader(source, List.copyOf(names), OptionalInt.of(headerRows));
    }

    /** The names of a workbook's sheets, in order; none for any other kind of file. */
    public static List<String> sheets(Path file) {
        return Workbook.sheets(file);
    }

    /** Reads all the rows, in place of {@link #next}, and gives the same table with some of its columns in memory. */
    public TableSource keep(Predicate<String> wanted) {
        return new TableSource(source.file(), source.sheet(), source.section(), new KeptRows(rows, wanted, opener));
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
                .limit(MOST_LISTED)
                .map(column -> CellText.quoted(column.name()) + " (column " + (column.index() + 1) + ")")
                .collect(Collectors.joining(" and "));
        throw new InputException(name() + ": " + CellText.quoted(name) + " could be " + listed
                + ". Rename or remove all but one, or give the full name with its group.");
    }

    /** All the columns that {@link #find} would choose among. */
    public List<Column> matches(String name) {
        return header.matches(name);
    }

    /** The names of the columns that {@link #require} has given. */
    public List<String> required() {
        return List.copyOf(required);
    }

    /** A number that is the same for rows that hold the same in these columns, and all but surely differs otherwise. */
    public long digest(List<Column> columns) {
        long digest = 0;
        for (Column column : columns) {
            digest = digest * 0x9E3779B97F4A7C15L + exact(column).hashCode();
        }
        return digest;
    }

    /** The cell for comparing rows: a sheet's date keeps its time of day, and nothing is a fault. */
    public String exact(Column column) {
        return rows.row().exact(column.index());
    }

    /** As {@link #find}; a miss suggests the nearest name and ends with the remedy, a whole sentence. */
    public Column require(String name, String remedy) {
        Optional<Column> found = find(name);
        found.ifPresent(column -> required.add(column.name()));
        return found.orElseThrow(() -> {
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

    /**
     * The cell, trimmed. A stored number is in plain notation, a stored date in ISO form (2019-08 for a month), and the
     * missing values of Stata and SPSS are empty. A formula with no saved value is a fault.
     */
    public String text(Column column) {
        RawRow row = rows.row();
        String text = row.text(column.index());
        if (row.isUncalculated(column.index())) {
            throw fault(
                    column,
                    "the formula " + CellText.quoted(text) + " was never calculated, so it has no value."
                            + " Open the workbook in Excel, enable editing, and save it.");
        }
        if (text.isEmpty() && missingCode(column).isPresent()) withMissingCodes.add(column.name());
        return text;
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

    /** Whether the file holds the cell as a number, and not as text. */
    public boolean isStored(Column column) {
        return !Double.isNaN(rows.row().stored(column.index()));
    }

    /** The code of a user-defined missing value, such as SPSS's 99 or Stata's .a. Such a cell {@link #isMissing}. */
    public Optional<String> missingCode(Column column) {
        String code = rows.row().missingCode(column.index());
        return code.isEmpty() ? Optional.empty() : Optional.of(code);
    }

    /** The cell's value label in a Stata or SPSS file. A user-defined missing value may have one too. */
    public Optional<String> label(Column column) {
        Map<String, String> labels = labels(column).values();
        if (labels.isEmpty()) return Optional.empty();
        return Optional.ofNullable(labels.get(missingCode(column).orElseGet(() -> text(column))));
    }

    /** The column's variable label and all its value labels; needs no row. */
    public ColumnLabels labels(Column column) {
        return rows.source().labels(column.index());
    }

    /** From the cell or its label; empty when missing. Other text, or a doubtful M or H, is a fault that ends with the remedy. */
    public Optional<SexWord> sex(Column column, String remedy) {
        Optional<SexWord> sex = word(column, Words::sex, "a sex such as female, male, f or m", remedy);
        if (sex.isEmpty()) return sex;
        Optional<String> label = label(column).filter(word -> Words.sex(word).isPresent());
        String text = label.orElse(text(column));
        Optional<String> rival = sexLetters.rival(
                column, text, label.isPresent() ? labels(column).values().values() : List.of());
        if (rival.isEmpty()) return sex;
        throw fault(
                column,
                (CellText.quoted(text) + " could be either sex in a column that also has "
                                + CellText.quoted(rival.get()) + ": M may be male or mujer, and H hombre or hembra. "
                                + remedy)
                        .strip());
    }

    /** From the cell or its label; empty when missing. Other text is a fault that ends with the remedy. */
    public Optional<Boolean> yesNo(Column column, String remedy) {
        return word(column, Words::yesNo, "yes or no (or oui or non, true or false, 1 or 0)", remedy);
    }

    /** One age or a group, from the cell or its label; empty when missing. */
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

    /** As {@link #reportedDate}, but a month with no day stands for its middle, and the notes say so. */
    public Optional<LocalDate> date(Column column, DateOrder order, String orderKey) {
        Optional<ReportedDate> date = reportedDate(column, order, orderKey);
        if (date.isPresent() && date.get().isMonthOnly()) withMonthsOnly.add(column.name());
        return date.map(ReportedDate::middle);
    }

    /**
     * The cell's day, or its month if it gives no day; empty when missing.
     *
     * @param orderKey the setting that declares the order, named when the column leaves day and month ambiguous
     */
    public Optional<ReportedDate> reportedDate(Column column, DateOrder order, String orderKey) {
        if (isMissing(column)) return Optional.empty();
        String text = text(column);
        Map<DateOrder, LocalDate> readings = order == DateOrder.DETECT ? Dates.readings(text) : Map.of();
        if (readings.isEmpty()) {
            return Optional.of(Dates.parse(text, order)
                    .map(ReportedDate::of)
                    .or(() -> Dates.parseMonth(text).map(ReportedDate::of))
                    .orElseThrow(() -> notADate(column, order, orderKey)));
        }
        readings.keySet().retainAll(dates.orders(column, orderKey));
        if (new HashSet<>(readings.values()).size() == 1) {
            return readings.values().stream().findFirst().map(ReportedDate::of);
        }
        String choices = readings.entrySet().stream()
                .map(e -> "'" + orderKey + ": " + CellText.fold(e.getKey().name()) + "' for " + e.getValue())
                .collect(Collectors.joining(", or "));
        String problem = "the order of day and month in " + CellText.quoted(text)
                + " is ambiguous, and no other date in the column settles it. Declare " + choices + ".";
        throw InputException.atKey(orderKey, problem)
                .placed(fault(column, problem).problem());
    }

    private InputException notADate(Column column, DateOrder order, String orderKey) {
        String text = text(column);
        String remedy = Dates.parse(text, DateOrder.EXCEL).isPresent() && text.matches("\\d{5}([.,]\\d*)?")
                ? "If it is Excel's count of days, format the column as dates or declare '" + orderKey + ": excel'."
                : "Write a day that exists, in a form such as 2019-08-27 or 27-Aug-2019, or a month such as 2019-08.";
        String declared =
                order == DateOrder.DETECT ? "" : " under '" + orderKey + ": " + CellText.fold(order.name()) + "'";
        return fault(column, CellText.quoted(text) + " is not a date" + declared + ". " + remedy);
    }

    /** The current row's line in a text file, row in a sheet, or observation in a Stata or SPSS file, from 1. */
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
        List<String> notes = new ArrayList<>(rows.notes());
        notes.addAll(numbers.notes());
        if (!withMissingCodes.isEmpty()) {
            notes.add("took as missing the codes that the file declares so, in " + listed(withMissingCodes));
        }
        if (!withMonthsOnly.isEmpty()) {
            notes.add("took the middle of the month for dates that give no day, in " + listed(withMonthsOnly));
        }
        return notes.stream().map(note -> name() + ": " + note + ".").toList();
    }

    private static String listed(Set<String> columns) {
        return columns.stream().limit(MOST_LISTED).map(CellText::quoted).collect(Collectors.joining(", "))
                + (columns.size() > MOST_LISTED ? " and " + (columns.size() - MOST_LISTED) + " more" : "");
    }

    @Override
    public void close() {
        rows.close();
    }
}
