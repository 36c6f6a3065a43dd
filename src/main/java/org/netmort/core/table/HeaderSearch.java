package org.netmort.core.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Which of a table's first lines is its header.
 *
 * @param index its position among the lines
 * @param found how many of the expected names it holds
 */
record HeaderSearch(int index, int found) {
    /** How many lines that hold anything are searched. */
    private static final int DEPTH = 50;

    static List<RawRow> firstLines(Supplier<@Nullable RawRow> lines) {
        List<RawRow> first = new ArrayList<>();
        for (RawRow line; first.size() < DEPTH && (line = lines.get()) != null; ) {
            if (!line.isBlankFrom(0)) first.add(line);
        }
        return first;
    }

    /** The first line with the most expected names, preferring one that fills over half the table's width. */
    static HeaderSearch in(List<RawRow> lines, Collection<String> expected) {
        int widest = lines.stream().mapToInt(RawRow::filled).max().orElse(0);
        HeaderSearch best = new HeaderSearch(0, 0);
        int bestRank = -1;
        for (int i = 0; i < lines.size(); i++) {
            int found = new Header(lines.get(i).texts()).countFound(expected);
            int rank = 2 * found + (2 * lines.get(i).filled() > widest ? 1 : 0);
            if (rank > bestRank) {
                best = new HeaderSearch(i, found);
                bestRank = rank;
            }
        }
        return best;
    }
}
