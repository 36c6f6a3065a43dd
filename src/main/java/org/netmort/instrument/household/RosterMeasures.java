package org.netmort.instrument.household;

import static org.netmort.instrument.household.HouseholdRosters.DIED;
import static org.netmort.instrument.household.HouseholdRosters.LEFT;

import java.util.function.IntPredicate;
import org.netmort.demography.AgeRange;
import org.netmort.survey.statistics.Inversion;
import org.netmort.survey.statistics.Measurements;
import org.netmort.survey.statistics.RowValues;

/** What a twin measures in household rosters or totals, and the causes that it fits to them. */
final class RosterMeasures {
    private RosterMeasures() {}

    static void add(HouseholdAnswers answers, Measurements out) {
        RowValues members = out.rows(answers::present);
        RowValues young;
        RowValues deaths;
        RowValues listed;
        if (answers instanceof HouseholdRosters rosters) {
            young = count(
                    rosters, m -> !rosters.has(m, LEFT | DIED) && AgeRange.UNDER_FIVE.contains(rosters.age()[m]), out);
            deaths = count(rosters, m -> rosters.has(m, DIED), out);
            listed = count(rosters, m -> true, out);
        } else {
            HouseholdTotals totals = (HouseholdTotals) answers;
            young = out.rows(
                    row -> totals.hasUnderFive() ? totals.underFive().get(row).members() : Double.NaN);
            deaths = out.rows(row -> totals.all().get(row).deaths());
            listed = out.rows(row ->
                    members.at(row) + deaths.at(row) + totals.all().get(row).left());
        }
        out.fit("members", members.weightedMean(), Measurements.HOUSEHOLD_SIZE, Inversion.power(1));
        out.predict("cv of members", members.cv());
        out.predict("share under five", young.weightedMean() / members.weightedMean());
        // Over a few months, an outbreak or a raid sets villages further apart than they are over years.
        out.deaths(deaths, listed, null, Measurements.villageMortality(0.5), Inversion.excess(1));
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
