package org.netmort.instrument.network;

import java.util.List;
import java.util.function.IntPredicate;
import org.netmort.demography.ByCell;
import org.netmort.survey.KnownPopulation;

/**
 * How many members of each known population each respondent reports.
 *
 * @param counts row after row, one count for each group; {@link #SKIPPED} where there was no answer
 * @param topCode the most that one answer counts for; {@link #NO_TOP_CODE} for no limit
 * @param sizeFactor multiplies the groups' sizes for respondents of a sex and age; almost always 1
 */
public record KnownCounts(List<KnownPopulation> groups, short[] counts, int topCode, ByCell sizeFactor) {
    public static final short SKIPPED = -1;
    public static final int NO_TOP_CODE = Short.MAX_VALUE;

    public double totalSize() {
        double total = 0;
        for (KnownPopulation group : groups) total += group.size();
        return total;
    }

    /** A top-coded answer, or {@link #SKIPPED}. */
    public int answer(int row, int group) {
        return Math.min(counts[row * groups.size() + group], topCode);
    }

    /** The row's top-coded answers summed, and scaled up for the groups it skipped; NaN if it skipped all. */
    public double total(int row) {
        int width = groups.size();
        int sum = 0;
        int signs = 0;
        for (int i = row * width; i < (row + 1) * width; i++) {
            sum += Math.min(counts[i], topCode);
            signs |= counts[i];
        }
        return signs >= 0 ? sum : scaledTotal(row);
    }

    private double scaledTotal(int row) {
        double sum = 0;
        double answered = 0;
        for (int g = 0; g < groups.size(); g++) {
            if (answer(row, g) == SKIPPED) continue;
            sum += answer(row, g);
            answered += groups.get(g).size();
        }
        return sum * totalSize() / answered;
    }

    /** How many of a row's answers, as they were given, pass a test. */
    int count(int row, IntPredicate test) {
        int count = 0;
        for (int i = row * groups.size(); i < (row + 1) * groups.size(); i++) count += test.test(counts[i]) ? 1 : 0;
        return count;
    }

    public KnownCounts select(int[] rows) {
        int width = groups.size();
        short[] picked = new short[rows.length * width];
        for (int i = 0; i < rows.length; i++) System.arraycopy(counts, rows[i] * width, picked, i * width, width);
        return new KnownCounts(groups, picked, topCode, sizeFactor);
    }
}
