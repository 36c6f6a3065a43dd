package org.netmort.study.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmort.core.config.Settings;
import org.netmort.spi.Plugins;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.files.BareFile;

/** Files that come with no analysis. */
class BareFileTest {
    private static final String HEADER =
            "caseid,v005,v008,v012,v021,v023,v106,mm1_01,mm1_02,mm2_01,mm2_02,mm4_01,mm4_02,mm8_01,mm8_02";
    private static final String ROWS = "|a,1000000,1400,30,1,1,x,2,1,0,1,1100,1150,1390,"
            + "|b,3000000,1400,49,2,1,y,2,9,1,1,1090,1000,,|c,2000000,1400,22,3,2,x,1,,0,,1160,,1399,";

    @TempDir
    Path path;

    private LoadedAnalysis read(String table, String... overrides) {
        new Folder(path).put("recode.csv", table);
        return AnalysisFile.of(path.resolve("recode.csv")).read(List.of(overrides), Plugins.none());
    }

    private List<Double> rates(String table) {
        return read(table, "estimators=sibling").points().rows().stream()
                .filter(row -> !row.key().quantity().isDhsSummary())
                .map(Estimate::estimate)
                .toList();
    }

    @Test
    void aRecodeGivesTheSameHoweverItIsSpelled() {
        List<Double> plain = rates(HEADER + ROWS);
        // Women of 20-24: a death of weight 1, in 51 months of weight 1 and 60 of weight 3.
        assertThat(plain.get(1)).isEqualTo(12.0 / (51 + 3 * 60), within(1e-12));
        List<UnaryOperator<String>> spellings = List.of(
                names -> names.toUpperCase(Locale.ROOT).replace('_', '$'),
                names -> names.replace('_', '.'),
                names -> names.replace("_0", "_"),
                names -> "m" + names.replace(",", ",m"),
                names -> "m" + names.replace(",v", ",mv"));
        spellings.forEach(spelling -> assertThat(rates(spelling.apply(HEADER) + ROWS))
                .as(spelling.apply(HEADER))
                .isEqualTo(plain));
        assertThat(rates(HEADER
                        + ROWS.replace("x,2,1,0,1", "x,female,[1] male,dead,1. alive")
                                .replace("y,2,9", "y,2,missing")))
                .isEqualTo(plain);
    }

    @Test
    void theMensFrameFollowsTheirAges() {
        String men = "m" + HEADER.replace(",", ",m") + ROWS.replace(",49,", ",52,");
        assertThat(read(men).settings().find("dhs.frame.male").orElseThrow().inline())
                .isEqualTo("[15, 55]");
        assertThatThrownBy(() -> read(men, "dhs.frame={female: [15, 50]}"))
                .hasMessageContainingAll("men's recode", "--set");
    }

    @Test
    void aColumnThatWasNotKeptInMemoryIsStillRead() {
        LoadedAnalysis loaded = read(HEADER + ROWS, "dhs.strata=v106", "bootstrap=0");
        assertThat(loaded.datasets().get(0).survey().design().stratumOfCluster())
                .containsExactly(0, 1, 0);
    }

    @Test
    @Tag("slow")
    void theAnalysisThatWasUsedRunsAgainOnAnyThreads() throws IOException {
        new Folder(path).put("recode.csv", HEADER + ROWS);
        CommandRun.succeed(
                "estimate",
                path.resolve("recode.csv"),
                "--set",
                "dhs.window_months=60",
                "--set",
                "weighting=[design, none]",
                "--threads",
                3,
                "--out",
                path.resolve("first"));
        assertThat(Files.readString(path.resolve("first/analysis.yaml")))
                .contains("../recode.csv", "window_months: [60]");
        CommandRun.succeed("estimate", path.resolve("first"), "--threads", 1, "--out", path.resolve("again"));
        assertThat(path.resolve("again/estimates.csv")).hasSameBinaryContentAs(path.resolve("first/estimates.csv"));
    }

    @Test
    void anotherTableGetsADraftAndNoEstimate() throws IOException {
        new Folder(path).put("people.txt", "hh_id,Grappe,grp/Sexe,age_years,Died,Left|1,1,f,30,no,no");
        CommandRun run = CommandRun.run("estimate", path.resolve("people.txt"), "--out", path.resolve("out"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("'rosters'", "fill in");
        assertThat(path.resolve("out/estimates.csv")).doesNotExist();
        Settings draft = Settings.read(path.resolve("out/analysis.yaml"));
        assertThat(draft.find("rosters.columns").orElseThrow().inline())
                .contains("household: hh_id", "cluster: Grappe", "sex: grp/Sexe", "age: age_years", "died: Died");
    }

    @Test
    void aDraftTellsRespondentsFromTheDeathsBesideThem() {
        List<String> header = List.of("id", "sex", "age", "death_sex_1", "death_sex_2", "death_age_1", "death_age_2");
        String text = new AnalysisDraft(new BareFile(path.resolve("survey.csv"), header)).text(path, "survey");
        Settings draft = Settings.parse(text, "draft", path);
        assertThat(draft.find("deaths.columns.sex").orElseThrow().inline()).isEqualTo("death_sex_#");
        assertThat(draft.find("respondents.columns.sex").orElseThrow().inline()).isEqualTo("sex");
    }
}
