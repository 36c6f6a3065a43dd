package org.netmort.study.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmort.core.compute.Workers;
import org.netmort.core.config.Settings;
import org.netmort.demography.TargetDefinition;
import org.netmort.spi.Plugins;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.study.testbed.Simulator;
import org.netmort.study.testbed.Workload;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.estimation.Estimates;
import org.netmort.world.network.KnownSpec;

@Tag("slow")
class StartingScenarioTest {
    /** These need a true ratio, which the scenario asks its owner to add. */
    private static final Pattern MATERNAL = Pattern.compile("standardised|pregnancy|fertility");

    private static Findings findings(String example) {
        return LoadedAnalysis.read(
                        Settings.read(Path.of("examples", example, "analysis.yaml"))
                                .override("bootstrap=20"),
                        example,
                        Plugins.none())
                .estimate();
    }

    @ParameterizedTest
    @ValueSource(strings = {"network", "dhs", "quota", "household", "kobo"})
    void itRunsWithItsSuggestedViolationAndHasTheSurveysMethods(String example) {
        Findings findings = findings(example);
        Scenario scenario = ScenarioFile.parse(
                        StartingScenario.of(findings),
                        "population.size=20000",
                        StartingScenario.exampleViolation(findings))
                .first();
        Workload.of(scenario, Plugins.none());
        try (Workers workers = new Workers(1)) {
            Estimates simulated = new Simulator(workers, Plugins.none(), stage -> {})
                    .build(scenario)
                    .estimate(1);
            assertThat(simulated.rows())
                    .extracting(Estimate::key)
                    .containsAll(findings.estimates().rows().stream()
                            .map(Estimate::key)
                            .filter(key -> key.area() == null && key.month() == null)
                            .filter(key ->
                                    !MATERNAL.matcher(key.quantity().label()).find())
                            .toList());
        }
    }

    @Test
    void itHasTheSurveysDesignGroupsAndRates() {
        Findings findings = findings("network");
        Scenario scenario = ScenarioFile.parse(StartingScenario.of(findings)).first();
        assertThat(scenario.survey().respondents()).isEqualTo(400);
        assertThat(scenario.survey().clusters()).isEqualTo(20);
        assertThat(scenario.knownPopulations().groups())
                .extracting(KnownSpec.Group::name)
                .contains("teachers", "drivers");
        assertThat(findings.overall(TargetDefinition.DEATH_RATE))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(scenario.population()
                                .mortality()
                                .apply(0, row.key().sex(), row.key().ages().from()))
                        .isCloseTo(row.estimate(), withinPercentage(0.5)));
    }
}
