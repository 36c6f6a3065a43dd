package org.netmort.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.netmort.survey.estimation.MadeSurveys.F;
import static org.netmort.survey.estimation.MadeSurveys.M;
import static org.netmort.survey.estimation.MadeSurveys.assertEstimate;
import static org.netmort.survey.estimation.MadeSurveys.excluded;
import static org.netmort.survey.estimation.MadeSurveys.row;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.netmort.core.InputException;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Cell;
import org.netmort.demography.Sex;
import org.netmort.instrument.network.KnownCounts;
import org.netmort.survey.Diagnostics;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.estimation.Estimates;
import org.netmort.survey.estimation.MadeSurveys;

/** Cases worked on paper. The known populations sum to 100, the frame is 1,000 and the population 2,000. */
class NetworkSurvivalTest {
    private static final String[] SETTINGS = {"age_groups: [15, 50]", "bootstrap: 0"};
    private final MadeSurveys survey = new MadeSurveys();

    /** Women 15-49 report 700 weighted ties and 100 weighted deaths; men 15-49, 1,200 and 300. */
    NetworkSurvivalTest() {
        survey.add(F, 20).weight(100).knows(2, 1).death(F, 30);
        survey.add(F, 49).weight(200).knows(1, 1).death(M, 50);
        survey.add(M, 15).weight(300).knows(3, 1).death(M, 49).death(F, 3);
        survey.add(M, 70).weight(400).knows(1, 0);
    }

    @Test
    void degreeDeathsAndRate() {
        Estimates all = survey.run(SETTINGS);
        double degree = 700.0 / 100 * 1000 / 300;
        assertEstimate(all, "degree, female, 15-49", degree);
        assertEstimate(all, "deaths, female, 15-49", 100 / degree);
        assertEstimate(all, "network-survival, death_rate, female, 15-49", 100.0 / 700 * 100 / 1000);
        assertEstimate(all, "network-survival, 35q15, male", 1 - Math.exp(-35 * 0.025));
        assertEstimate(all, "network-survival, 45q15, male", 1 - Math.exp(-35 * 0.025 - 10 * 0.05));
        assertThat(row(all, "network-survival, 45q15, male").note()).contains("50+ stands in for ages 50-59");
        Estimate rate = row(all, "network-survival, death_rate, female, 15-49");
        assertThat(rate.respondents()).isEqualTo(2);
        assertThat(rate.deaths()).isEqualTo(1);
    }

    @Test
    void dhsProbabilities() {
        assertEstimate(
                survey.run("age_groups: [15, 50]", "nqx: dhs"),
                "network-survival, 35q15, male",
                1 - Math.pow(1 - 0.125 / 1.06, 7));
    }

    @Test
    void scaleUpCountsEveryReportedDeath() {
        survey.people.get(3).about("meal").death(Sex.UNKNOWN, -1).more(1);
        assertEstimate(survey.run(SETTINGS), "scale-up", 2000 * (100 + 200 + 600 + 800) / (2300.0 * 2000 / 100));
    }

    @Test
    void dansumIsNetworkSurvivalTimesTheFramesShare() {
        Estimates all = MadeSurveys.clustered(600, 30, 1).run("bootstrap: 50");
        for (Cell cell : MadeSurveys.methods().cells().all()) {
            String key =
                    ", death_rate, " + cell.sex().label() + ", " + cell.ages().label();
            Estimate survival = row(all, "network-survival" + key);
            assertEstimate(all, "dansum" + key, 0.6 * survival.estimate());
            assertThat(row(all, "dansum" + key).upper()).isCloseTo(0.6 * survival.upper(), withinPercentage(1e-9));
        }
    }

    @Test
    void dansumGivesChildrenTheDegreeOfTheYoungestAdults() {
        survey.cellSizes = Map.of(new Cell(Sex.FEMALE, new AgeRange(0, 15)), 500.0);
        Estimates all = survey.run("age_groups: [15, 50]", "dansum_children: true");
        assertEstimate(all, "dansum, female, 0-14", 300 / (700.0 / 300 * 2000 / 100) / 500);
        assertThat(row(all, "dansum, male, 0-14").note()).contains("needs the number of people alive");
    }

    @Test
    void aCellWithNoRespondentsSaysWhyUnlessItBorrows() {
        Estimate empty = row(survey.run(SETTINGS), "network-survival, 45q15, female");
        assertThat(empty.estimate()).isNaN();
        assertThat(empty.note()).contains("No respondent is female 50+", "borrow_degree");

        survey.people.get(3).about("meal").death(F, 80);
        survey.cellSizes = Map.of(new Cell(Sex.FEMALE, new AgeRange(50, AgeRange.OPEN)), 200.0);
        Estimates all = survey.run(
                "age_groups: [15, 50]",
                "borrow_degree: [{sex: female, age_from: 50, lender_sex: male, lender_age_from: 50}]");
        assertEstimate(all, "deaths, female, 50+", 400.0 / 10);
        assertEstimate(all, "network-survival, death_rate, female, 50+", 40.0 / 200);
        assertThat(row(all, "degree, female, 50+").note()).contains("takes the degree of male 50+");
    }

