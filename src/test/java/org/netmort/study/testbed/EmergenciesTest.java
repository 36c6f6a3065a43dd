package org.netmort.study.testbed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmort.demography.AgeRange;
import org.netmort.demography.TargetDefinition;
import org.netmort.instrument.household.HouseholdRosters;

@Tag("slow")
class EmergenciesTest {
    private static final Simulator SIMULATOR = Worlds.simulator();
    private static final String WORLD = """
population: {size: 60000, demography: dr-congo, mortality: 4, regions: 2, household_moves: 0.2}
period: {recall_start: 2024-07-01}
networks: {kin: {model: kin}, neighbours: {model: neighbours}}
survey: {design: quota, respondents: 1000, household_survey: {households: 900}}
blend: {kin: 0.5, neighbours: 0.5}
bootstrap: 0
""";

    private static Target whole(String estimator, String... changes) {
        return Worlds.targets(
                        SIMULATOR.build(Worlds.scenario(WORLD, changes)).census(), estimator, TargetDefinition.CDR)
                .get(0);
    }

    @Test
    void aCensusOfRostersGivesTheTruthExactlyInEveryAreaMonthAndAge() {
        // Without moves, no household is left empty, and every household with a death still has a member.
        Census census = SIMULATOR
                .build(Worlds.scenario(WORLD, "by=[area, month]", "population.household_moves=0"))
                .census();
        assertThat(Worlds.targets(census, "household", TargetDefinition.CDR))
                .hasSize(2 * (1 + 2 + 6))
                .allSatisfy(row -> assertThat(row.estimand()).isCloseTo(row.truth(), withinPercentage(1e-9)));
    }

    @Test
    void moversCountOnceForEachDay() {
        assertThat(whole("household").parts().visibility()).isCloseTo(1, within(0.005));
    }

    @Test
    void thePartsMultiplyToTheWholeUnderEveryError() {
        Census census = SIMULATOR
                .build(
                        Worlds.scenario(
                                WORLD,
                                "period.first_interview=2024-11-01",
                                "survey.passing={wealth: 1}",
                                "weighting=[none, {method: ipw, by: [wealth]}]",
                                "bootstrap=30",
                                "blend={}",
                                "estimators=[blended-cdr, household]",
                                "mechanisms={unknown_kin_deaths: 0.3, miscount: {ratio: 1.1, sd: 0.3}, household_reports: {invented: 0.2}}"))
                .census();
        assertThat(census.targets())
                .hasSize(6)
                .allSatisfy(row -> assertThat(row.truth() * row.parts().product())
                        .isCloseTo(row.estimand(), withinPercentage(1e-9)));
    }

    /** About 900 deaths stand behind each ratio. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"omitted: 0.3 | 0.7", "outside_window: 0.5 | 1.5", "other_household: 0.4 | 1.4", "invented: 1 | 2"
            })
    void householdErrorsChangeTheDeathsByTheirShare(String error, double ratio) {
        assertThat(whole("household", "mechanisms.household_reports={" + error + "}")
                        .parts()
                        .reporting())
                .isCloseTo(ratio, within(0.07));
    }

    @Test
    void dissolvedHouseholdsHideTheirDeaths() {
        Testbed testbed = SIMULATOR.build(Worlds.scenario(WORLD, "population.household_dissolution=1"));
        HouseholdRosters rosters = HouseholdRosters.in(testbed.draw(1).get(1).survey());
        assertThat(IntStream.range(0, rosters.age().length).filter(line -> rosters.has(line, HouseholdRosters.DIED)))
                .isNotEmpty()
                .allMatch(line -> rosters.age()[line] < 20);
        assertThat(Worlds.targets(testbed.census(), "household", TargetDefinition.CDR)
                        .get(0)
                        .parts()
                        .visibility())
                .isLessThan(1);
    }

    @Test
    void aCrisisWhereNoTeamCanGoIsMissedBySelection() {
        Target row = whole(
                "household",
                "population.unreachable={regions: [1]}",
                "population.crises=[{first_day: 2024-07-01, last_day: 2024-12-31, multiplier: 3, regions: [1]}]");
        assertThat(row.parts().selection()).isCloseTo(0.5, within(0.1));
    }

    @Test
    void miscountsAndUnknownDeathsAreReportingErrors() {
        assertThat(whole("network-cdr", "mechanisms.miscount=1.25").parts().reporting())
                .isCloseTo(0.8, within(0.002));
        assertThat(whole("network-cdr", "mechanisms.unknown_kin_deaths=1", "networks.kin.relations=[cousins]")
                        .estimand())
                .isZero();
        assertThat(whole("network-cdr", "mechanisms.unknown_kin_deaths=1", "networks.kin.relations=[siblings]")
                        .parts()
                        .reporting())
                .isEqualTo(1);
    }

    @Test
    void weightsUndoSelectionOnWhatTheySeeUnlessTheirTargetsAreWrong() {
        Census census = SIMULATOR
                .build(
                        Worlds.scenario(
                                WORLD,
                                "population.wealth={effect: 0.8, village_share: 0.6, family_share: 0.4}",
                                "survey.passing={wealth: 0.8}",
                                "estimators=[blended-cdr]",
                                "weighting=[none, {method: raked, by: [wealth]}, {method: ipw, by: [wealth]}, {method: ipw, by: [wealth], name: wrong, target_error: {wealth: 0.5}}]"))
                .census();
        Map<String, Double> selection = census.targets().stream()
                .filter(row -> row.key().ages().equals(AgeRange.ALL))
                .collect(Collectors.toMap(
                        row -> row.key().weighting(), row -> row.parts().selection()));
        assertThat(selection.get("none")).isLessThan(0.85);
        assertThat(selection.get("ipw")).isCloseTo(1, within(0.05)).isCloseTo(selection.get("raked"), within(1e-6));
        assertThat(selection.get("wrong")).isLessThan(selection.get("ipw") - 0.05);
    }
}
