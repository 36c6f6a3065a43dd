package org.netmort.estimator;

import java.util.List;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Days;
import org.netmort.instrument.household.HouseholdRosters;
import org.netmort.survey.Methods;
import org.netmort.survey.Survey;

/** The days that each member lived in a household: exact where events have dates, and otherwise half of what the dates allow. */
final class HouseholdDays extends CrudeColumns {
    private static final int FIVE_YEARS = 5 * Days.YEAR;

    private final HouseholdRosters rosters;

    HouseholdDays(Survey survey, HouseholdRosters rosters, List<Methods.Breakdown> by) {
        super(survey, by, true);
        this.rosters = rosters;
    }

    @Override
    public void tally(int row, Sink sink) {
        if (interviewDay[row] <= recallStart) return;
        for (int member = rosters.start()[row]; member < rosters.start()[row + 1]; member++) tally(row, member, sink);
    }

    private void tally(int row, int member, Sink sink) {
        int birth = rosters.birthDay()[member];
        int join = rosters.has(member, HouseholdRosters.JOINED) ? rosters.joinDay()[member] : recallStart;
        boolean ended = rosters.has(member, HouseholdRosters.LEFT | HouseholdRosters.DIED);
        int end = ended ? rosters.endDay()[member] : interviewDay[row];
        boolean exact = rosters.isDated(member);
        // An unknown day is the least int, so it never wins a maximum.
        int from = Math.max(recallStart, Math.max(birth, join));
        int to = end == Days.UNKNOWN ? interviewDay[row] : Math.min(end, interviewDay[row]);
        double share = exact ? 1 : 0.5;
        addDays(row, ALL_AGES, from, to, share, sink);

        boolean young;
        if (birth != Days.UNKNOWN && (exact || rosters.age()[member] < 0)) {
            young = to < birth + FIVE_YEARS;
            addDays(row, UNDER_FIVE, from, Math.min(to, birth + FIVE_YEARS), share, sink);
        } else {
            int age = rosters.age()[member];
            young = age < 0 ? rosters.has(member, HouseholdRosters.BORN) : AgeRange.UNDER_FIVE.contains(age);
            if (young) addDays(row, UNDER_FIVE, from, to, share, sink);
        }
        if (!rosters.has(member, HouseholdRosters.DIED)) return;
        addDeaths(row, ALL_AGES, end, 1, sink);
        if (young) addDeaths(row, UNDER_FIVE, end, 1, sink);
    }
}
