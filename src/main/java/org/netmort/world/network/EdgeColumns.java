package org.netmort.world.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netmort.core.page.Prose;
import org.netmort.world.network.GraphLines.Entry;

/** Tells from an edge list's first lines whether it has a header, and which columns hold the nodes and the tie. */
final class EdgeColumns {
    static final int NONE = -1;

    /** What tells the two nodes' headings apart, as in id1 and id2, or FromNodeId and ToNodeId. */
    private static final List<String> ENDS = List.of(
            "from to",
            "source target",
            "ego alter",
            "src dst",
            "sender receiver",
            "caller callee",
            "1 2",
            "a b",
            "i j",
            "u v");

    private static final String NODE =
            "((?:id|node|vertex|user|person|participant|individual|ind|actor|name|tag|v|p){0,2})";
    private static final Pattern TIE =
            Pattern.compile("weights?|w|tied?|edge|link(ed)?|value|strength|freq(uency)?|count");
    private static final Pattern TIME =
            Pattern.compile("t|ts|day|wave|hour|unnamed:0|index|.*(time|timestamp|timestep|date)");

    private final GraphDraft draft;
    private final List<Entry> body;
    private final List<String> headings;
    private final List<String> names;
    private final boolean headed;
    private final List<Integer> used;

    /** The columns that the user gave, by heading or by number, override every guess. */
    EdgeColumns(GraphDraft draft, List<Entry> sample, List<String> comment, List<String> given) {
        this.draft = draft;
        Entry top = sample.get(0);
        List<Entry> below = sample.subList(1, sample.size());
        headed = isHeader(top, below, given);
        body = headed ? below : sample;
        boolean commented = comment.size() == top.width() && (namesNodes(comment) || isNamedIn(comment, given));
        headings = new ArrayList<>(headed ? top.cells() : commented ? comment : List.of());
        // R's write.table gives its row names no heading.
        if (headed
                && below.stream().allMatch(entry -> entry.width() == top.width() + 1)
                && values(0).size() == below.size()
                && values(0).contains("1")
                && !values(top.width()).equals(Set.of(""))) {
            headings.add(0, "");
        }
        names = headings.stream().map(EdgeColumns::plain).toList();
        used = new ArrayList<>(
                given.isEmpty()
                        ? byName(names).orElseGet(this::byValues)
                        : given.stream().map(this::find).toList());
        if (Set.copyOf(used).size() < used.size()) {
            throw draft.refusal("'columns' names one column twice. Name the two that hold the nodes.");
        }
        List<Integer> ties = others().filter(column -> TIE.matcher(name(column)).matches())
                .boxed()
                .toList();
        if (given.isEmpty()
                && ties.size() == 1
                && values(ties.get(0)).stream().anyMatch(cell -> GraphLines.value(cell) >= 0)) {
            used.add(ties.get(0));
        }
    }

    static boolean namesNodes(List<String> headings) {
        return byName(headings.stream().map(EdgeColumns::plain).toList()).isPresent();
    }

    private static String plain(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[ _.-]", "");
    }

    private static boolean isNamedIn(List<String> headings, List<String> given) {
        return given.stream()
                .anyMatch(
                        name -> !GraphLines.isNumber(name) && headings.stream().anyMatch(name::equalsIgnoreCase));
    }

    private static boolean isHeader(Entry top, List<Entry> below, List<String> given) {
        boolean rowNames = top.width() > 2
                && top.cell(0).isEmpty()
                && (numbersColumns(top)
                        || below.stream().map(entry -> entry.cell(0)).distinct().count() == below.size());
        boolean overNames = numbersColumns(top)
                && !below.isEmpty()
                && below.stream().noneMatch(entry -> GraphLines.isNumber(entry.cell(1)));
        if (rowNames || overNames || isNamedIn(top.cells(), given)) {
            return true;
        }
        // Nodes can be called a and b, but then they come again.
        if (top.cells().stream().anyMatch(GraphLines::isNumber)
                || below.stream()
                        .filter(entry -> !entry.cells().equals(top.cells()))
                        .anyMatch(entry -> List.of(entry.cell(0), entry.cell(1)).stream()
                                .anyMatch(cell -> !cell.isEmpty() && top.cells().contains(cell)))) {
            return false;
        }
        return namesNodes(top.cells())
                || IntStream.range(0, top.width())
                        .anyMatch(column -> 2
                                        * below.stream()
                                                .filter(entry -> isUnlike(top.cell(column), entry.cell(column)))
                                                .count()
                                > below.size());
    }

    /** Whether it reads 0, 1, 2, as pandas heads columns that have no names, perhaps after its index. */
    static boolean numbersColumns(Entry top) {
        int skip = top.cell(0).isEmpty() ? 1 : 0;
        return top.width() - skip > 1
                && IntStream.range(skip, top.width())
                        .allMatch(column -> top.cell(column).equals(Integer.toString(column - skip)));
    }

    private static boolean isUnlike(String heading, String cell) {
        return !EdgeList.isMissing(heading) && (GraphLines.isNumber(cell) || (hasDigit(cell) && !hasDigit(heading)));
    }

