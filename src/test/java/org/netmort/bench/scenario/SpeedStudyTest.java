package org.netmort.bench.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.netmort.core.Lists.grouped;
import static org.netmort.core.Lists.where;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmort.bench.loops.Harness;
import org.netmort.cli.Main;
import org.netmort.core.InputException;
import org.netmort.core.compute.Seed;
import org.netmort.core.compute.Workers;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Quantity;
import org.netmort.demography.Sex;
import org.netmort.spi.Answers;
import org.netmort.spi.Context;
import org.netmort.spi.Estimator;
import org.netmort.spi.Plugins;
import org.netmort.study.Catalogue;
import org.netmort.study.scenario.Condition;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.study.testbed.Simulator;
import org.netmort.study.wording.Approach;
import org.netmort.study.wording.RowKinds;
import org.netmort.survey.Dataset;
import org.netmort.survey.estimation.Estimate;

/** No time is judged. */
@Tag("slow")
@Tag("exhaustive")
class SpeedStudyTest {
    private static final String SMALL = " --set population.size=40000 --set bootstrap=20 --set replicates=6";

    @TempDir
    Path folder;

    private String netmort(int status, String line) {
        List<String> words = new ArrayList<>(List.of(line.split(" +")));
        words.addAll(List.of("--quiet", "--out", folder.resolve(words.get(0)).toString()));
        StringWriter said = new StringWriter();
        PrintWriter out = new PrintWriter(said, true);
        assertThat(Main.execute(out, out, words.toArray(String[]::new)))
                .as("%s", said)
                .isEqualTo(status);
        return said.toString();
    }

