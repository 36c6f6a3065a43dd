package org.netmort.survey.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Days;
import org.netmort.estimator.CrudeColumns;
import org.netmort.estimator.HouseholdDays;
import org.netmort.estimator.SiblingMonths;
import org.netmort.instrument.household.HouseholdRosters;
import org.netmort.instrument.network.KnownCounts;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.instrument.network.NetworkSizes;
import org.netmort.instrument.network.ReportedDeaths;
import org.netmort.instrument.sibling.SiblingHistories;
import org.netmort.survey.Methods;
import org.netmort.survey.Respondents;
import org.netmort.survey.Survey;
import org.netmort.survey.Variable;

/** Counts everything that the estimators leave out or alter. */
final class Exclusions {
    private static final String NOT_BY_AGE = "left out of rates by age";
    private static final String NOT_IN_CRUDE = "left out of crude rates, with their deaths";
    private static final String DROPPED = "left out";

    private final Survey survey;
    private final Methods methods;
    private final int youngest;
    private final List<Diagnostics.Exclusion> found = new ArrayList<>();

    Exclusions(Survey survey, Methods methods) {
        this.survey = survey;
        this.methods = methods;
        youngest = methods.ageGroups().get(0);
    }

    List<Diagnostics.Exclusion> list() {
        design();
        for (NetworkReports network : NetworkReports.in(survey)) {
            Counter counter = new Counter(
                    network.name(),
                    row -> EstimationInput.asked(network, row),
                    network.deaths().start());
            deaths(counter, network.deaths());
            KnownCounts known = network.known();
            if (known != null) {
                known(counter, known, network.deaths());
            }
            NetworkSizes sizes = network.sizes();
            if (sizes != null) {
                counted(counter, sizes, network.deaths());
            }
        }
        SiblingHistories.in(survey).forEach(this::siblings);
        HouseholdRosters rosters = HouseholdRosters.in(survey);
        if (rosters != null) {
            households(rosters);
        }
        return List.copyOf(found);
    }

    private void design() {
        Counter counter = new Counter("design", row -> true, new int[0]);
        counter.rows(
                "respondents with a weight of zero",
                "left out, unless the weighting is none",
                row -> survey.design().weights()[row] == 0);
        Map<Integer, Long> clusters = Arrays.stream(survey.design().stratumOfCluster())
                .boxed()
                .collect(Collectors.groupingBy(s -> s, Collectors.counting()));
        long lonely = clusters.values().stream().filter(count -> count == 1).count();
        found.add(new Diagnostics.Exclusion("design", "strata with one cluster", "held fixed in resamples", lonely));
        Variable area = survey.respondents().area();
        if (area != null && methods.by().contains(Methods.Breakdown.AREA)) {
            counter.rows("respondents with no area", "left out of rates by area", row -> area.codes()[row] < 0);
        }
    }

    private void deaths(Counter counter, ReportedDeaths deaths) {
        IntUnaryOperator described = row -> deaths.start()[row + 1] - deaths.start()[row];
        counter.sum(
                "deaths beyond the form's lines",
                "stood for by the respondent's described deaths",
                row -> described.applyAsInt(row) > 0
                        ? Math.max(0, deaths.reported()[row] - described.applyAsInt(row))
                        : 0);
        counter.sum(
                "deaths of respondents who described none",
                NOT_BY_AGE,
                row -> described.applyAsInt(row) == 0 ? deaths.reported()[row] : 0);
    }

    private void known(Counter counter, KnownCounts known, ReportedDeaths deaths) {
        counter.entries(
                "deaths of unknown age or sex", NOT_BY_AGE, (row, d) -> deaths.age()[d] < 0 || deaths.sex()[d] < 0);
        counter.entries(
                "deaths below the age groups",
                NOT_BY_AGE,
                (row, d) -> deaths.sex()[d] >= 0 && deaths.age()[d] >= 0 && deaths.age()[d] < youngest);
        Respondents respondents = survey.respondents();
        counter.rows(
                "respondents of unknown age or sex",
                NOT_BY_AGE + ", with their deaths",
                row -> respondents.age()[row] < 0 || respondents.sex()[row] < 0);
        int groups = known.groups().size();
        IntUnaryOperator skipped = row -> answers(known, row, answer -> answer == KnownCounts.SKIPPED);
        counter.rows(
                "respondents who skipped some known populations",
                "scaled up from the groups they answered",
                row -> skipped.applyAsInt(row) > 0 && skipped.applyAsInt(row) < groups);
        counter.rows(
                "respondents who skipped every known population",
                "left out, with their deaths",
                row -> skipped.applyAsInt(row) == groups);
        counter.sum(
                "answers above the top code",
                "lowered to it",
                row -> answers(known, row, answer -> answer > known.topCode()));
    }

