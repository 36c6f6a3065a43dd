package org.netmort.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.netmort.core.folder.Disk;
import org.netmort.study.scenario.BundledScenarios;
import picocli.CommandLine;

@Tag("slow")
class MainTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int netmort(String... args) {
        out.getBuffer().setLength(0);
        err.getBuffer().setLength(0);
        return Main.execute(new PrintWriter(out), new PrintWriter(err), args);
    }

    private String scenario(String more) throws IOException {
        return Files.writeString(folder.resolve("small.yaml"), """
population: {size: 20000}
networks: {meal: {model: mixing, mean_degree: 20}}
survey: {respondents: 400, clusters: 20}
estimators: [network-survival]
replicates: 6
bootstrap: 20
""" + more).toString();
    }

    private String at(String name) {
        return folder.resolve(name).toString();
    }

    static Set<String> commands() {
        return new CommandLine(new Main()).getSubcommands().keySet();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void eachCommandsHelpHasAnExample(String command) {
        assertThat(netmort(command, "--help")).isZero();
        assertThat(out.toString()).containsPattern("(?s)Examples?:.*netmort " + command);
    }

    @Test
    void completionKnowsCommandsOptionsAndScenarios() {
        assertThat(netmort("completion")).isZero();
        assertThat(out.toString()).contains("merge", "--shard", "rwanda-meal");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
runn | Did you mean 'run'?
run | SCENARIO
run rwanda-mael | Did you mean 'rwanda-meal'?
run rwanda-meal --thread 2 | --threads
run rwanda-meal --threads 0 | from 1 to
run rwanda-meal --shard 3/2 | I from 1 to N
run rwanda-meal --plugin absent.jar | no file absent.jar
check rwanda-meal --set survey.respondents=NaN | survey.respondents
scenarios rwanda-mael | Did you mean 'rwanda-meal'?
score absent.csv | absent.csv
merge absent | no such folder
""")
    void badInputGetsStatusTwoAndNoStackTrace(String command, String message) {
        assertThat(netmort(command.split(" "))).isEqualTo(2);
        assertThat(err.toString()).startsWith("netmort: ").contains(message).doesNotContain("Exception");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void aPrintedScenarioPassesTheCheck() throws IOException {
        assertThat(netmort("scenarios")).isZero();
        assertThat(out.toString()).contains(BundledScenarios.names());
        assertThat(netmort("scenarios", "rwanda-meal")).isZero();
        assertThat(netmort(
                        "check",
                        Files.writeString(folder.resolve("mine.yaml"), out.toString())
                                .toString()))
                .isZero();
        assertThat(out.toString()).contains("valid scenario", "memory");
    }

    @Test
    void aMisplacedKeyDoesNotMakeAScenarioAnAnalysis() throws IOException {
        assertThat(netmort("check", scenario("respondents: 5"))).isEqualTo(2);
        assertThat(err.toString()).contains("line 7: unknown key 'respondents'");
    }

    @Test
    void aMissedExpectationGivesStatusOneAndStillWritesTheResults() throws IOException {
        assertThat(netmort(
                        "run", scenario("expect: [{quantity: 45q15, truth: [2, 3]}]"), "--out", at("out"), "--quiet"))
                .isEqualTo(1);
        assertThat(out.toString()).contains("45q15 female", "MISSED expect 1", at("out/report.html"));
        assertThat(err.toString()).isEmpty();
        assertThat(folder.resolve("out/results.csv")).isNotEmptyFile();
    }

    @Test
    void mergedShardsAndTheRecordedInputGiveTheRunsOwnFiles() throws IOException {
        String scenario = scenario("sweep: {violations.true_positive_rate: [0.8, 1]}");
        assertThat(netmort("run", scenario, "--out", at("whole"), "--threads", "1"))
                .isZero();
        for (int i = 1; i <= 3; i++) {
            assertThat(netmort("run", scenario, "--shard", i + "/3", "--out", at("shards/" + i), "--threads", "3"))
                    .isZero();
        }
        assertThat(netmort("merge", at("shards"), "--out", at("merged"))).isZero();
        for (Path file : Disk.list(folder.resolve("whole"))) {
            assertThat(folder.resolve("merged").resolve(file.getFileName())).hasSameBinaryContentAs(file);
        }
        Files.writeString(
                folder.resolve("again.json"),
                new com.fasterxml.jackson.databind.ObjectMapper()
                        .readTree(new File(at("whole/run.json")))
                        .get("input")
                        .toString());
        assertThat(netmort("run", at("again.json"), "--out", at("again"))).isZero();
        assertThat(folder.resolve("again/results.csv")).hasSameBinaryContentAs(folder.resolve("whole/results.csv"));
    }
}
