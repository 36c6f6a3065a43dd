package org.netmort.study.testbed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmort.core.InputException;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.spi.Plugins;
import org.netmort.study.scenario.Scenario;
import org.netmort.survey.Survey;
import org.netmort.world.truth.Factors;

/** With a million people, each factor averages within 2% of its dial. */
@Tag("slow")
class DialsTest {
    private static final Simulator SIMULATOR = Worlds.simulator();
    private static final String MILLION = "{networks: {meal: {mean_degree: 40}}, estimators: [network-survival]}";

    private static void assertFactors(Census census, double... dials) {
        List<ToDoubleFunction<Factors>> factors = List.of(
                Factors::delta,
                Factors::tau,
                Factors::eta,
                Factors::c1,
                Factors::c2,
                Factors::c3,
                Factors::c4,
                Factors::frameSizeRatio);
        for (int k = 0; k < dials.length; k++) {
            assertThat(Worlds.mean(census, factors.get(k))).as("factor %d", k).isCloseTo(dials[k], withinPercentage(2));
        }
    }

    @Test
    void withNoDialEveryFactorIsOneAndTheEstimateIsNearTheTruth() {
        Census census = SIMULATOR.build(Worlds.scenario(MILLION)).census();
        assertFactors(census, 1, 1, 1, 1, 1, 1, 1, 1);
        assertThat(census.factors())
                .allSatisfy(cell ->
                        assertThat(Math.abs(cell.k1()) + Math.abs(cell.k2())).isLessThan(1e-9));
        assertThat(Worlds.targets(census, "network-survival", TargetDefinition.Q45_15))
                .allSatisfy(row -> assertThat(row.estimand())
                        .isCloseTo(row.truth() * row.parts().grouping(), withinPercentage(3)));
    }

    @Test
    void allDialsCombine() {
        Testbed testbed = SIMULATOR.build(
                Worlds.scenario(
                        MILLION,
                        "violations={degree_ratio: {female: 0.5, male: {15: 1.5, 45: 0.7}}, true_positive_rate: 0.8, precision: 0.7, known_size_ratio: 1.2, probe_degree_ratio: {female: 0.7, male: 0.8}, probe_reporting_rate: 1.3, frame_coverage: 0.8, frame_size_ratio: 1.1}"));
        assertFactors(testbed.census(), (0.5 + 1.1) / 2, 0.8, 0.7, 1.2, 0.75, 1.3, 0.8, 1.1);
        for (Factors cell : testbed.census().factors()) {
            boolean female = cell.cell().sex() == Sex.FEMALE;
            // Whether each of a dead person's 40 or so ties leads to the frame is a coin's toss.
            assertThat(cell.delta())
                    .isCloseTo(
                            female ? 0.5 : cell.cell().ages().from() < 45 ? 1.5 : 0.7,
                            withinPercentage(400 / Math.sqrt(40.0 * cell.deaths())));
            assertThat(cell.c2()).isCloseTo(female ? 0.7 : 0.8, withinPercentage(3));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.3,0.4", "0.5,-0.5", "0.4,0"})
    void weightErrorsHaveTheirSpreadAndCorrelation(double cv, double correlation) {
        Survey census = Worlds.testbed(
                        "{population: {size: 100000}, networks: {meal: {mean_degree: 40}}, survey: {design: census}, estimators: [scale-up]}",
                        "violations.weight_error={cv: " + cv + ", correlation: " + correlation + "}")
                .draw(1)
                .get(0)
                .survey();
        double[] errors = census.design().weights();
        double[] deaths = Arrays.stream(
                        NetworkReports.in(census).get(0).deaths().reported())
                .asDoubleStream()
                .toArray();
        assertThat(Arrays.stream(errors).average().orElseThrow()).isCloseTo(1, within(1e-9));
        assertThat(Math.sqrt(StatUtils.variance(errors))).isCloseTo(cv, withinPercentage(2));
        assertThat(new PearsonsCorrelation().correlation(errors, deaths))
                .isCloseTo(correlation, within(4.5 / Math.sqrt(errors.length)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "violations.probe_degree_ratio=8 | violations.probe_degree_ratio",
                "violations.weight_error={cv: 2, correlation: -0.9} | violations.weight_error.correlation",
                "networks.meal.mean_degree=2000 | networks.meal.mean_degree",
                "networks.meal={mean_degree: 400, within: {village: 1, region: 0}} | networks.meal.within.village",
                "survey.respondents=4000 | survey.respondents",
                "survey.clusters=1000 | survey.respondents",
                "survey={clusters: 2, respondents: 2000} | survey.respondents",
                "known_populations.groups=[{name: all, size: 4000}] | known_populations",
                "estimators=[sibling] | estimators",
                "observed={estimator: household, cdr: 1} | observed.1",
                "population.unreachable={} | frame"
            })
    void anUnreachableSettingIsRefusedUnderItsKey(String change, String key) {
        assertThatThrownBy(() ->
                        Worlds.testbed("{population: {size: 5000}, survey: {respondents: 200, clusters: 10}}", change))
                .isInstanceOfSatisfying(
                        InputException.class, fault -> assertThat(fault.key()).isEqualTo(key));
    }

    @Test
    void aPopulationTooLargeForMemoryIsRefusedUnbuilt() {
        assertThatThrownBy(() -> Workload.of(
                                Worlds.scenario(
                                        "{population: {size: 60000000}, networks: {n: {model: regular, mean_degree: 2000}}}"),
                                Plugins.none())
                        .requireMemory())
                .hasMessageContainingAll("networks.n.model", "GB", "mixing");
    }

    @Test
    void aConditionIsTheSameWhateverWasBuiltBeforeIt() {
        String world =
                "{population: {size: 10000}, networks: {n: {mean_degree: 20}, k: kin, h: neighbours}, survey: {respondents: 300, clusters: 20}, bootstrap: 20}";
        Simulator reused = Worlds.simulator();
        for (String change : List.of(
                "seed=1",
                "violations.degree_ratio=0.5",
                "violations.precision=0.8",
                "violations.frame_coverage=0.7",
                "age_groups=[15, 40]",
                "violations.probe_degree_ratio=1.2",
                "mechanisms.frailty_degree=0.3",
                "mechanisms.telescoping=2",
                "networks.k.nearby=village",
                "survey.design=quota",
                "known_populations.drawn_from=everyone",
                "population.draw=2")) {
            Scenario scenario = Worlds.scenario(world.replace("k: kin", "k: {model: kin}"), change);
            Testbed fresh = Worlds.simulator().build(scenario);
            Testbed second = reused.build(scenario);
            assertThat(second.census()).as(change).isEqualTo(fresh.census());
            assertThat(second.estimate(3)).as(change).isEqualTo(fresh.estimate(3));
        }
    }

    @Test
    void aKeyWrittenTooHighIsShownItsSection() {
        assertThatThrownBy(() -> Worlds.scenario("{degree_ratio: 0.5}"))
                .hasMessageContaining("Did you mean 'violations.degree_ratio'?");
    }
}