    private static int answers(KnownCounts known, int row, IntPredicate test) {
        int groups = known.groups().size();
        int count = 0;
        for (int i = row * groups; i < (row + 1) * groups; i++) {
            count += test.test(known.counts()[i]) ? 1 : 0;
        }
        return count;
    }

    private void counted(Counter counter, NetworkSizes sizes, ReportedDeaths deaths) {
        counter.rows("respondents with no network size", NOT_IN_CRUDE, row -> Double.isNaN(sizes.all()[row]));
        double[] underFive = sizes.underFive();
        if (underFive != null) {
            String treatment = "left out of the rate under five";
            counter.rows("respondents with no count of under-fives", treatment, row -> Double.isNaN(underFive[row]));
            counter.entries("deaths of unknown age", treatment, (row, d) -> deaths.age()[d] < 0);
        }
        dates(counter, d -> true, deaths.day());
    }

    private void dates(Counter counter, IntPredicate died, int[] day) {
        int start = survey.background().recallStart();
        if (start == Days.UNKNOWN) {
            return;
        }
        int[] interview = survey.respondents().interviewDay();
        counter.rows("interviews with no date after the recall start", NOT_IN_CRUDE, row -> interview[row] <= start);
        counter.entries(
                "deaths dated before the recall period",
                "left out of crude rates",
                (row, d) -> interview[row] > start && died.test(d) && CrudeColumns.isEarly(day[d], start));
        counter.entries(
                "deaths dated after their interview",
                "counted as inside the recall period",
                (row, d) -> interview[row] > start && died.test(d) && day[d] > interview[row]);
        if (methods.by().contains(Methods.Breakdown.MONTH)) {
            counter.entries(
                    "deaths with no date",
                    "left out of rates by month",
                    (row, d) -> died.test(d) && day[d] == Days.UNKNOWN);
        }
    }

    private void siblings(SiblingHistories histories) {
        Counter counter = new Counter(histories.name(), row -> true, histories.start());
        counter.rows(
                "respondents with no month of interview",
                DROPPED,
                row -> histories.interview()[row] == SiblingHistories.UNKNOWN);
        counter.rows(
                "respondents of unknown sex or month of birth",
                "own exposure left out of sibling-gakidou-king",
                row -> histories.respondentBirth()[row] == SiblingHistories.UNKNOWN
                        || survey.respondents().sex()[row] < 0);
        counter.entries(
                "siblings of unknown sex", DROPPED, (row, s) -> histories.sex()[s] < 0);
        counter.entries(
                "other siblings whose survival or dates are unknown or impossible",
                DROPPED,
                (row, s) -> histories.sex()[s] >= 0 && !SiblingMonths.isUsable(histories, s));
        counter.entries(
                "deaths in or after the month of the interview",
                "outside the window, and counted as alive to its end",
                (row, s) -> SiblingMonths.isUsable(histories, s)
                        && histories.death()[s] != SiblingHistories.ALIVE
                        && histories.interview()[row] != SiblingHistories.UNKNOWN
                        && histories.death()[s] >= histories.interview()[row]);
        counter.entries(
                "deaths below the age groups",
                NOT_BY_AGE,
                (row, s) -> new AgeRange(0, youngest).contains(DeathChecks.ageAtDeathInWindow(histories, row, s)));
    }

    private void households(HouseholdRosters rosters) {
        Counter counter = new Counter(rosters.name(), row -> true, rosters.start());
        counter.entries(
                "members of unknown age",
                "counted in all ages, but not under five",
                (row, m) -> rosters.age()[m] < 0
                        && rosters.birthDay()[m] == Days.UNKNOWN
                        && !rosters.has(m, HouseholdRosters.BORN));
        counter.entries(
                "members with an undated event",
                "counted for half the period",
                (row, m) -> !HouseholdDays.isDated(rosters, m));
        dates(counter, m -> rosters.has(m, HouseholdRosters.DIED), rosters.endDay());
    }

    private interface EntryTest {
        boolean test(int row, int entry);
    }

    /** Counts over the rows that were asked, or over the entries of their rosters. */
    private final class Counter {
        private final String source;
        private final IntPredicate asked;
        private final int[] start;

        Counter(String source, IntPredicate asked, int[] start) {
            this.source = source;
            this.asked = asked;
            this.start = start;
        }

        void sum(String what, String treatment, IntUnaryOperator ofRow) {
            long count = IntStream.range(0, survey.size())
                    .filter(asked)
                    .map(ofRow)
                    .asLongStream()
                    .sum();
            found.add(new Diagnostics.Exclusion(source, what, treatment, count));
        }

        void rows(String what, String treatment, IntPredicate test) {
            sum(what, treatment, row -> test.test(row) ? 1 : 0);
        }

        void entries(String what, String treatment, EntryTest test) {
            sum(what, treatment, row -> {
                int count = 0;
                for (int entry = start[row]; entry < start[row + 1]; entry++) {
                    count += test.test(row, entry) ? 1 : 0;
                }
                return count;
            });
        }
    }
}
