package org.netmort.study.testbed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.netmort.demography.AgeRange;
import org.netmort.demography.TargetDefinition;
import org.netmort.spi.Plugins;
import org.netmort.study.scenario.BundledScenarios;
import org.netmort.study.scenario.Condition;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.survey.estimation.Estimate;

@Tag("slow")
class BundledScenariosTest {
    static List<String> names() {
        return BundledScenarios.names();
    }

    @Tag("exhaustive")
    @ParameterizedTest
    @MethodSource("names")
    void everyConditionPassesItsChecksAndTheLastGivesEstimates(String name) {
        for (Condition condition : ScenarioFile.load(name, List.of()).conditions()) {
            Workload.of(condition.scenario(), Plugins.none());
        }
        List<Condition> small = ScenarioFile.load(name, List.of("population.size=80000", "bootstrap=20"))
                .conditions();
        Testbed testbed = Worlds.simulator().build(small.get(small.size() - 1).scenario());
        List<Estimate> rows = testbed.estimate(1).rows();
        assertThat(rows.stream().map(Estimate::key))
                .containsExactlyElementsOf(
                        testbed.census().targets().stream().map(Target::key).toList());
        assertThat(rows).filteredOn(row -> row.estimate() > 0).hasSizeGreaterThan(rows.size() / 2);
    }

    /** The scenarios aim at 20%. The 1,300 adult deaths of this small population add a Poisson error of 3%. */
    @ParameterizedTest
    @CsvSource({"rwanda-meal,0.39", "rwanda-acquaintance,0.74"})
    void rwandasScenariosHearOfThePublishedAdultDeaths(String name, double published) {
        Testbed census = Worlds.simulator()
                .build(ScenarioFile.load(
                                name, List.of("population.size=200000", "survey={design: census}", "bootstrap=0"))
                        .first());
        double deaths = census.estimate(1).rows().stream()
                .filter(row -> row.key().quantity() == TargetDefinition.DEATH_RATE)
                .mapToDouble(Estimate::deaths)
                .sum();
        assertThat(deaths / census.census().people().onFrame()).isCloseTo(published, withinPercentage(20 + 3 * 3));
    }

    @Test
    void drCongoQuotaHasThePublishedSizesRateAndSelection() {
        Census census = Worlds.simulator()
                .build(ScenarioFile.load("dr-congo-quota", List.of("blend={kin: 0.5, neighbours: 0.5}"))
                        .first())
                .census();
        Map<String, Double> published = Map.of("kin", 26.7, "neighbours", 29.5, "household", 7.0);
        assertThat(census.networks())
                .hasSize(3)
                .allSatisfy(network -> assertThat(network.meanDegree())
                        .isCloseTo(published.get(network.network()), withinPercentage(15)));
        double truth = census.people().crudeDeathRate();
        assertThat(truth).isCloseTo(0.45, within(0.03));
        Map<String, Double> blend = Worlds.targets(census, "blended-cdr", TargetDefinition.CDR).stream()
                .filter(row -> row.key().ages().equals(AgeRange.ALL))
                .collect(Collectors.toMap(row -> row.key().weighting(), Target::estimand));
        assertThat(blend.get("ipw") / blend.get("none")).isCloseTo(1.4, within(0.07));
        assertThat(Math.abs(blend.get("ipw") - truth)).isLessThan(0.25 * Math.abs(blend.get("none") - truth));
    }
}