    @Test
    void topCodesSkipsAndTheFormsCapAreAppliedAndCounted() {
        survey.topCode = 30;
        survey.people.get(0).knows(99, 1).death(F, -1).more(3);
        survey.people.get(1).knows(3, KnownCounts.SKIPPED);
        survey.add(F, 30)
                .weight(50)
                .knows(KnownCounts.SKIPPED, KnownCounts.SKIPPED)
                .death(F, 30);
        survey.add(F, -1).weight(50).knows(1, 1).death(F, 30);
        assertEstimate(
                survey.run(SETTINGS),
                "network-survival, death_rate, female, 15-49",
                100 * 2.5 / (100 * 31 + 200 * 5) * 100 / 1000);
        Map.of(
                        "answers above the top code",
                        1,
                        "deaths beyond the form's lines",
                        3,
                        "deaths of unknown age or sex",
                        1,
                        "deaths below the age groups",
                        1,
                        "respondents who skipped some known populations",
                        1,
                        "respondents who skipped every known population",
                        1,
                        "respondents of unknown age or sex",
                        1)
                .forEach((what, count) ->
                        assertThat(excluded(survey.build(), what)).as(what).isEqualTo((long) count));
    }

    @Test
    void relativeWeightsAreScaledToTheFrameOrCaught() {
        Estimates absolute = survey.run(SETTINGS);
        survey.frameSize = Double.NaN;
        assertEstimate(
                survey.run(SETTINGS),
                "deaths, male, 15-49",
                row(absolute, "deaths, male, 15-49").estimate());

        survey.people.forEach(person -> person.weight /= 250);
        assertThat(row(survey.run(SETTINGS), "network-survival, 35q15, male").estimate())
                .isNaN();
        assertThatThrownBy(() -> MadeSurveys.estimation().check(MadeSurveys.datasets(survey.build())))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("frame_size", "relative weights");

        survey.frameSize = 1000;
        assertEstimate(
                survey.run(SETTINGS),
                "deaths, male, 15-49",
                row(absolute, "deaths, male, 15-49").estimate());
    }

    @Test
    void holdOutsAndHeaping() {
        Diagnostics.Network meal = Diagnostics.of(survey.build(), MadeSurveys.methods(SETTINGS))
                .networks()
                .get(0);
        assertThat(meal.holdOuts().get(0).estimate()).isCloseTo(40 * 1700.0 / 600, within(1e-9));
        assertThat(meal.holdOuts().get(1).meanReports()).isCloseTo(0.6, within(1e-12));
        assertThat(meal.degrees().get(0).degree()).isCloseTo(70.0 / 3, within(1e-9));
        assertThat(meal.degrees().get(0).withoutGroup().get(0)).isCloseTo(1000.0 / 40, within(1e-9));
        assertThat(meal.deathsPerInterview()).isEqualTo(1);
        assertThat(meal.deathsInAgeGroupsPerInterview()).isEqualTo(0.75);
        assertThat(meal.heaping().whipple()).isCloseTo(500.0 * 2 / 3, within(1e-9));
    }

    @Test
    void eachArmUsesItsOwnRespondentsAndTheirDifferenceHasAnInterval() {
        MadeSurveys both = MadeSurveys.clustered(1200, 40, 2);
        MadeSurveys meal = MadeSurveys.clustered(1200, 40, 2);
        for (int i = 1199; i > 0; i -= 2) {
            MadeSurveys.Person person = both.people.get(i);
            person.answers.put("acquaintance", person.answers.remove("meal"));
            meal.people.remove(i);
        }
        Estimates all = both.run("estimators: [network-survival]", "age_groups: [15, 60]");
        Estimate second = row(all, "meal, 45q15, male");
        Estimate first = row(all, "acquaintance, 45q15, male");
        assertThat(second.estimate())
                .isEqualTo(row(meal.run("age_groups: [15, 60]"), "network-survival, 45q15, male")
                        .estimate());
        Estimate difference = row(all, "acquaintance-minus-meal, 45q15, male");
        assertThat(difference.estimate())
                .isEqualTo(first.estimate() - second.estimate())
                .isStrictlyBetween(difference.lower(), difference.upper());
        // The arms are independent here; their correlation over 40 clusters has a standard error of 0.17.
        assertThat(difference.se()).isCloseTo(Math.hypot(first.se(), second.se()), withinPercentage(30));
    }

    @Test
    void anEstimatorThatIsMisspeltOrUnfedIsRefused() {
        assertThatThrownBy(() ->
                        MadeSurveys.estimation("estimators: [netwrk-survival]").checkNames())
                .hasMessageContaining("network-survival");
        assertThatThrownBy(() -> survey.run("estimators: [sibling]"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("sibling needs sibling histories");
    }
}
