package org.netmort.instrument.household;

import java.util.List;
import java.util.stream.IntStream;

/** Each household's counts of members and events, for all ages and under five. */
public record HouseholdTotals(String name, List<Counts> all, List<Counts> underFive, HouseholdLabels labels)
        implements HouseholdAnswers {
    /**
     * The counts at some ages.
     *
     * @param members those present at the interview, with the newborn and those who joined
     */
    public record Counts(int members, int joined, int left, int births, int deaths) {
        /** The population at the middle of the recall period. */
        public double midPeriod() {
            return members + (left + deaths - joined - births) / 2.0;
        }

        Counts plus(Counts other) {
            return new Counts(
                    members + other.members,
                    joined + other.joined,
                    left + other.left,
                    births + other.births,
                    deaths + other.deaths);
        }

        /** Whether more came than can be accounted for. */
        boolean startsBelowZero() {
            return members + left + deaths < joined + births;
        }

        boolean exceeds(Counts whole) {
            return members > whole.members || joined > whole.joined || left > whole.left || deaths > whole.deaths;
        }
    }

    /** Whether children under five were counted. If not, their list is empty. */
    public boolean hasUnderFive() {
        return !underFive.isEmpty();
    }

    @Override
    public int present(int row) {
        return all.get(row).members;
    }

    @Override
    public HouseholdTotals select(int[] rows) {
        return new HouseholdTotals(
                name,
                IntStream.of(rows).mapToObj(all::get).toList(),
                hasUnderFive() ? IntStream.of(rows).mapToObj(underFive::get).toList() : underFive,
                labels.select(rows));
    }
}
