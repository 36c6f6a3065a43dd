package org.netmort.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.netmort.instrument.household.HouseholdRosters.BORN;
import static org.netmort.instrument.household.HouseholdRosters.DIED;
import static org.netmort.instrument.household.HouseholdRosters.JOINED;
import static org.netmort.instrument.household.HouseholdRosters.LEFT;
import static org.netmort.survey.estimation.MadeSurveys.F;
import static org.netmort.survey.estimation.MadeSurveys.NO_DAY;
import static org.netmort.survey.estimation.MadeSurveys.START;
import static org.netmort.survey.estimation.MadeSurveys.assertEstimate;
import static org.netmort.survey.estimation.MadeSurveys.excluded;
import static org.netmort.survey.estimation.MadeSurveys.row;

import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.netmort.demography.Days;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.instrument.household.HouseholdRosters;
import org.netmort.survey.Survey;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.estimation.Estimates;
import org.netmort.survey.estimation.MadeSurveys;

class CrudeRateTest {
    /** Kin: 3 weighted deaths in 4,000 person-days. Neighbours: 2 in 7,000. */
    private static MadeSurveys twoRespondents() {
        MadeSurveys survey = new MadeSurveys();
        MadeSurveys.Person first = survey.add(F, 30).on(100, "east");
        first.about("kin").counts(20, 4).death(F, 2, START + 30);
        first.about("neighbours").counts(30, Double.NaN);
        MadeSurveys.Person second = survey.add(F, 30).on(50, "west").weight(2);
        second.about("kin").counts(20, 1).death(F, 60, START + 31);
        second.about("neighbours").counts(40, Double.NaN).death(F, 60, START);
        return survey;
    }

    @Test
    void networkRatesOnPaper() {
        Estimates all = twoRespondents().run("by: [area, month]", "blend: {neighbours: 0.6, kin: 0.4}");
        assertEstimate(all, "kin, all ages", 1e4 * 3 / 4000);
        assertEstimate(all, "kin, 0-4", 1e4 / 500);
        assertEstimate(all, "kin, all ages, west", 1e4 / 1000);
        assertEstimate(all, "kin, all ages, 2023-01", 1e4 / (31 * 60));
        assertEstimate(all, "kin, all ages, 2023-02", 1e4 * 2 / (28 * 20 + 19 * 40));
        assertEstimate(all, "kin+neighbours, all ages", 0.4 * 7.5 + 0.6 * 1e4 * 2 / 7000);
        assertThat(row(all, "kin, all ages").personDays()).isEqualTo(3000);
    }

    @Test
    void partsAddUpToTheWhole() {
        Estimates all =
                MadeSurveys.quota(400, 1, 1).run("by: [area, month]", "estimators: [network-cdr]", "bootstrap: 0");
        for (String ages : List.of("all ages", "0-4")) {
            Estimate whole = row(all, "kin, " + ages);
            for (Predicate<RowKey> isPart :
                    List.<Predicate<RowKey>>of(key -> key.area() != null, key -> key.month() != null)) {
                List<Estimate> parts = all.rows().stream()
                        .filter(row -> isPart.test(row.key())
                                && row.key().network().equals("kin")
                                && row.key().ages().label().equals(ages))
                        .toList();
                assertThat(parts.stream().mapToDouble(Estimate::deaths).sum())
                        .isPositive()
                        .isEqualTo(whole.deaths());
                assertThat(parts.stream().mapToDouble(Estimate::personDays).sum())
                        .isEqualTo(whole.personDays());
                assertThat(parts.stream()
                                        .mapToDouble(part -> part.estimate() * part.personDays())
                                        .sum()
                                / whole.personDays())
                        .isCloseTo(whole.estimate(), withinPercentage(1e-10));
            }
        }
    }

    @Test
    void monthsFollowTheFieldworkAndNotTheSample() {
        MadeSurveys survey = twoRespondents();
        survey.lastInterview = MadeSurveys.day("2023-06-29");
        Estimates all = survey.run("by: [month]");
        assertThat(row(all, "kin, all ages, 2023-06").estimate()).isNaN();
        assertThat(row(all, "kin, all ages, 2023-06").note()).contains("No person-days");
        survey.people.get(0).on(170, "east");
        assertThat(survey.run("by: [month]").rows())
                .map(Estimate::key)
                .isEqualTo(all.rows().stream().map(Estimate::key).toList());
    }

