package org.netmort.estimator;

import java.util.List;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Days;
import org.netmort.instrument.household.HouseholdAnswers;
import org.netmort.instrument.household.HouseholdRosters;
import org.netmort.instrument.household.HouseholdTotals;
import org.netmort.instrument.household.MemberStay;
import org.netmort.survey.Methods;
import org.netmort.survey.Survey;

/** The deaths of households' members, and the days that members lived in them. */
final class HouseholdDays extends CrudeColumns {
    private final HouseholdAnswers answers;

    HouseholdDays(Survey survey, HouseholdAnswers answers, List<Methods.Breakdown> by) {
        super(survey, by, !(answers instanceof HouseholdTotals totals) || totals.hasUnderFive());
        this.answers = answers;
    }

    @Override
    public void tally(int row, Sink sink) {
        if (interviewDay[row] <= recallStart(row)) return;
        if (answers instanceof HouseholdRosters rosters) {
            for (int m = rosters.start()[row]; m < rosters.start()[row + 1]; m++) tally(row, rosters, m, sink);
        } else if (answers instanceof HouseholdTotals totals) {
            tally(row, ALL_AGES, totals.all().get(row), sink);
            if (totals.hasUnderFive()) tally(row, UNDER_FIVE, totals.underFive().get(row), sink);
        }
    }

    private void tally(int row, int ages, HouseholdTotals.Counts counts, Sink sink) {
        if (counts.midPeriod() != 0) addDays(row, ages, recallStart(row), interviewDay[row], counts.midPeriod(), sink);
        if (counts.deaths() > 0) addDeaths(row, ages, Days.UNKNOWN, counts.deaths(), sink);
    }

    private void tally(int row, HouseholdRosters rosters, int member, Sink sink) {
        MemberStay stay = MemberStay.of(rosters, member, recallStart(row), interviewDay[row]);
        addDays(row, ALL_AGES, stay.first(), stay.end(), stay.share(), sink);
        addDays(row, UNDER_FIVE, stay.first(), stay.to(AgeRange.UNDER_FIVE), stay.share(), sink);
        if (!rosters.has(member, HouseholdRosters.DIED)) return;
        int day = rosters.endDay()[member];
        addDeaths(row, ALL_AGES, day, 1, sink);
        if (AgeRange.UNDER_FIVE.contains(stay.lastAge())) addDeaths(row, UNDER_FIVE, day, 1, sink);
    }
}
