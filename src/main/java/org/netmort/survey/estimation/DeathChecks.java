package org.netmort.survey.estimation;

import java.util.Arrays;
import java.util.List;
import org.netmort.demography.Cells;
import org.netmort.estimator.SiblingMonths;
import org.netmort.instrument.network.KnownChecks;
import org.netmort.instrument.network.KnownCounts;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.instrument.network.ReportedDeaths;
import org.netmort.instrument.sibling.SiblingHistories;
import org.netmort.survey.Survey;

/** How many deaths an interview yields, and how their ages heap. */
final class DeathChecks {
    private static final int OLDEST = 130;

    private DeathChecks() {}

    static Diagnostics.Network network(Survey survey, NetworkReports network, Cells cells) {
        ReportedDeaths deaths = network.deaths();
        int[] byAge = new int[OLDEST + 1];
        int interviews = 0;
        double all = 0;
        double inGroups = 0;
        for (int row = 0; row < survey.size(); row++) {
            if (!EstimationInput.asked(network, row)) continue;
            interviews++;
            all += deaths.reported()[row];
            for (int d = deaths.start()[row]; d < deaths.start()[row + 1]; d++) {
                if (deaths.age()[d] >= 0) byAge[Math.min(deaths.age()[d], OLDEST)]++;
                if (cells.indexOf(deaths.sex()[d], deaths.age()[d]) != Cells.NONE) inGroups += deaths.weight(row);
            }
        }
        KnownCounts known = network.known();
        KnownChecks checks = known == null ? null : new KnownChecks(survey, network, known, cells);
        return new Diagnostics.Network(
                network.name(),
                interviews,
                all / interviews,
                inGroups / interviews,
                checks == null ? List.of() : checks.holdOuts(),
                checks == null ? List.of() : checks.degrees(),
                heaping(byAge));
    }

    static Diagnostics.Siblings siblings(SiblingHistories histories, Cells cells) {
        int[] byAge = new int[OLDEST + 1];
        int interviews = 0;
        double all = 0;
        double inGroups = 0;
        for (int row = 0; row < histories.interview().length; row++) {
            if (histories.interview()[row] == SiblingHistories.UNKNOWN) continue;
            interviews++;
            for (int s = histories.start()[row]; s < histories.start()[row + 1]; s++) {
                int age = ageAtDeathInWindow(histories, row, s);
                if (age < 0) continue;
                all++;
                byAge[Math.min(age, OLDEST)]++;
                if (cells.indexOf(histories.sex()[s], age) != Cells.NONE) inGroups++;
            }
        }
        return new Diagnostics.Siblings(
                histories.name(), interviews, all / interviews, inGroups / interviews, heaping(byAge));
    }

    /** -1 unless the sibling can be used and died inside the window. */
    static int ageAtDeathInWindow(SiblingHistories histories, int row, int sibling) {
        int death = histories.death()[sibling];
        int interview = histories.interview()[row];
        boolean inside = death < interview && death >= interview - histories.windowMonths();
        return inside && SiblingMonths.isUsable(histories, sibling)
                ? (death - histories.birth()[sibling]) / SiblingMonths.YEAR
                : -1;
    }

    private static Diagnostics.Heaping heaping(int[] byAge) {
        double all = 0;
        double round = 0;
        for (int age = 23; age <= 62; age++) {
            all += byAge[age];
            if (age % 5 == 0) round += byAge[age];
        }
        int end = byAge.length;
        while (end > 0 && byAge[end - 1] == 0) end--;
        return new Diagnostics.Heaping(Arrays.stream(byAge, 0, end).boxed().toList(), 500 * round / all);
    }
}
