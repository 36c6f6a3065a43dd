package org.netmort.world.network;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.netmort.core.page.Prose;
import org.netmort.world.network.GraphDraft.Places;
import org.netmort.world.network.GraphLines.Entry;

/** Reads ties from text with one pair to a line. */
final class EdgeList {
    /** The layout is told from this many cells at the top. */
    private static final int SAMPLE = 200_000;

    private static final int MOST_COLUMNS = 200;
    private static final int TITLE_LINES = 10;
    private static final Pattern MISSING = Pattern.compile("|NA|#?N/A|<NA>|NaN|nan|NULL|null|None|[-.?]|-[12]|-9+");
    /** pandas writes 7 as 7.0 in a column with gaps, and R writes 100000 as 1e+05. */
    private static final Pattern RESPELLED = Pattern.compile("\\d{1,18}\\.0|\\d(\\.\\d{1,18})?e\\+[01]\\d");

    private final GraphDraft draft;
    private final EdgeColumns columns;
    private final List<String> given;
    private final Entry top;
    private final Entry first;
    private final int[] networkColumns;
    /** For each unused column that could say which pairs are tied, where it would say no. */
    private final Map<Integer, Places> denials = new LinkedHashMap<>();

    private final List<Integer> ticked;
    private final boolean numbered;
    private boolean topComesAgain;
    private boolean zeroComesAgain;
    private int entries;

    private EdgeList(GraphDraft draft, List<Entry> sample, List<String> comment, List<String> given) {
        this.draft = draft;
        this.given = given;
        columns = new EdgeColumns(draft, sample, comment, given);
        top = sample.get(0);
        numbered = 4
                        * sample.stream()
                                .filter(entry -> GraphLines.isNumber(entry.cell(columns.from())))
                                .count()
                > 3L * sample.size();
        first = sample.get(columns.headed() && sample.size() > 1 ? 1 : 0);
        networkColumns = columns.others()
                .filter(column -> columns.name(column).equals("network"))
                .toArray();
        columns.others()
                .filter(column -> columns.tie() == EdgeColumns.NONE && !columns.isLabel(column))
                .filter(column ->
                        column > columns.from() || !columns.name(column).isEmpty())
                .forEach(column -> denials.put(column, new Places()));
        ticked = columns.others().filter(columns::isTicked).boxed().toList();
    }

    /** Reads the file as a list, or as the matrix that it turns out to be, and says how. */
    static String read(GraphDraft draft, List<String> given) throws IOException {
        try (GraphLines lines = new GraphLines(draft)) {
            List<Entry> sample = new ArrayList<>();
            Entry entry = lines.next();
            for (int cells = 0; entry != null && (cells < SAMPLE || sample.size() < 3); entry = lines.next()) {
                sample.add(entry);
                cells += entry.width();
            }
            if (sample.isEmpty()) {
                return "empty";
            }
            if (given.isEmpty() && AdjacencyMatrix.fits(sample)) {
                return AdjacencyMatrix.read(draft);
            }
            if (sample.get(0).width() > MOST_COLUMNS) {
                throw draft.refusal(
                        "a list of ties may have 200 columns. Remove the rest. A matrix takes no 'columns', and holds only numbers.");
            }
            EdgeList list = new EdgeList(draft, sample, lines.comment(), given);
            sample.forEach(list::take);
            for (; entry != null; entry = lines.next()) {
                list.take(entry);
            }
            return list.finish(lines.isLikeTable());
        }
    }

    static boolean isMissing(String cell) {
        return !GraphLines.isDigits(cell) && MISSING.matcher(cell).matches();
    }