    @Test
    void datesOutsideTheRecallPeriodAreCounted() {
        MadeSurveys survey = twoRespondents();
        survey.people
                .get(0)
                .about("kin")
                .death(F, 50, START - 1)
                .death(F, 50, START + 101)
                .death(F, 50, NO_DAY);
        survey.people.forEach(person -> person.answers.remove("neighbours"));
        Estimates all = survey.run("by: [month]");
        assertEstimate(all, "kin, all ages", 1e4 * 5 / 4000);
        assertThat(row(all, "kin, all ages, 2023-04").deaths()).isEqualTo(1);
        assertThat(row(all, "kin, all ages, 2023-04").note())
                .contains("no date", "before the recall period are left out", "after their interview");
        for (String what : List.of(
                "deaths dated before the recall period", "deaths dated after their interview", "deaths with no date")) {
            assertThat(excluded(survey.build(), what, "by: [month]")).isEqualTo(1);
        }
    }

    @Test
    void aRespondentWithNoNetworkSizeTakesTheirDeathsAlong() {
        MadeSurveys survey = twoRespondents();
        survey.people.get(1).about("kin").counts(Double.NaN, 1);
        assertEstimate(survey.run(), "kin, all ages", 1e4 / 2000);
    }

    @Test
    void anEstimatedBlendHasTheLeastVariance() {
        MadeSurveys survey = MadeSurveys.quota(400, 1, 2);
        Estimate best = row(survey.run(), "kin+neighbours, all ages");
        assertThat(best.theta()).isStrictlyBetween(0.1, 0.9);
        for (double shift : new double[] {-0.001, 0.001}) {
            double theta = best.theta() + shift;
            assertThat(row(
                                    survey.run("blend: {kin: " + theta + ", neighbours: " + (1 - theta) + "}"),
                                    "kin+neighbours, all ages")
                            .se())
                    .isGreaterThan(best.se());
        }
        assertThat(row(survey.run("bootstrap: 0"), "kin+neighbours, all ages").note())
                .contains("Give them under blend");
    }

    @Test
    void aNetworkWithNoDeathDoesNotTakeTheWholeBlend() {
        MadeSurveys survey = twoRespondents();
        survey.people.get(1).about("neighbours").deaths.clear();
        assertThat(row(survey.run(), "kin+neighbours, all ages").theta()).isEqualTo(3000.0 / 8000);
    }

    private record Member(int age, int events, int birth, int join, int end) {}

    /** One household interviewed after 100 days, and one with nobody on its roster. */
    private static Estimates household(Member... listed) {
        MadeSurveys people = new MadeSurveys();
        people.add(Sex.UNKNOWN, -1);
        people.add(Sex.UNKNOWN, -1);
        Survey plain = people.build();
        List<Member> members = List.of(listed);
        HouseholdRosters rosters = new HouseholdRosters(
                "household",
                new int[] {0, listed.length, listed.length},
                new byte[listed.length],
                MadeSurveys.ints(members, Member::age),
                MadeSurveys.bytes(MadeSurveys.ints(members, Member::events)),
                MadeSurveys.ints(members, Member::birth),
                MadeSurveys.ints(members, Member::join),
                MadeSurveys.ints(members, Member::end));
        return MadeSurveys.run(new Survey(plain.design(), plain.respondents(), plain.background(), List.of(rosters)));
    }

    @Test
    void datesGiveExactDays() {
        Estimates all = household(
                new Member(40, 0, NO_DAY, NO_DAY, NO_DAY),
                new Member(20, JOINED | LEFT, NO_DAY, START + 10, START + 40),
                new Member(0, BORN | DIED, START + 50, NO_DAY, START + 57),
                new Member(5, DIED, START + 20 - 5 * Days.YEAR, NO_DAY, START + 60));
        assertEstimate(all, "all ages", 1e4 * 2 / (100 + 30 + 7 + 60));
        assertEstimate(all, "0-4", 1e4 / (7 + 20));
    }

    @Test
    void anyUndatedEventCountsHalfThePeriod() {
        Estimates all = household(
                new Member(3, 0, NO_DAY, NO_DAY, NO_DAY),
                new Member(20, JOINED | LEFT, NO_DAY, NO_DAY, NO_DAY),
                new Member(0, BORN | DIED, NO_DAY, NO_DAY, NO_DAY),
                new Member(70, DIED, NO_DAY, NO_DAY, NO_DAY));
        assertEstimate(all, "all ages", 1e4 * 2 / 250);
        assertEstimate(all, "0-4", 1e4 / 150);
    }
}
