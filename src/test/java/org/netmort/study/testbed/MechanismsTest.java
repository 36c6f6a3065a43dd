package org.netmort.study.testbed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.instrument.network.ReportedDeaths;
import org.netmort.survey.estimation.Estimate;
import org.netmort.world.truth.Factors;

/** Each mechanism moves the factor that it should, by the amount worked out on paper. About 60,000 reports stand behind each. */
@Tag("slow")
class MechanismsTest {
    private static final Simulator SIMULATOR = Worlds.simulator();
    private static final String WORLD =
            "{population: {size: 100000, mortality: 4, frailty: 0.5}, networks: {n: {mean_degree: 60}}, estimators: [network-survival], age_groups: [15]}";

    private static Census census(String... changes) {
        return SIMULATOR.build(Worlds.scenario(WORLD, changes)).census();
    }

    private static double mean(String mechanism, ToDoubleFunction<Factors> factor) {
        return Worlds.mean(census("mechanisms." + mechanism), factor);
    }

    /** What depends on which of about 1,000 adults died has a standard error of up to 1.5%. */
    private static void assertNear(double measured, double expected) {
        assertThat(measured).isCloseTo(expected, withinPercentage(5));
    }

    @Test
    void withdrawalCostsTheIllTheirTies() {
        assertNear(mean("illness_withdrawal={share: 0.5, ties_lost: 0.6}", Factors::delta), 0.7);
    }

    @Test
    void theDeadHadLessTimeForContact() {
        // The mean over the year of 1 - exp(-2t), over its value at the year's end.
        assertNear(mean("recent_contact=2", Factors::delta), 1 / (1 - Math.exp(-2)) - 0.5);
    }

    @Test
    void frailtyThatGoesWithDegreeMovesDelta() {
        assertThat(mean("frailty_degree=-0.4", Factors::delta)).isLessThan(0.95);
        assertThat(mean("frailty_degree=0.4", Factors::delta)).isGreaterThan(1.05);
    }

    @Test
    void forgettingLowersTauByItsMeanOverTheYear() {
        assertNear(mean("forgetting=1", Factors::tau), 1 - Math.exp(-1));
    }

    @Test
    void forwardTelescopingAddsFalseReportsAndBackwardLosesTrueOnes() {
        assertNear(mean("telescoping=3", Factors::eta), 12.0 / 15);
        assertThat(mean("telescoping=3", Factors::tau)).isEqualTo(1);
        assertNear(mean("telescoping=-3", Factors::tau), Math.exp(-3.0 / 12));
    }

    @Test
    void reportsWithNoAgeOrSexAreMisses() {
        assertThat(Worlds.mean(census("mechanisms={missing_age: 0.2, missing_sex: 0.1}"), Factors::tau))
                .isCloseTo(0.72, within(0.01));
    }

    @Test
    void overstatedAgesMoveDeathsToTheOldestCell() {
        for (Factors cell :
                census("mechanisms.age_overstatement=5", "age_groups=[15, 60]").factors()) {
            boolean old = cell.cell().ages().from() == 60;
            assertThat(old ? cell.tau() : cell.eta()).isEqualTo(1);
            assertThat(old ? cell.eta() : cell.tau()).isLessThan(0.97);
        }
    }

    @Test
    void heapedAgesEndInZeroOrFive() {
        ReportedDeaths deaths = NetworkReports.in(SIMULATOR
                        .build(Worlds.scenario(WORLD, "mechanisms.age_heaping=1"))
                        .draw(1)
                        .get(0)
                        .survey())
                .get(0)
                .deaths();
        assertThat(Arrays.stream(deaths.age())).isNotEmpty().allMatch(age -> age % 5 == 0);
    }

    @Test
    void theFormsCapLosesNothingOnceReportsAreWeightedUp() {
        Testbed testbed = SIMULATOR.build(Worlds.scenario(WORLD, "mechanisms.max_deaths=1"));
        ReportedDeaths deaths =
                NetworkReports.in(testbed.draw(1).get(0).survey()).get(0).deaths();
        assertThat(deaths.age().length)
                .isEqualTo(Arrays.stream(deaths.reported())
                        .filter(count -> count > 0)
                        .count());
        assertThat(Worlds.mean(testbed.census(), Factors::tau)).isCloseTo(1, within(0.02));
    }

