package org.netmort.instrument.household;

import static org.netmort.instrument.household.HouseholdRosters.DIED;
import static org.netmort.instrument.household.HouseholdRosters.LEFT;

import java.util.function.IntPredicate;
import org.netmort.demography.AgeRange;
import org.netmort.survey.statistics.Inversion;
import org.netmort.survey.statistics.Measurements;
import org.netmort.survey.statistics.RowValues;

/** What a twin measures in household rosters, and the causes that it fits to them. */
final class RosterMeasures {
    private RosterMeasures() {}

    static void add(HouseholdRosters rosters, Measurements out) {
        IntPredicate present = member -> !rosters.has(member, LEFT | DIED);
        RowValues members = count(rosters, present, out);
        RowValues young =
                count(rosters, present.and(member -> AgeRange.UNDER_FIVE.contains(rosters.age()[member])), out);
        out.fit("members", members.weightedMean(), Measurements.HOUSEHOLD_SIZE, Inversion.power(1));
        out.predict("cv of members", members.cv());
        out.predict("share under five", young.weightedMean() / members.weightedMean());
        // Over a few months, an outbreak or a raid sets villages further apart than they are over years.
        out.deaths(
                count(rosters, member -> rosters.has(member, DIED), out),
                count(rosters, member -> true, out),
                null,
                Measurements.villageMortality(0.5),
                Inversion.excess(1));
    }

    private static RowValues count(HouseholdRosters rosters, IntPredicate counted, Measurements out) {
        return out.rows(row -> {
            int count = 0;
            for (int member = rosters.start()[row]; member < rosters.start()[row + 1]; member++) {
                count += counted.test(member) ? 1 : 0;
            }
            return count;
        });
    }
}
