package org.netmort.world.network;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.netmort.core.page.Prose;
import org.netmort.world.network.GraphLines.Entry;

/** Reads a square table with a row and a column for each node. Names may head its rows, its columns, both or neither. */
final class AdjacencyMatrix {
    private static final int MOST_NODES = 20_000;
    private static final int WIDEST_LIST = 12;
    private static final String REMEDY =
            " Give each node one row and one column. If this is a list of ties, name the nodes' columns beside 'file', as in columns: [1, 2].";

    private AdjacencyMatrix() {}

    /** Whether the first lines of a file are those of a matrix, sound or not. */
    static boolean fits(List<Entry> sample) {
        double[] inner = sample.stream()
                .skip(1)
                .flatMap(entry -> entry.cells().stream().skip(1))
                .mapToDouble(cell -> cell.isEmpty() || cell.equals("NA") ? 0 : GraphLines.value(cell))
                .toArray();
        int width = sample.get(sample.size() - 1).width();
        long zeros = Arrays.stream(inner).filter(value -> value == 0).count();
        long ones = Arrays.stream(inner).filter(value -> value == 1).count();
        long words = Arrays.stream(inner).filter(Double::isNaN).count();
        if (width < 3 || sample.size() < 3 || 5 * words > inner.length) {
            return false;
        }
        boolean square = width > 4 && sample.size() <= width + 1 && sample.size() >= Math.min(width - 1, WIDEST_LIST);
        return zeros + ones == inner.length
                || (square && zeros >= width - 2)
                || (width > WIDEST_LIST && !EdgeColumns.namesNodes(sample.get(0).cells()));
    }

    /** Reads the file twice, as only its shape tells numbers that are names from numbers that are ties. */
    static String read(GraphDraft draft) throws IOException {
        List<String> top = List.of();
        List<String> side = new ArrayList<>();
        int width = 0;
        try (GraphLines lines = new GraphLines(draft)) {
            for (Entry entry = lines.next(); entry != null; entry = lines.next()) {
                top = side.isEmpty() ? filled(entry) : top;
                side.add(entry.cell(0));
                width = Math.max(width, filled(entry).size());
                if (Math.max(width, side.size()) > MOST_NODES + 1) {
                    throw draft.refusal(
                            "a matrix may have 20,000 nodes. Write a list of ties, and head its columns 'from' and 'to'.");
                }
            }
        }
        return read(draft, top, side, width);
    }

    private static String read(GraphDraft draft, List<String> top, List<String> side, int width) throws IOException {
        // R's write.table leaves out the corner.
        List<String> last = top.subList(Math.max(0, top.size() - width + 1), top.size());
        boolean both =
                side.size() == width && areNames(last) && (top.size() < width || !GraphLines.isNumber(top.get(0)));
        boolean header = both || side.size() == width + 1;
        int skip = both || side.size() == width - 1 ? 1 : 0;
        List<String> across = both ? last : top;
        List<String> down = side.subList(header ? 1 : 0, side.size());
        if (down.size() != width - skip
                || (header && (across.size() != down.size() || !areNames(across)))
                || (skip == 1 && !areNames(down))) {
            throw draft.refusal("this looks like a matrix, but its " + Prose.count(side.size(), "line") + " and "
                    + Prose.count(width, "column") + " are not a square with at most one name for each." + REMEDY);
        }
        ties(
                draft,
                header,
                skip,
                both
                        ? places(draft, down, across)
                        : IntStream.range(0, down.size()).toArray());
        String names = (header ? "named" : "unnamed") + " columns and " + (skip == 1 ? "named" : "unnamed") + " rows";
        return "an adjacency matrix (" + names + "; a tie wherever a cell is above 0)";
    }

    private static List<String> filled(Entry entry) {
        int end = entry.width();
        while (end > 1 && entry.cell(end - 1).isEmpty()) {
            end--;
        }
        return entry.cells().subList(0, end);
    }

    private static boolean areNames(List<String> cells) {
        return !cells.contains("") && Set.copyOf(cells).size() == cells.size();
    }

    /** The column of each row's node. */
    private static int[] places(GraphDraft draft, List<String> down, List<String> across) {
        Map<String, Integer> columns = new HashMap<>();
        across.forEach(name -> columns.put(plain(name), columns.size()));
        int[] places = down.stream()
                .mapToInt(name -> columns.getOrDefault(plain(name), -1))
                .toArray();
        if (IntStream.of(places).filter(place -> place >= 0).distinct().count() == places.length) {
            return places;
        }
        if (down.equals(across) || areCounted(down) || areCounted(across)) {
            return IntStream.range(0, places.length).toArray();
        }
        List<String> strays = IntStream.range(0, places.length)
                .filter(row -> places[row] < 0)
                .mapToObj(row -> Prose.clipped(down.get(row)))
                .toList();
        throw draft.refusal("the matrix names its rows and its columns differently. Rows with no column: "
                + Prose.list(strays, 3) + "." + REMEDY);
    }

    /** R heads a column X7 or V7 for 7, and Ana.B for Ana B. */
    private static String plain(String name) {
        return name.replaceFirst("^[XV](?=\\d)", "").replaceAll("[^\\p{L}\\p{N}]", ".");
    }

    /** R numbers what has no names from 1, and pandas from 0. */
    private static boolean areCounted(List<String> names) {
        int start = plain(names.get(0)).equals("0") ? 0 : 1;
        return IntStream.range(0, names.size())
                .allMatch(k -> plain(names.get(k)).equals(Integer.toString(start + k)));
    }

    private static void ties(GraphDraft draft, boolean header, int skip, int[] places) throws IOException {
        try (GraphLines lines = new GraphLines(draft)) {
            if (header) {
                lines.next();
            }
            for (int place : places) {
                Entry entry = Objects.requireNonNull(lines.next());
                String node = Integer.toString(place);
                draft.mention(node);
                if (entry.width() < skip + places.length) {
                    draft.fault(entry.line(), "this row of the matrix is short. Give it a cell for each node.");
                }
                for (int column = 0; column < places.length; column++) {
                    String cell = entry.cell(skip + column);
                    double weight = cell.isEmpty() ? 0 : GraphLines.value(cell);
                    // The diagonal is often NA or a dash.
                    if (column == place ? weight > 0 : weight != 0) {
                        draft.pair(node, Integer.toString(column), weight, entry.line());
                    }
                }
            }
        }
    }
}