    private void take(Entry entry) {
        // Files that were joined repeat their header.
        if (columns.headed() && entry.cells().equals(top.cells())) {
            return;
        }
        String a = entry.cell(columns.from());
        String b = entry.cell(columns.to());
        topComesAgain |=
                entries++ > 0 && (top.cells().contains(a) || top.cells().contains(b));
        for (int column : networkColumns) {
            if (!entry.cell(column).equals(first.cell(column))) {
                draft.fault(entry.line(), "this tie is of a second network. Keep the ties of one to a file.");
            }
        }
        denials.forEach((column, places) -> {
            if (GraphLines.value(entry.cell(column)) <= 0
                    || (ticked.contains(column) && isMissing(entry.cell(column)))) {
                places.add(entry.line());
            }
        });
        if (isMissing(a) || isMissing(b)) {
            draft.fault(
                    entry.line(),
                    "a tie needs two nodes, and one is blank or a code for missing. Remove the line, or start it with #. Part cells in one way throughout: with a comma, a tab or a space.");
        } else if (given.isEmpty() && isHeading(a, b)) {
            draft.fault(
                    entry.line(),
                    "this looks like a heading or a note. Keep one header, as the first line, and start titles and notes with #. If it is a tie, name the nodes' columns in 'columns'.");
        } else if (isRagged(entry)) {
            draft.fault(
                    entry.line(),
                    "this has more or fewer cells than line " + top.line()
                            + ". Write one tie to a line, and quote names that hold a space or a comma. If the other cells do not matter, give the nodes' columns by number, as in columns: [1, 2].");
        } else {

            zeroComesAgain |= entries > 1 && (node(a).equals("0") || node(b).equals("0"));
            draft.pair(node(a), node(b), weight(entry), entry.line());
        }
    }

    private double weight(Entry entry) {
        if (columns.tie() != EdgeColumns.NONE) return GraphLines.value(entry.cell(columns.tie()));
        return given.isEmpty() ? entry.weight() : 1;
    }

    /** Words among numbered nodes, or the true header under a title. */
    private boolean isHeading(String a, String b) {
        return numbered
                ? !GraphLines.isNumber(a) && !GraphLines.isNumber(b)
                : entries <= TITLE_LINES
                        && a.length() > 1
                        && !EdgeColumns.hasDigit(a)
                        && EdgeColumns.namesNodes(List.of(a, b));
    }

    private boolean isRagged(Entry entry) {
        int width = columns.width();
        return (given.isEmpty() || !GraphLines.isNumber(given.get(0)))
                && (entry.width() < width
                        ? !columns.headed() && !top.cell(entry.width()).isEmpty()
                        : entry.width() > width
                                && !entry.cells().subList(width, entry.width()).stream()
                                        .allMatch(String::isEmpty));
    }

    private static String node(String cell) {
        return !GraphLines.isDigits(cell) && RESPELLED.matcher(cell).matches()
                ? new BigDecimal(cell).stripTrailingZeros().toPlainString()
                : cell;
    }

    private String finish(boolean likeTable) {
        String nodes = "columns: [" + (columns.from() + 1) + ", " + (columns.to() + 1);
        denials.forEach((column, places) -> {
            if (given.isEmpty() && places.any()) {
                draft.fault(
                        places,
                        columns.label(column) + " holds 0, less, 'no' or a blank. If that means no tie, write " + nodes
                                + ", " + (column + 1) + "] beside 'file'. If every line is a tie, write " + nodes
                                + "].");
            }
        });
        if (given.isEmpty()
                && !columns.headed()
                && entries > 1
                && !topComesAgain
                && top.cells().stream().noneMatch(EdgeColumns::hasDigit)) {
            draft.fault(
                    top.line(),
                    "this may be a header or a tie, as its names do not come again. Head the nodes' columns 'from' and 'to'.");
        }
        boolean mayBeHeader = likeTable && mayBePandasHeader(nodes);
        List<String> unused = columns.others()
                .mapToObj(column -> columns.label(column)
                        + (denials.containsKey(column) && denials.get(column).any() ? " with its zeros" : ""))
                .toList();
        return "a list of ties (nodes in " + columns.label(columns.from()) + " and " + columns.label(columns.to())
                + (columns.tie() == EdgeColumns.NONE
                        ? ""
                        : "; a tie wherever " + columns.label(columns.tie()) + " is above 0")
                + (mayBeHeader
                        ? "; line " + top.line() + " is taken for a tie, so delete it if it is pandas' header"
                        : "")
                + (unused.isEmpty() ? "" : "; not used: " + Prose.list(unused, 6)) + ")";
    }

    /** A first line of 0,1 is as likely a tie where nodes count from 0. Where they seem not to, it is a fault. */
    private boolean mayBePandasHeader(String nodes) {
        if (columns.headed() || !EdgeColumns.numbersColumns(top)) return false;
        if (given.isEmpty() && entries > 1 && !zeroComesAgain) {
            draft.fault(
                    top.line(),
                    "this may be pandas' header or a tie, as node 0 does not come again. If it is the header, delete it. If it is a tie, write "
                            + nodes + "] beside 'file'.");
        }
        return true;
    }
}
