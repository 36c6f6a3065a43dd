package org.netmort.study.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.netmort.instrument.UnitCost.Stage;
import org.netmort.spi.Plugins;
import org.netmort.study.scenario.Condition;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.scenario.ScenarioFile;

class ForecastTest {
    private static Map<Stage, Double> seconds(int cores, String yaml) {
        return Forecast.of(Preflight.of(ScenarioFile.parse(yaml), Plugins.none()))
                .seconds(cores);
    }

    private static double ratio(Stage stage, String yaml, String other) {
        return seconds(1, yaml).get(stage) / seconds(1, other).get(stage);
    }

    @Test
    void aSweepPaysOnceForTheStagesThatItsConditionsShare() {
        String dial = "sweep: {violations.true_positive_rate: [1, 0.9, 0.8]}";
        assertThat(ratio(Stage.PEOPLE, dial, "seed: 1")).isEqualTo(1);
        assertThat(ratio(Stage.TIES, dial, "seed: 1")).isEqualTo(1);
        assertThat(ratio(Stage.RESAMPLES, dial, "seed: 1")).isCloseTo(3, withinPercentage(1e-9));
        assertThat(ratio(Stage.TIES, "populations: 2", "seed: 1")).isCloseTo(2, withinPercentage(1e-9));
    }

    @Test
    void moreCoresDoNotSpeedTheMakingOfAGraph() {
        String graph = "networks: {meal: {model: preferential-attachment}}";
        assertThat(seconds(8, graph).get(Stage.TIES))
                .isGreaterThan(0.9 * seconds(1, graph).get(Stage.TIES));
        assertThat(seconds(8, graph).get(Stage.RESAMPLES))
                .isCloseTo(seconds(1, graph).get(Stage.RESAMPLES) / 8, withinPercentage(1e-9));
    }

    @Test
    void onlyFittedWeightsAreRefitted() {
        assertThat(seconds(1, "seed: 1")).doesNotContainKey(Stage.REFITS);
        assertThat(ratio(
                        Stage.REFITS,
                        "weighting: {method: raked, by: [sex, wealth]}",
                        "weighting: {method: raked, by: [sex]}"))
                .isCloseTo(5, withinPercentage(1e-9));
    }

    @Test
    void conditionsThatShareWorkAreStillEachReadAndChecked() {
        ScenarioFile file = ScenarioFile.parse("""
                sweep:
                  networks: [{a: {model: mixing}, b: {model: kin}}, {b: {model: kin}, a: {model: mixing}}]
                  population.size: [900000, 2000, 800000]
                  violations.precision: [1, 0.9]
                """);
        for (Condition condition : file.conditions()) {
            Scenario afresh = condition.settings().bind(Scenario.class);
            assertThat(condition.scenario()).isEqualTo(afresh);
            assertThat(condition.scenario().networks().keySet())
                    .containsExactlyElementsOf(afresh.networks().keySet());
        }
        assertThatThrownBy(() -> Preflight.of(file, Plugins.none()))
                .hasMessageContaining("survey.respondents")
                .hasMessageContaining("In condition 3:");
    }
}
