package org.netmort.core.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;

/** The table in a file: a header, perhaps under a title, then rows, perhaps with blank ones. */
final class RowCursor implements AutoCloseable {
    private static final Pattern TOTAL = Pattern.compile("(?iu)(grand )?(totals?|totaux)( g[ée]n[ée]ral)? ?:?");

    private final RowSource source;
    private final Deque<RawRow> ahead = new ArrayDeque<>();
    private List<String> header;
    private int titleRows;
    private final int widestAllowed;
    private @Nullable RawRow current;
    private boolean mayEndInTotals;
    private boolean rowNames;
    private int dataRows;
    private int blankRows;
    private int headersAgain;
    private int shortRows;
    private int firstShortRow;

    /** The names are those to look for in the header, or, if its rows are counted, the columns' own, in order. */
    RowCursor(RowSource source, List<String> names, OptionalInt headerRows) {
        this.source = source;
        header = source.names();
        mayEndInTotals = header.isEmpty();
        if (headerRows.isPresent()) {
            skipHeader(names, headerRows.getAsInt());
        } else if (header.isEmpty()) {
            findHeader(names);
        }
        // Some programs end every row with a delimiter. On one row alone it means that cells have shifted.
        widestAllowed = Math.max(
                header.size(), ahead.stream().mapToInt(RawRow::width).min().orElse(0));
    }

    private void findHeader(Collection<String> expected) {
        List<RawRow> first = HeaderSearch.firstLines(this::readFilled);
        if (first.isEmpty()) {
            throw new InputException(source.name() + " is empty. It needs a row of column names, then the data.");
        }
        titleRows = HeaderSearch.in(first, expected).index();
        current = first.get(titleRows);
        header = current.texts();
        ahead.addAll(first.subList(titleRows + 1, first.size()));
        rowNames = hasRowNames(current);
        if (rowNames) header = Stream.concat(Stream.of(""), header.stream()).toList();
    }

    private void skipHeader(List<String> names, int rows) {
        if (!header.isEmpty() && header.size() != names.size()) {
            throw new InputException(source.name() + " has " + header.size() + " columns. It needs these, in order: "
                    + String.join(", ", names) + ".");
        }
        HeaderSearch.firstLines(this::readFilled).stream()
                .skip(header.isEmpty() ? rows : 0)
                .forEach(ahead::add);
        header = names;
    }

    /**
     * R's write.table gives its row names no heading. Rows with a cell too many are not proof: they must also start
     * with R's quotes, or count 1, 2, 3 where no decimal comma can have split a cell.
     */
    private boolean hasRowNames(RawRow names) {
        if (source.delimiter().isEmpty() || ahead.isEmpty()) return false;
        if (ahead.stream().anyMatch(row -> row.width() != names.width() + 1)) return false;
        List<String> firsts = ahead.stream().map(row -> row.text(0)).toList();
        boolean counts =
                IntStream.range(0, firsts.size()).allMatch(i -> firsts.get(i).equals(Integer.toString(i + 1)));
        boolean quoted = names.startsQuoted()
                && ahead.stream().allMatch(RawRow::startsQuoted)
                && Set.copyOf(firsts).size() == firsts.size();
        if (ahead.stream().anyMatch(row -> !row.isBlankFrom(names.width()))) {
            return quoted || (counts && firsts.size() > 1 && source.delimiter().get() != Delimiter.COMMA);
        }
        if (!quoted || !counts) return false;
        throw new InputException(
                source.place(names.number()) + ": each row has a cell more than this header, so it starts"
                        + " with R's row name or ends with an empty cell. Name that column, or write it with row.names = FALSE.");
    }

    private @Nullable RawRow readFilled() {
        for (RawRow line; (line = source.read()) != null; blankRows++) {
            if (!line.isBlankFrom(0)) return line;
        }
        return null;
    }

    /** Moves to the next row that holds anything. */
    boolean next() {
        RawRow line = ahead.isEmpty() ? readFilled() : ahead.remove();
        for (; line != null && isHeaderAgain(line); headersAgain++) {
            line = ahead.isEmpty() ? readFilled() : ahead.remove();
        }
        if (line == null) return false;
        current = line;
        // A sheet's cells have addresses, so they cannot shift, and a remark beside the table does no harm.
        if (line.width() != header.size() && source.delimiter().isPresent()) checkWidth(line);
        refuseTotals(line);
        return true;
    }

    /** Tables that were joined repeat their header. */
    private boolean isHeaderAgain(RawRow line) {
        return source.names().isEmpty()
                && header.size() > 2
                && line.text(1).equals(header.get(1))
                && line.texts().equals(header);
    }

    /** A closing row of sums would double a count. Where earlier rows say "total" too, it is a category. */
    private void refuseTotals(RawRow line) {
        dataRows++;
        if (!mayEndInTotals || !TOTAL.matcher(line.text(rowNames ? 1 : 0)).matches()) return;
        mayEndInTotals = false;
        RawRow following = ahead.isEmpty() ? readFilled() : ahead.remove();
        if (following != null) ahead.addFirst(following);
        if (dataRows > 2 && (following == null || following.filled() == 1)) {
            throw new InputException(
                    source.place(line.number()) + ": this looks like a row of totals, which would be counted as data."
                            + " Delete it, or give it another name if it is data.");
        }
    }

    private void checkWidth(RawRow line) {
        if (line.width() == 1 && header.size() > 2) {
            throw new InputException(source.place(line.number()) + ": " + CellText.quoted(line.text(0))
                    + " is alone on its line, but the header has " + header.size()
                    + " cells. Delete the line if it is a remark, or complete the row.");
        }
        if (line.width() > widestAllowed || !line.isBlankFrom(header.size())) {
            throw new InputException(source.place(line.number()) + ": this row has " + line.width()
                    + " cells, but the header has " + header.size() + ". Name every column, and put double quotes"
                    + " around any cell that holds "
                    + source.delimiter().orElseThrow().plural + ".");
        }
        if (line.width() < header.size() && !header.get(line.width()).isEmpty() && shortRows++ == 0) {
            firstShortRow = line.number();
        }
    }

    List<String> header() {
        return header;
    }

    RawRow row() {
        return Objects.requireNonNull(current, "no row has been read");
    }

    int line() {
        return current == null ? 0 : current.number();
    }

    RowSource source() {
        return source;
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>(List.of("read as " + source.description()));
        notes.addAll(source.earlierNotes());
        if (titleRows > 0) notes.add("skipped " + counted(titleRows, "title") + " above the header");
        if (rowNames) notes.add("took each row's first cell for R's row name, since it has no heading");
        if (blankRows > 0) notes.add("skipped " + counted(blankRows, "blank"));
        if (headersAgain > 0) notes.add("skipped " + counted(headersAgain, "repeated header"));
        if (shortRows > 0) {
            notes.add("took the last cells of " + counted(shortRows, "short") + " as missing, first on line "
                    + firstShortRow);
        }
        return notes;
    }

    private static String counted(int count, String kind) {
        return Numbers.count(count) + " " + kind + (count == 1 ? " row" : " rows");
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(source);
    }
}
