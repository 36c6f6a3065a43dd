package org.netmort.study.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmort.core.Numbers;
import org.netmort.core.config.Settings;
import org.netmort.spi.Plugins;
import org.netmort.study.estimate.report.EstimateReport;
import org.netmort.study.scenario.ScenarioFile;

@Tag("slow")
class EstimateCommandTest {
    @TempDir
    Path path;

    @Test
    void itWritesTheEstimatesAReportThatOpensWithTheFindingAndItsProvenance() throws IOException {
        CommandRun run = CommandRun.succeed("estimate", "examples/network/analysis.yaml", "--out", path, "--quiet");
        assertThat(path.toFile().list())
                .contains(
                        "estimates.csv",
                        "holdout.csv",
                        "holdout-degrees.csv",
                        "exclusions.csv",
                        "sensitivity.csv",
                        "sensitivity-grid.csv",
                        "thresholds.csv",
                        "scenario.yaml",
                        "report.html",
                        "run.json");
        double women = CommandRun.number(
                CommandRun.keyed(path.resolve("estimates.csv"))
                        .get(List.of("network-survival", "meal", "design", "45q15", "female", "15", "60", "", "")),
                "estimate");
        String finding = Numbers.percent(women) + " of women";
        assertThat(run.out()).contains(finding);
        assertThat(run.err()).isEmpty();
        assertThat(Files.readString(path.resolve("report.html")).replaceAll("data:image[^\"]*+", ""))
                .containsSubsequence(finding, "Sensitivity", "Known populations", "deaths of unknown age or sex");
        assertThat(Files.readString(path.resolve("run.json")))
                .contains("respondents.csv", "deaths.csv", "known.csv", "sha256");
    }

    @Test
    void aHoldOutIsTheGroupEstimatedFromTheOthers() {
        Folder folder = new Folder(path)
                .network()
                .put("known.csv", "name,size|teachers,100|nurses,50")
                .put("respondents.csv", "id,weight,sex,age,teachers,nurses|a,1,f,20,2,1|b,3,m,20,4,3|c,1,f,20,1,0");
        FindingsWriter.write(folder.findings(Folder.NETWORK), path);
        assertThat(CommandRun.csv(path.resolve("holdout.csv")).stream()
                        .mapToDouble(row -> CommandRun.number(row, "estimate"))
                        .toArray())
                .containsExactly(new double[] {50 * 15 / 10.0, 100 * 10 / 15.0}, within(1e-10));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "dhs;would die before 50",
                "quota;depending on the method",
                "household;either side",
                "ena;Ages heap on 0 and 5",
                "kobo;interval is below"
            })
    void everyExampleIsCheckedAndSummedUp(String example, String phrase) {
        Path file = Path.of("examples", example, "analysis.yaml");
        CommandRun check = CommandRun.succeed("check", file);
        assertThat(check.out()).contains("valid analysis", "memory", "time");
        assertThat(check.err()).isEmpty();
        assertThat(new EstimateReport(LoadedAnalysis.read(Settings.read(file), example, Plugins.none())
                                .estimate())
                        .plainText())
                .contains(phrase);
    }

    @Test
    void usersTextStaysTextAndAnEmptySurveyStillGetsAReport() throws IOException {
        Path file = new Folder(path)
                .network()
                .put("deaths.csv", "id,sex,age")
                .analysis(Folder.NETWORK.replace("[15]", "[15, 70]")
                        + "name: <b>x</b>|network: =1+1|sensitivity: {precision: 0.5}");
        CommandRun run = CommandRun.succeed("estimate", file, "--out", path.resolve("out"));
        assertThat(run.err()).contains("No death is listed", "have no estimate");
        assertThat(Files.readString(path.resolve("out/report.html")))
                .contains("&lt;b&gt;x")
                .doesNotContain("<b>x", "NaN");
        assertThat(CommandRun.csv(path.resolve("out/estimates.csv")).get(0)).containsEntry("network", "'=1+1");
        assertThat(ScenarioFile.load(path.resolve("out/scenario.yaml").toString(), List.of())
                        .first()
                        .networks())
                .hasSize(1);
    }

    @Test
    void badInputLeavesNoFolderAndNoStackTrace() {
        Folder folder = new Folder(path).network().put("scenario.yaml", "population: {size: 1000}");
        Map.of(
                        folder.analysis(Folder.NETWORK + "top_cod: 30"),
                        "top_code",
                        path.resolve("scenario.yaml"),
                        "is a scenario")
                .forEach((file, phrase) -> {
                    CommandRun run = CommandRun.run("estimate", file, "--out", path.resolve("out"));
                    assertThat(run.status()).isEqualTo(2);
                    assertThat(run.err()).contains(phrase).doesNotContain("Exception");
                    assertThat(path.resolve("out")).doesNotExist();
                });
    }
}
