package org.netmort.study.run;

import java.util.List;
import org.netmort.core.Numbers;
import org.netmort.demography.RowKey;

/**
 * Whether the results fell in one expected range.
 *
 * @param expectation its place under {@code expect}, from 1
 * @param selection the rows that it names, in words
 * @param measure a column of results.csv
 * @param matched how many rows it names
 */
public record Verdict(
        int expectation,
        String selection,
        String measure,
        double lowest,
        double highest,
        int matched,
        List<Miss> misses) {
    /** A row outside the range. A missing value is outside any. */
    public record Miss(int condition, RowKey key, double value) {}

    /** An expectation that names no row has tested nothing, and is not met. */
    public boolean met() {
        return matched > 0 && misses.isEmpty();
    }

    /** The verdict as a sentence. */
    public String describe() {
        String claim = "expect " + expectation + " (" + selection + "): " + measure + " from " + Numbers.full(lowest)
                + " to " + Numbers.full(highest);
        if (matched == 0) {
            return claim + " matches no row of the results.";
        }
        if (misses.isEmpty()) {
            return claim + " holds in " + (matched == 1 ? "its row." : "all " + matched + " rows.");
        }
        Miss first = misses.get(0);
        RowKey key = first.key();
        return claim + " is missed in " + misses.size() + " of " + matched + " rows. In condition " + first.condition()
                + ", " + String.join(" ", key.values().subList(0, 5)) + " "
                + key.ages().label() + " has "
                + (Double.isNaN(first.value()) ? "no value" : Numbers.significant(first.value(), 4)) + ".";
    }
}