    private List<Map<String, String>> table(String file) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve(file));
        String[] names = lines.get(0).split(",", -1);
        return lines.stream()
                .skip(1)
                .map(line -> {
                    String[] cells = line.split(",", -1);
                    Map<String, String> row = new HashMap<>();
                    for (int i = 0; i < names.length; i++) row.put(names[i], cells[i]);
                    return row;
                })
                .toList();
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    @Test
    void theErrorsAreThoseOfARunAtThatSize() throws IOException {
        String scenario = "rwanda-meal" + SMALL + " --set survey.design=simple --set survey.respondents=";
        netmort(0, "bench --smoke --scale 2 --scenario " + scenario + 1000);
        netmort(0, "run " + scenario + 2000);
        List<Map<String, String>> rows =
                where(table("run/results.csv"), row -> row.get("quantity").equals("45q15"));
        double mse = rows.stream()
                .mapToDouble(row -> number(row, "mse") / Math.pow(number(row, "truth"), 2))
                .average()
                .orElseThrow();
        Map<String, String> timed = table("bench/bench.csv").get(0);
        assertThat(timed)
                .containsEntry("quantity", "45q15")
                .containsEntry("n", "6")
                .containsEntry("size", "2000");
        assertThat(number(timed, "rel_rmse")).isCloseTo(Math.sqrt(mse), within(1e-9));
        assertThat(number(timed, "seconds")).isPositive();
        assertThat(Files.readString(folder.resolve("bench/report.html")))
                .contains("Time against size", "Error against time");
    }

    @ParameterizedTest
    @CsvSource({"two-stage", "stratified", "quota", "census"})
    void everyDesignGrowsWithTheScale(String design) throws IOException {
        Path file = Files.writeString(
                folder.resolve("own.yaml"), "networks: {kin: kin}\nsurvey: {design: " + design + "}\n");
        netmort(0, "bench --smoke --scenario " + file + SMALL);
        List<Map<String, String>> rows = table("bench/bench.csv");
        assertThat(number(rows.get(1), "size") / number(rows.get(0), "size")).isBetween(1.7, 2.3);
    }

    @Test
    void aSizeThatCannotBeDrawnIsLeftOutWithItsReason() throws IOException {
        String scenario = " --smoke --scenario rwanda-meal" + SMALL;
        assertThat(netmort(2, "bench --scale 50" + scenario)).contains("none of these sizes", "survey.respondents");
        assertThat(netmort(0, "bench --scale 1,50" + scenario))
                .contains("50 times the scenario's size could not be drawn");
        assertThat(table("bench/bench.csv")).extracting(row -> row.get("scale")).containsExactly("1");
    }

    @ParameterizedTest
    @CsvSource({
        "bench --set seed=2, need a scenario",
        "bench --scenario rwanda-meal --peers, takes no names",
        "bench --scenario rwanda-meal --scale 0, from 0.01 to 100",
        "bench --scenario degree-ratio --condition 999, give a number from 1",
        "bench --peers --rounds 4, from 5 to"
    })
    void optionsThatCannotWorkAreRefused(String line, String message) {
        assertThat(netmort(2, line)).contains(message);
        assertThat(folder.resolve("bench")).doesNotExist();
    }

    /** Lists, a second sample, blends, refitted weights, rosters, siblings and the arms of an experiment. */
    @ParameterizedTest
    @CsvSource({
        "which-method, seed=1",
        "visibility-sample, survey.visibility_sample=50",
        "dr-congo-quota, seed=1",
        "network-vs-sibling, seed=1",
        "rwanda-meal, 'networks={a: {model: mixing}, b: {model: mixing}};survey.experiment=[a, b]'"
    })
    void whatIsTimedGivesItsOwnRowsAndNoOthers(String name, String changes) {
        Condition condition = Resizing.with(
                ScenarioFile.load(name, List.of("population.size=150000", "bootstrap=20"))
                        .conditions()
                        .get(0),
                List.of(changes.split(";")));
        List<Dataset> survey = survey(condition);
        List<Estimate> all = Catalogue.estimation(condition.scenario().methods(), Plugins.none())
                .run(survey, new Seed(0))
                .rows();
        grouped(where(all, row -> !RowKinds.isDifference(row.key())), row -> Approach.of(row.key()))
                .forEach((approach, rows) -> assertThat(
                                TimedWork.of(rows.get(0).key(), condition, List.of(survey), Plugins.none())
                                        .call(0)
                                        .rows())
                        .as(approach.label())
                        .extracting(row -> row.key() + " " + row.estimate())
                        .containsExactlyElementsOf(rows.stream()
                                .map(row -> row.key() + " " + row.estimate())
                                .toList()));
    }

    private static List<Dataset> survey(Condition condition) {
        try (Workers workers = new Workers(1)) {
            return new Simulator(workers, Plugins.none(), stage -> {})
                    .surveys(condition.scenario())
                    .apply(new Seed(1));
        }
    }

    @Test
    void aPluginThatThrowsUnderJmhIsNamed() {
        Condition condition = ScenarioFile.load("rwanda-meal", List.of("population.size=40000"))
                .conditions()
                .get(0);
        var row = Catalogue.estimation(condition.scenario().methods(), Plugins.none())
                .points(survey(condition))
                .rows()
                .get(0)
                .key()
                .withEstimator("fragile");
        TimedWork work = TimedWork.of(row, condition, List.of(survey(condition)), Plugins.of(new Fragile()));
        assertThatThrownBy(() -> ScenarioBenchmark.time(work, Harness.SMOKE))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'fragile'", "worn out");
    }

    private static final class Fragile implements Estimator {
        @Override
        public String name() {
            return "fragile";
        }

        @Override
        public List<Row> rows(Context context) {
            return List.of(new Row(Quantity.DEATH_RATE, Sex.MALE, new AgeRange(15, 25)));
        }

        @Override
        public int columns(Context context) {
            return 1;
        }

        @Override
        public void tally(Context context, Answers answers, double[] columns) {
            columns[0] = 1;
        }

        @Override
        public double estimate(Context context, int row, double[] totals) {
            throw new IllegalStateException("worn out");
        }
    }
}
