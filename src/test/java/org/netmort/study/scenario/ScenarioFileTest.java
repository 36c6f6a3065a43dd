package org.netmort.study.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class ScenarioFileTest {
    private static final String GRID =
            "sweep:\n  violations.degree_ratio: [0.5, 1.5]\n  survey.respondents: [1000, 2000, 3000]\n";

    @Test
    void theLastSweptKeyChangesFastest() {
        List<Condition> conditions = ScenarioFile.parse(GRID).conditions();
        assertThat(conditions).extracting(Condition::number).containsExactly(1, 2, 3, 4, 5, 6);
        assertThat(conditions)
                .extracting(condition -> condition.scenario().survey().respondents())
                .containsExactly(1000, 2000, 3000, 1000, 2000, 3000);
        assertThat(conditions.get(3).label()).isEqualTo("violations.degree_ratio = 1.5, survey.respondents = 1000");
    }

    @Test
    void settingASweptKeyFixesIt() {
        assertThat(ScenarioFile.parse(GRID, "survey.respondents=500").conditions())
                .extracting(condition -> condition.scenario().survey().respondents())
                .containsExactly(500, 500);
        assertThat(ScenarioFile.parse(GRID, "sweep={}").conditions()).hasSize(1);
        assertThat(ScenarioFile.parse(GRID, "sweep.seed=[1, 2]").conditions()).hasSize(12);
    }

    @Test
    void severalPopulationsAreTheSlowestKey() {
        assertThat(ScenarioFile.parse("populations: 2\nsweep: {bootstrap: [0, 10]}")
                        .conditions())
                .extracting(condition -> condition.scenario().population().draw())
                .containsExactly(1, 1, 2, 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
sweep: {survey.respondent: [10]} | Did you mean 'respondents'?
sweep: {survey.respondents: [1000, -1]} | survey.respondents: -1 is out of range
sweep: {seed: []} | 'seed' has no values
sweep: {seed: [1, 1]} | a value twice
sweep: {name: [a, b]} | cannot be swept
sweep: {survey.clusters: [30], survey: [{}]} | would undo 'survey.clusters'
sweep: [seed] | needs names with values
sweep: {population.draw: [1, 2]} | Keep one
""")
    void refusesABadSweepWithItsLine(String line, String message) {
        assertThatThrownBy(() -> ScenarioFile.parse("{populations: 2, " + line + "}"))
                .hasMessageStartingWith("scenario, line 1")
                .hasMessageContaining(message);
    }

    @Test
    void refusesAHugeGridBeforeBuildingIt() {
        String values = IntStream.range(1000, 1100).boxed().toList().toString();
        assertThatThrownBy(
                        () -> ScenarioFile.parse("sweep: {seed: V, bootstrap: V, replicates: V}".replace("V", values)))
                .hasMessageContaining("more than 10,000 conditions");
    }

    @Test
    void aFileGivesItsNameAndFolder(@TempDir Path folder) throws IOException {
        ScenarioFile file = ScenarioFile.load(
                Files.writeString(folder.resolve("my study.yml"), "seed: 3").toString(), List.of());
        assertThat(file.name()).isEqualTo("my study");
        assertThat(file.folder()).isEqualTo(folder);
        assertThatThrownBy(() -> ScenarioFile.load("absent.yaml", List.of()))
                .hasMessageContaining("absent.yaml: there is no such file");
    }

    @Test
    void changingOneKeyOfATraitLeavesItsOthers() {
        assertThat(ScenarioFile.parse("{}", "population.frailty.effect=0.3", "population.wealth.village_share=0.3")
                        .first()
                        .population())
                .isEqualTo(ScenarioFile.parse("{}").first().population());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    violations: {weight_error: {correlation: 0.4}} | violations.weight_error.correlation: this has no effect
    survey: {design: simple}, sweep: {survey.clusters: [130, 30]} | survey.clusters: this has no effect
    survey: {design: quota, urban_oversampling: 2} | survey.urban_oversampling
    networks: {s: siblings}, period: 24 | window_months
    by: [month] | by: this has no effect
    networks: {kin: {}} | model: kin
    population: {crises: [{first_day: 2023-03-01, last_day: 2023-04-30, multiplier: 8}]} | population.crises.1: this ends before
    """)
    void warnsOfASettingThatDoesNothing(String line, String message) {
        assertThat(ScenarioFile.parse("{" + line + "}").warnings())
                .singleElement()
                .asString()
                .startsWith("scenario, line 1")
                .contains(message);
    }

    @Test
    void aKeyThatActsInSomeConditionGetsNoWarning() {
        assertThat(ScenarioFile.parse("{survey: {clusters: 50}, sweep: {survey.design: [simple, two-stage]}}")
                        .warnings())
                .isEmpty();
        assertThat(BundledScenarios.names())
                .allSatisfy(
                        name -> assertThat(ScenarioFile.load(name, List.of()).warnings())
                                .isEmpty());
    }
}
