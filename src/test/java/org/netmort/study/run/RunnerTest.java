package org.netmort.study.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmort.core.InputException;
import org.netmort.core.compute.Workers;
import org.netmort.spi.Plugins;
import org.netmort.study.scenario.ScenarioFile;

class RunnerTest {
    private static RunResult run(String yaml) {
        try (Workers workers = new Workers(2)) {
            return new Runner(workers, scenario -> new FakeTestbed(scenario, k -> {}), Progress.NONE)
                    .run(ScenarioFile.parse(yaml));
        }
    }

    @Test
    void aRowThatIsMissingOrNotANumberIsCountedAsFailed() {
        ConditionResult result = run("replicates: 40").conditions().get(0);
        assertThat(result.rows()).extracting(row -> row.performance().n()).containsExactly(40, 32, 30);
        assertThat(result.rows())
                .extracting(ScoredRow::note)
                .containsExactly("", "8 failed: No respondents.", "10 failed: The survey had nothing for this row.");
        assertThat(result.sampleSizes())
                .containsExactly(
                        new ConditionResult.SampleSize("main", "raked", 100, new MonteCarloMeasure(80, 0), 20));
    }

    @Test
    void onlyCrudeRatesAreSetAgainstTheThreshold() {
        List<ScoredRow> rows = run("{replicates: 40, emergency_threshold: 0.01}")
                .conditions()
                .get(0)
                .rows();
        assertThat(rows)
                .extracting(row -> row.performance().detection())
                .containsExactly(new MonteCarloMeasure(1, 0), MonteCarloMeasure.NONE, new MonteCarloMeasure(1, 0));
    }

    @Test
    void conditionsOfOnePopulationRunTogetherAndAreReportedInOrder() {
        List<Integer> built = new ArrayList<>();
        try (Workers workers = new Workers(1)) {
            RunResult result = new Runner(
                            workers,
                            scenario -> {
                                built.add(scenario.population().draw());
                                return new FakeTestbed(scenario, k -> {});
                            },
                            Progress.NONE)
                    .run(ScenarioFile.parse("{replicates: 2, sweep: {bootstrap: [0, 10], population.draw: [1, 2]}}"));
            assertThat(built).containsExactly(1, 1, 2, 2);
            assertThat(result.conditions()).extracting(ConditionResult::number).containsExactly(1, 2, 3, 4);
        }
    }

    @Test
    void anExpectationIsMetOnlyByRowsInsideItsRange() {
        RunResult result = run("""
replicates: 40
expect:
  - {quantity: 45q15, estimand: [0.2, 0.2], failed: [0, 7]}
  - {quantity: cdr, truth: [1, 2]}
  - {quantity: degree, bias: [-1, 1]}
  - {sex: male, detection: [0, 1]}
""");
        assertThat(result.verdicts()).extracting(Verdict::met).containsExactly(true, false, true, false, false);
        assertThat(result.verdicts().get(1).describe())
                .contains("failed from 0 to 7", "network-survival meal design 45q15 male 15-59 has 8");
        assertThat(result.verdicts().get(3).describe()).contains("matches no row");
        assertThat(result.missed()).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
{quantity: cdr} | expects nothing
{bias: [1, 0]} | expect.1.bias: give a range
{bias: 1} | expect.1.bias: give a range
{condition: 2, bias: [0, 1]} | from 1 to 1
{estimator: siblings, bias: [0, 1]} | Did you mean 'sibling'?
{quantity: 45q16, bias: [0, 1]} | Did you mean '45q15'?
""")
    void aBadExpectationIsRefusedBeforeTheRun(String expectation, String message) {
        assertThatThrownBy(() ->
                        Preflight.of(ScenarioFile.parse("seed: 1\nexpect: [" + expectation + "]"), Plugins.none()))
                .hasMessageStartingWith("scenario, line 2")
                .hasMessageContaining(message);
    }

    @Test
    void aFaultInBuildingNamesItsLineAndCondition() {
        try (Workers workers = new Workers(1)) {
            Runner runner = new Runner(
                    workers,
                    scenario -> {
                        throw InputException.atKey("survey.respondents", "too many.");
                    },
                    Progress.NONE);
            assertThatThrownBy(() -> runner.run(ScenarioFile.parse("sweep:\n  survey.respondents: [9000]")))
                    .hasMessage(
                            "scenario, line 2: survey.respondents: too many. (In condition 1: survey.respondents = 9000.)");
        }
    }
}