    @Test
    void topCodingAndRecallBySizeLowerTheReportsOfKnownPeople() {
        assertThat(mean("top_code=2", Factors::c3)).isLessThan(0.9);
        Census census = census(
                "mechanisms.known_size_exponent=0.5",
                "known_populations.groups=[{name: small, size: 1000}, {name: large, size: 16000}]");
        // Four times smaller and larger than their geometric mean.
        assertThat(Worlds.mean(census, Factors::c3)).isCloseTo((1000 * 2 + 16000 / 2.0) / 17000, withinPercentage(2));
    }

    @Test
    void knownPopulationsOfOneSexAreKnownByThatSex() {
        for (Factors cell : census("known_populations.groups=[{name: mothers, size: 5000, sex: female}]")
                .factors()) {
            assertNear(cell.c2(), cell.cell().sex() == Sex.FEMALE ? 1.23 : 0.66);
        }
    }

    @Test
    void interviewersMissDeathsAndLeaveMeanSizesAlone() {
        Census census = census("mechanisms.interviewers={size_sd: 0.3, missed_deaths: 0.2}");
        assertNear(Worlds.mean(census, Factors::tau), 0.8);
        assertNear(Worlds.mean(census, Factors::c3), 1);
    }

    @Test
    void aCellWithNoRespondentsHasNoEstimateUnlessItBorrows() {
        String[] frame = {"frame={sexes: [female]}", "borrow_degree=[]"};
        Target men = Worlds.targets(census(frame), "network-survival", TargetDefinition.DEATH_RATE)
                .get(1);
        assertThat(men.estimand()).isNaN();
        assertThat(men.note()).contains("borrow_degree");
        frame[1] = "borrow_degree=[{sex: male, age_from: 15, lender_sex: female, lender_age_from: 15}]";
        Target borrowed = Worlds.targets(census(frame), "network-survival", TargetDefinition.DEATH_RATE)
                .get(1);
        assertThat(borrowed.predicted()).isPositive().isCloseTo(borrowed.estimand(), withinPercentage(1e-7));
    }

    @Test
    void anExperimentSplitsHouseholdsBetweenArmsAndEstimatesTheirDifference() {
        Testbed testbed =
                SIMULATOR.build(Worlds.scenario(WORLD, "networks.m={mean_degree: 10}", "survey.experiment=[n, m]"));
        List<NetworkReports> arms = NetworkReports.in(testbed.draw(1).get(0).survey());
        boolean[] first = arms.get(0).arm().asked();
        assertThat(IntStream.range(0, first.length))
                .allMatch(row -> first[row] != arms.get(1).arm().asked()[row]);
        assertThat(testbed.estimate(1).rows().stream().map(Estimate::key))
                .containsExactlyElementsOf(
                        testbed.census().targets().stream().map(Target::key).toList());
        assertThat(testbed.census().targets())
                .filteredOn(row -> row.key().network().equals("n-minus-m"))
                .isNotEmpty()
                .allSatisfy(row -> {
                    assertThat(row.truth()).isZero();
                    assertThat(row.predicted()).isCloseTo(row.estimand(), within(1e-12));
                });
    }

    @Test
    void aTeamThatSharesTheVillagesUnequallyLeavesMeanSizesAlone() {
        // There are 143 villages.
        for (int count : new int[] {100, 1000}) {
            assertNear(mean("interviewers={size_sd: 0.6, count: " + count + "}", Factors::c3), 1);
        }
    }

    @Test
    void theProbeDialMultipliesWhatDrawingFromEveryoneDoes() {
        String everyone = "known_populations.drawn_from=everyone";
        assertNear(
                Worlds.mean(census(everyone, "violations.probe_degree_ratio=0.9"), Factors::c2),
                0.9 * Worlds.mean(census(everyone), Factors::c2));
    }

    @Test
    void moreReportsThanCanBeHeldAreRefused() {
        assertThatThrownBy(() -> Worlds.testbed(
                        WORLD,
                        "population.size=40000",
                        "period=120",
                        "networks.n.mean_degree=2000",
                        "violations={degree_ratio: 10, precision: 0.05}"))
                .hasMessageContainingAll("networks.n", "more than memory holds");
    }
}
