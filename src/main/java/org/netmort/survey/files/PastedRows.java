package org.netmort.survey.files;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.netmort.core.table.Column;
import org.netmort.core.table.TableReader;

/**
 * Finds blocks that were pasted twice, in a table whose rows have no ids. Twins make equal rows too, so a block is a
 * fault only if the rest of the table shows that chance would hardly make it.
 */
final class PastedRows {
    /** Blocks like it that chance would put in the table: below the first it is a fault, below the second a warning. */
    private static final double SURE = 0.001;

    private static final double DOUBTFUL = 0.05;

    private final RoleTable sheet;
    private final int[] lines;

    /** Equal rows have one number. */
    private final int[] content;

    /** The number of each row's interview or household. */
    private final int[] owner;

    private final int[] times;
    private final int[] first;
    private final int[] rowsOfOwner;
    private final long pairs;
    private final long equalPairs;
    private final long repeated;

    /** Rows that go back to an owner whom the table had left. */
    private final BitSet returns = new BitSet();

    private final BitSet copies = new BitSet();
    private final BitSet doubted = new BitSet();
    private int twins;

    /** Reads the table through once. Only rows that agree in the {@code owners} columns can be copies. */
    PastedRows(RoleTable sheet, List<Column> owners) {
        this.sheet = sheet;
        IntStream.Builder rows = IntStream.builder();
        Map<Long, Integer> contents = new HashMap<>();
        Map<Long, Integer> names = new HashMap<>();
        try (TableReader table = sheet.reopen()) {
            List<Column> all = Stream.concat(owners.stream(), FieldExports.answers(table).stream())
                    .toList();
            while (table.next()) {
                rows.add(table.line())
                        .add(contents.computeIfAbsent(table.digest(all), key -> contents.size()))
                        .add(names.computeIfAbsent(table.digest(owners), key -> names.size()));
            }
        }
        int[] read = rows.build().toArray();
        lines = everyThird(read, 0);
        content = everyThird(read, 1);
        owner = everyThird(read, 2);
        times = new int[contents.size()];
        first = new int[contents.size()];
        rowsOfOwner = new int[names.size()];
        for (int row = 0; row < lines.length; row++) {
            if (times[content[row]]++ == 0) first[content[row]] = row;
            if (rowsOfOwner[owner[row]]++ > 0 && owner[row - 1] != owner[row]) returns.set(row);
        }
        pairs = IntStream.of(rowsOfOwner).mapToLong(PastedRows::pairsOf).sum();
        equalPairs = IntStream.of(times).mapToLong(PastedRows::pairsOf).sum();
        repeated = IntStream.of(times).filter(count -> count > 1).count();
        if (repeated == 0) return;
        findRuns();
        findDoubledOwners();
    }

    private static int[] everyThird(int[] values, int from) {
        return IntStream.range(0, values.length / 3)
                .map(i -> values[3 * i + from])
                .toArray();
    }

    private static long pairsOf(int count) {
        return count * (count - 1L) / 2;
    }

    /** A share that is a tenth where there is nothing to go by. */
    private static double share(long some, long all) {
        return ((double) Math.max(0, some) + 0.5) / ((double) Math.max(0, all) + 5);
    }

    /** Rows that repeat earlier ones in their order. */
    private void findRuns() {
        double returning =
                share(returns.stream().filter(row -> first[content[row]] == row).count(), times.length);
        Map<Long, Integer> firstOfPair = new HashMap<>();
        for (int row = 0, done = 0; row < lines.length; row++) {
            Integer earlier = row + 1 == lines.length
                    ? null
                    : firstOfPair.putIfAbsent((long) content[row] * times.length + content[row + 1], row);
            if (row < done || (earlier == null && first[content[row]] == row)) continue;
            int lag = row - (earlier == null ? first[content[row]] : earlier);
            int from = row;
            int to = row;
            while (to < lines.length && content[to] == content[to - lag]) to++;
            while (from >= lag + 1 && row - from < lag && content[from - 1] == content[from - 1 - lag]) from--;
            int[] kinds = Arrays.stream(content, from, to).distinct().toArray();
            long own = IntStream.of(kinds).mapToLong(kind -> times[kind] - 1).sum();
            double usual = share(equalPairs - own, pairs - own);
            double chance = returns.get(from, to).isEmpty() ? pairs : pairs * returning;
            for (int kind : kinds) {
                chance *= Math.max(usual, (times[kind] - 2.0) / rowsOfOwner[owner[first[kind]]]);
            }
            judge(IntStream.range(from, to), kinds.length, chance);
            done = to;
        }
    }

    /** Owners, one after another, whose every row comes twice or more, as when the table was sorted after the paste. */
    private void findDoubledOwners() {
        int[] factor = new int[rowsOfOwner.length];
        int[] kinds = new int[rowsOfOwner.length];
        for (int kind = 0; kind < times.length; kind++) {
            int of = owner[first[kind]];
            factor[of] = ArithmeticUtils.gcd(factor[of], times[kind]);
            kinds[of]++;
        }
        int[] kindsInBlock = new int[factor.length];
        for (int from = 0, to = 1; from < factor.length; from = to++) {
            while (to < factor.length && factor[to] == factor[from]) to++;
            if (factor[from] == 1) continue;
            Arrays.fill(kindsInBlock, from, to, Arrays.stream(kinds, from, to).sum());
        }
        int[] seen = new int[times.length];
        for (int row = 0; row < lines.length; row++) {
            int block = kindsInBlock[owner[row]];
            if (++seen[content[row]] <= times[content[row]] / factor[owner[row]]) continue;
            double usual = share(repeated - block, times.length - block);
            judge(IntStream.of(row), block, factor.length * Math.pow(usual, block));
        }
    }

    private void judge(IntStream rows, int kinds, double chance) {
        if (chance < DOUBTFUL) rows.forEach((chance < SURE && kinds > 1 ? copies : doubted)::set);
    }

    /**
     * Flags the sheet's current row if it is a copy, and warns if it may be.
     *
     * @param linked whether the owners' columns are ids, so that equal rows surely describe one interview
     */
    boolean flag(boolean linked) {
        int row = Arrays.binarySearch(lines, sheet.table.line());
        if (first[content[row]] == row) return false;
        String same = "this row is the same as " + sheet.table.place(lines[first[content[row]]]);
        // One row of people side by side is a block in itself.
        if (copies.get(row) || (sheet.hasNumberedColumns() && linked)) {
            sheet.reject(
                    "a copy of earlier rows",
                    same + ", and is part of a block that seems to have been pasted twice. Remove the copies."
                            + " If they are different people, add a column that tells them apart, such as a line number.");
            return true;
        }
        if (doubted.get(row)) sheet.doubt("that may have been entered twice", same + ". Remove any copy.");
        else twins++;
        return false;
    }

    /** The rows so far that equal an earlier one, as chance would have some do. */
    int twins() {
        return twins;
    }
}
