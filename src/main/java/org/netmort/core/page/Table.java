package org.netmort.core.page;

import java.util.ArrayList;
import java.util.List;
import org.netmort.core.Numbers;

/**
 * A table of text. Declare the columns from left to right, then add rows.
 *
 * <pre>{@code
 * new Table("Bias by age").text("Sex", "Age").numbers("Bias").row("female", "15-24", "+1.2%").limit(50, "results.csv")
 * }</pre>
 */
public final class Table {
    record Column(String heading, boolean numeric) {
        /** What a page shows. A dash keeps a missing number from looking like an oversight. */
        String show(TableCell cell) {
            return cell.tone().symbol + (numeric && cell.text().isEmpty() ? "–" : cell.text());
        }
    }

    final String caption;
    final List<Column> columns = new ArrayList<>();
    private final List<List<TableCell>> rows = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private int mostRows = Integer.MAX_VALUE;
    private String whereAllAre = "";

    /** A table with an empty caption is not numbered. */
    public Table(String caption) {
        this.caption = caption;
    }

    /** Adds left-aligned columns. */
    public Table text(String... headings) {
        return addColumns(headings, false);
    }

    /** Adds right-aligned columns. */
    public Table numbers(String... headings) {
        return addColumns(headings, true);
    }

    public Table row(String... cells) {
        return row(List.of(cells));
    }

    public Table row(List<String> cells) {
        return cells(cells.stream().map(TableCell::of).toList());
    }

    /** Adds a row whose cells may have tones. */
    public Table cells(TableCell... cells) {
        return cells(List.of(cells));
    }

    public Table cells(List<TableCell> cells) {
        if (cells.size() != columns.size()) {
            throw new IllegalArgumentException(
                    "Table '" + caption + "' has " + columns.size() + " columns, but a row has " + cells.size());
        }
        rows.add(List.copyOf(cells));
        return this;
    }

    /** Shows only the first rows, and says how many are left out and that they are in {@code where}. */
    public Table limit(int rowsShown, String where) {
        if (rowsShown < 1) {
            throw new IllegalArgumentException("A table must show at least one row");
        }
        mostRows = rowsShown;
        whereAllAre = where;
        return this;
    }

    /** Adds a footnote, unless it is empty. */
    public Table note(String text) {
        if (!text.isEmpty()) {
            notes.add(text);
        }
        return this;
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    /** Aligned columns for a terminal, with the caption above and the notes below. Each line ends in a line feed. */
    public String plainText() {
        return TextTable.render(this);
    }

    List<List<TableCell>> shownRows() {
        return rows.subList(0, Math.min(mostRows, rows.size()));
    }

    List<String> footnotes() {
        List<String> all = new ArrayList<>();
        if (rows.isEmpty()) {
            all.add("No rows.");
        }
        if (rows.size() > mostRows) {
            all.add(Numbers.count(rows.size() - mostRows) + " of " + Numbers.count(rows.size())
                    + " rows left out here; see " + whereAllAre + ".");
        }
        all.addAll(notes);
        return all;
    }

    private Table addColumns(String[] headings, boolean numeric) {
        if (!rows.isEmpty()) {
            throw new IllegalStateException("Declare the columns of '" + caption + "' before its rows");
        }
        for (String heading : headings) {
            columns.add(new Column(heading, numeric));
        }
        return this;
    }
}
