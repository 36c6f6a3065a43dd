package org.netmort.instrument.household;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What a real survey's files say that no rate needs. A label that was not given is empty.
 *
 * @param clusters each household's
 * @param teams each household's
 * @param agesGrouped whether ages are the lower bounds of groups, which tell only who is under five
 */
public record HouseholdLabels(List<String> clusters, List<String> teams, List<Death> deaths, boolean agesGrouped) {
    /** The row of a death that is listed apart from the households' totals. */
    static final int NO_ROW = -1;

    /** A death's household, cause and place. */
    public record Death(int row, boolean underFive, String cause, String place) {
        Death in(int other) {
            return new Death(other, underFive, cause, place);
        }
    }

    HouseholdLabels select(int[] rows) {
        Map<Integer, Integer> moved = new HashMap<>(Map.of(NO_ROW, NO_ROW));
        IntStream.range(0, rows.length).forEach(row -> moved.put(rows[row], row));
        return new HouseholdLabels(
                IntStream.of(rows).mapToObj(clusters::get).toList(),
                IntStream.of(rows).mapToObj(teams::get).toList(),
                deaths.stream()
                        .filter(death -> moved.containsKey(death.row))
                        .map(death -> death.in(moved.getOrDefault(death.row, NO_ROW)))
                        .toList(),
                agesGrouped);
    }
}
