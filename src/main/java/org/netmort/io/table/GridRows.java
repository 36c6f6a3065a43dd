package org.netmort.io.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netmort.io.InputException;

/** The table in a text file or a sheet: a header, perhaps under a title, then rows, perhaps with blank ones. */
final class GridRows implements Rows {
    private static final Pattern TOTAL = Pattern.compile("(?iu)(grand )?(totals?|totaux)( g[ée]n[ée]ral)? ?:?");

    private final Lines lines;
    private final Deque<Line> ahead = new ArrayDeque<>();
    private final List<String> header;
    private final int titleRows;
    private final int widestAllowed;
    private Line current;
    private boolean totalSeen;
    private int dataRows;
    private int blankRows;
    private int shortRows;
    private int firstShortRow;

    private GridRows(Lines lines, Collection<String> expected) {
        this.lines = lines;
        List<Line> first = HeaderSearch.firstLines(this::readFilled);
        if (first.isEmpty()) {
            throw new InputException(lines.name() + " is empty. It needs a row of column names, then the data.");
        }
        titleRows = HeaderSearch.in(first, expected).index();
        current = first.get(titleRows);
        header = current.texts();
        ahead.addAll(first.subList(titleRows + 1, first.size()));
        // Some programs end every row with a delimiter. On one row alone it means that cells have shifted.
        widestAllowed = Math.max(
                header.size(), ahead.stream().mapToInt(Line::width).min().orElse(0));
    }

    static GridRows open(Lines lines, Collection<String> expected) {
        try {
            return new GridRows(lines, expected);
        } catch (InputException e) {
            lines.close();
            throw e;
        }
    }

    private @Nullable Line readFilled() {
        for (Line line; (line = lines.read()) != null; blankRows++) {
            if (!line.isBlankFrom(0)) return line;
        }
        return null;
    }

    @Override
    public boolean next() {
        Line line = ahead.isEmpty() ? readFilled() : ahead.remove();
        if (line == null) return false;
        current = line;
        // A sheet's cells have addresses, so they cannot shift, and a remark beside the table does no harm.
        if (line.width() != header.size() && lines.delimiter().isPresent()) checkWidth(line);
        refuseTotals(line);
        return true;
    }

    /** A closing row of sums would double a count. Where earlier rows say "total" too, it is a category. */
    private void refuseTotals(Line line) {
        dataRows++;
        if (totalSeen || !TOTAL.matcher(line.text(0)).matches()) return;
        totalSeen = true;
        Line following = ahead.isEmpty() ? readFilled() : ahead.remove();
        if (following != null) ahead.addFirst(following);
        if (dataRows > 2 && (following == null || following.filled() == 1)) {
            throw new InputException(
                    place(line.number()) + ": this looks like a row of totals, which would be counted as data."
                            + " Delete it, or give it another name if it is data.");
        }
    }

    private void checkWidth(Line line) {
        if (line.width() == 1 && header.size() > 2) {
            throw new InputException(place(line.number()) + ": " + Cells.quoted(line.text(0))
                    + " is alone on its line, but the header has " + header.size()
                    + " cells. Delete the line if it is a remark, or complete the row.");
        }
        if (line.width() > widestAllowed || !line.isBlankFrom(header.size())) {
            throw new InputException(place(line.number()) + ": this row has " + line.width()
                    + " cells, but the header has " + header.size() + ". Name every column, and put double quotes"
                    + " around any cell that holds "
                    + lines.delimiter().orElseThrow().plural() + ".");
        }
        if (line.width() < header.size() && !header.get(line.width()).isEmpty() && shortRows++ == 0) {
            firstShortRow = line.number();
        }
    }

    @Override
    public List<String> header() {
        return header;
    }

    @Override
    public String text(int column) {
        return current.text(column);
    }

    @Override
    public double stored(int column) {
        return current.stored(column);
    }

    @Override
    public int line() {
        return current.number();
    }

    @Override
    public String name() {
        return lines.name();
    }

    @Override
    public String place(int line) {
        return lines.place(line);
    }

    @Override
    public Optional<Delimiter> delimiter() {
        return lines.delimiter();
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>(List.of("read as " + lines.description()));
        if (titleRows > 0) notes.add("skipped " + Rows.counted(titleRows, "title") + " above the header");
        if (blankRows > 0) notes.add("skipped " + Rows.counted(blankRows, "blank"));
        if (shortRows > 0) {
            notes.add("took the last cells of " + Rows.counted(shortRows, "short") + " as missing, first on line "
                    + firstShortRow);
        }
        return notes;
    }

    @Override
    public void close() {
        lines.close();
    }
}
