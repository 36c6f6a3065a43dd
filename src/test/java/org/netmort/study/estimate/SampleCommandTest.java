package org.netmort.study.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmort.core.compute.Workers;
import org.netmort.core.config.Settings;
import org.netmort.spi.Plugins;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.study.testbed.Simulator;
import org.netmort.study.testbed.Testbed;
import org.netmort.survey.estimation.Estimates;
import org.netmort.world.truth.Factors;

/** A simulated survey, written and read back, must give what it gave in the simulation. */
@Tag("slow")
class SampleCommandTest {
    private static final String SMALL =
            "population: {size: 12000, regions: 2, mortality: 3}|bootstrap: 20|replicates: 2|";
    private static final String TIES = "networks: {meal: {mean_degree: 20}}|";
    private static final String SPREAD =
            "period: {recall_start: 2023-01-01, first_interview: 2023-03-01, last_interview: 2023-06-02}|";

    @TempDir
    Path path;

    private Path scenario(String keys) {
        new Folder(path).put("s.yaml", SMALL + keys);
        return path.resolve("s.yaml");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                TIES
                        + "survey: {respondents: 400, clusters: 20, frame_size: from-weights}|bias_correction: true|mechanisms: {top_code: 2, max_deaths: 1, missing_age: 0.1, missing_sex: 0.1}",
                TIES
                        + "survey: {design: simple, respondents: 300}|violations: {known_size_ratio: {female: 1.2}, weight_error: 0.3}",
                TIES
                        + "survey: {design: stratified, respondents: 300}|weighting: [none, {method: raked, by: [sex, wealth]}]",
                TIES + "survey: {design: census}",
                "networks: {a: {mean_degree: 30}, b: {mean_degree: 20}}|visibility_by: sex|mechanisms: {missing_age: 0.1}"
                        + "|survey: {respondents: 600, clusters: 20, experiment: [a, b], visibility_sample: 60}",
                "networks: {siblings: siblings}|mechanisms: {missing_sex: 0.1}|survey: {respondents: 900, clusters: 20, pregnancy_related: {true_ratio: 900, sensitivity: 0.8, specificity: 0.9}}",
                "networks: {a: {mean_degree: 20}, b: {mean_degree: 10}, siblings: siblings}|survey: {respondents: 400, clusters: 20, experiment: [a, b], sibling_survey: {respondents: 300, clusters: 20}}",
                SPREAD
                        + "networks: {kin: kin, neighbours: neighbours}|by: [area, month]|survey: {design: quota, respondents: 300, household_survey: 200}"
                        + "|weighting: [{method: poststratified, by: [sex, area]}, {method: ipw, by: [sex, wealth]}, {method: ipw-inverse, by: [sex]}]",
                SPREAD
                        + "networks: {}|by: [area, month]|mechanisms: {missing_age: 0.1}|survey: {informants: {villages: 15, missed_matches: 0.1}}",
                SPREAD + "networks: {}|survey: {household_survey: {households: 300, dates: false}}"
            })
    void everyKindOfSurveyGivesItsReplicatesEstimatesAndIntervalsExactly(String keys) {
        Path file = scenario(keys);
        CommandRun.succeed("sample", file, "--replicate", 2, "--out", path.resolve("survey"));
        Estimates read = LoadedAnalysis.read(Settings.read(path.resolve("survey/analysis.yaml")), "", Plugins.none())
                .estimate()
                .estimates();
        try (Workers workers = new Workers(1)) {
            Testbed testbed = new Simulator(workers, Plugins.none(), stage -> {})
                    .build(ScenarioFile.load(file.toString(), List.of()).first());
            assertThat(read.rows())
                    .anyMatch(row -> row.estimate() > 0)
                    .isEqualTo(testbed.estimate(2).rows());
        }
    }

    @Test
    void aConditionsReplicatesAreThoseOfTheRun() {
        Path file = scenario(
                "networks: {kin: kin}|survey: {respondents: 300, clusters: 20}|sweep: {violations.true_positive_rate: [1, 0.5]}");
        CommandRun.succeed("run", file, "--out", path.resolve("run"));
        CommandRun.succeed("sample", file, "--condition", 2, "--replicate", "1-2", "--out", path.resolve("surveys"));
        CommandRun.succeed("estimate", path.resolve("surveys/2"), "--out", path.resolve("estimates"));
        var estimates = CommandRun.keyed(path.resolve("estimates/estimates.csv"));
        var truths = CommandRun.keyed(path.resolve("surveys/2/truth.csv"));
        assertThat(CommandRun.csv(path.resolve("run/replicates.csv")))
                .filteredOn(row ->
                        row.get("condition").equals("2") && row.get("replicate").equals("2"))
                .hasSize(estimates.size())
                .allSatisfy(row -> {
                    assertThat(row.get("truth"))
                            .isEqualTo(truths.get(CommandRun.key(row)).get("truth"));
                    List.of("estimate", "se", "lower", "upper")
                            .forEach(column -> assertThat(row.get(column))
                                    .isEqualTo(
                                            estimates.get(CommandRun.key(row)).get(column)));
                });
        assertThat(CommandRun.run("sample", file, "--condition", 3).err()).contains("from 1 to 2");
        assertThat(CommandRun.run("sample", file, "--replicate", 0).err()).contains("a number from 1");
    }

    @Test
    void peopleAndTiesGiveTheDegreeRatioThatWasMeasured() {
        Path file = scenario(
                TIES + "survey: {respondents: 300, clusters: 20}|age_groups: [15]|violations: {degree_ratio: 0.7}");
        CommandRun.succeed("sample", file, "--network", "--out", path.resolve("survey"));
        Map<String, Map<String, String>> people = CommandRun.csv(path.resolve("survey/people.csv")).stream()
                .collect(Collectors.toMap(row -> row.get("id"), row -> row));
        Map<String, Integer> toFrame = new HashMap<>();

        for (Map<String, String> tie : CommandRun.csv(path.resolve("survey/ties.csv"))) {

            toFrame.merge(tie.get("a"), Integer.valueOf(people.get(tie.get("b")).get("in_frame")), Integer::sum);
            toFrame.merge(tie.get("b"), Integer.valueOf(people.get(tie.get("a")).get("in_frame")), Integer::sum);
        }
        ToDoubleFunction<String> meanDegree = flag -> people.values().stream()
                .filter(row -> row.get(flag).equals("1")
                        && row.get("sex").equals("female")
                        && CommandRun.number(row, "age") >= 15)
                .mapToInt(row -> toFrame.getOrDefault(row.get("id"), 0))
                .average()
                .orElseThrow();
        try (Workers workers = new Workers(1)) {
            Factors women = new Simulator(workers, Plugins.none(), stage -> {})
                    .build(ScenarioFile.load(file.toString(), List.of()).first()).census().factors().stream()
                            .filter(each -> each.cell().label().equals("female 15+"))
                            .findFirst()
                            .orElseThrow();
            assertThat(meanDegree.applyAsDouble("died") / meanDegree.applyAsDouble("in_frame"))
                    .isCloseTo(women.delta(), within(1e-12));
        }
    }
}