    static boolean hasDigit(String cell) {
        return cell.chars().anyMatch(Character::isDigit);
    }

    private static Optional<List<Integer>> byName(List<String> names) {
        for (String pair : ENDS) {
            String[] ends = pair.split(" ", -1);
            Pattern first = Pattern.compile(NODE + ends[0] + NODE);
            for (int a = 0; a < names.size(); a++) {
                Matcher match = first.matcher(names.get(a));
                // V1, V2 and V3 are only numbers of columns.
                if (match.matches() && !names.contains(match.group(1) + "3" + match.group(2))) {
                    int b = names.indexOf(match.group(1) + ends[1] + match.group(2));
                    if (b >= 0) {
                        return Optional.of(List.of(Math.min(a, b), Math.max(a, b)));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** The same people come up in both columns of nodes, while times, weights and classes are other values, or few. */
    private List<Integer> byValues() {
        int first = IntStream.range(0, width())
                .filter(column -> !isLabel(column))
                .findFirst()
                .orElse(0);
        List<Integer> rivals = IntStream.range(first + 1, width() - 1)
                .filter(column -> !isLabel(column + 1) && !Set.of("0", "1", "").containsAll(values(column + 1)))
                .boxed()
                .sorted(Comparator.comparingDouble(column -> -likeness(column)))
                .toList();
        if (rivals.isEmpty()) {
            return List.of(first, first + 1);
        }
        int rival = rivals.get(0);
        // Under h1, m1, h2, m2 a person is two columns.
        boolean halves = name(first).endsWith("1") && name(first + 1).endsWith("1");
        if (!halves && likeness(first) > 2 * likeness(rival)) {
            return List.of(first, first + 1);
        }
        if (rival == first + 1
                && rises(first)
                && likeness(rival) > Math.max(4 * likeness(first), values(rival).size() / 2.0)) {
            return List.of(rival, rival + 1);
        }
        int likely = likeness(first) >= likeness(rival) ? first : rival;
        throw draft.refusal("it is not clear which two columns are the nodes. Line "
                + body.get(0).line() + " has "
                + Prose.list(
                        IntStream.range(0, width())
                                .mapToObj(column ->
                                        "'" + Prose.clipped(body.get(0).cell(column)) + "' in " + label(column))
                                .toList(),
                        8)
                + ". Name them beside 'file', as in columns: [" + (likely + 1) + ", " + (likely + 2) + "].");
    }

    /** The values that a column shares with the next, times their share of all that the two hold. */
    private double likeness(int column) {
        Set<String> these = values(column);
        Set<String> those = values(column + 1);
        double shared = these.stream().filter(those::contains).count();
        return shared * shared / (these.size() + those.size() - shared);
    }

    private boolean rises(int column) {
        return values(column).size() > 2
                && IntStream.range(1, body.size()).allMatch(row -> {
                    String before = body.get(row - 1).cell(column);
                    String after = body.get(row).cell(column);
                    return GraphLines.value(before) <= GraphLines.value(after);
                });
    }

    private Set<String> values(int column) {
        return body.stream().map(entry -> entry.cell(column)).collect(Collectors.toSet());
    }

    /** Whether it holds only ticks and blanks. */
    boolean isTicked(int column) {
        return values(column).stream()
                .filter(cell -> !EdgeList.isMissing(cell))
                .map(cell -> cell.equalsIgnoreCase("x") || GraphLines.value(cell) == 1)
                .distinct()
                .toList()
                .equals(List.of(true));
    }

    private int find(String given) {
        int column = given.matches("\\d{1,6}") ? Integer.parseInt(given) - 1 : names.indexOf(plain(given));
        if (column < 0
                || column >= Math.max(width(), body.isEmpty() ? 0 : body.get(0).width())) {
            throw draft.refusal("there is no column '" + given + "'. In 'columns', give a number from 1 to " + width()
                    + (headings.isEmpty() ? "." : ", or one of " + Prose.list(headings, 12) + "."));
        }
        return column;
    }

    /** Whether its heading shows a time or the rows' numbers. */
    boolean isLabel(int column) {
        return column < names.size()
                && ((column == 0 && name(0).isEmpty())
                        || TIME.matcher(name(column)).matches());
    }

    String name(int column) {
        return column < names.size() ? names.get(column) : "";
    }

    String label(int column) {
        return name(column).isEmpty()
                ? "column " + (column + 1)
                : "column '" + Prose.clipped(headings.get(column)) + "'";
    }

    /** Whether the first entry is the header. */
    boolean headed() {
        return headed;
    }

    int width() {
        return headings.isEmpty() ? body.get(0).width() : headings.size();
    }

    int from() {
        return used.get(0);
    }

    int to() {
        return used.get(1);
    }

    /** The column in which 0 means no tie, or NONE. */
    int tie() {
        return used.size() > 2 ? used.get(2) : NONE;
    }

    IntStream others() {
        return IntStream.range(0, width()).filter(column -> !used.contains(column));
    }
}
