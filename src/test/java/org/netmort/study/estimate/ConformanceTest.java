package org.netmort.study.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmort.Reference;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.estimation.Estimates;

/** Compares estimates with those of networkreporting, siblingsurvival, healthyr and survey, on surveys that are kept outside the project. */
@Tag("slow")
class ConformanceTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"rwanda-meal", "dhs-model", "smart-household", "quota"})
    void estimatesAndStandardErrorsMatch(String survey) {
        CommandRun.succeed("estimate", Reference.folder(survey).resolve("analysis.yaml"), "--out", folder);
        var found = CommandRun.keyed(folder.resolve("estimates.csv"));
        var expected = CommandRun.keyed(Reference.folder(survey).resolve("expected.csv"));
        assertThat(expected).isNotEmpty();
        expected.forEach((key, row) -> {
            assertThat(found).containsKey(key);
            assertThat(CommandRun.number(found.get(key), "estimate"))
                    .as("%s", key)
                    .isCloseTo(CommandRun.number(row, "estimate"), withinPercentage(1e-4));
            if (row.get("se").isEmpty()) {
                return;
            }
            // The oldest group's resamples have a long tail.
            double tolerance = CommandRun.number(row, "age_from") >= 65 ? 15 : 5;
            assertThat(CommandRun.number(found.get(key), "se"))
                    .as("se of %s", key)
                    .isCloseTo(CommandRun.number(row, "se"), withinPercentage(tolerance));
        });
    }

    @Test
    void pregnancyRelatedMortalityMatchesDhsRatesAndDemogsurv() throws IOException {
        Path dhs = Reference.folder("dhs-maternal");
        try (InputStream packed = new GZIPInputStream(Files.newInputStream(dhs.resolve("women.csv.gz")))) {
            Files.copy(packed, folder.resolve("women.csv"));
        }
        Map<String, String> ours = Map.of(
                "pregnancy_related_death_rate", "pregnancy_related_rate",
                "standardised_pregnancy_related_death_rate", "pregnancy_related_rate",
                "fertility_rate", "general_fertility_rate",
                "standardised_general_fertility_rate", "general_fertility_rate",
                "pregnancy_related_mortality_ratio", "pregnancy_related_ratio",
                "pregnancy_related_share_of_deaths", "pregnancy_related_share",
                "standardised_death_rate", "standardised_rate");
        List<Estimate> found = new Folder(folder)
                .findings("dhs: women.csv|estimators: [sibling]|bootstrap: 50")
                .estimates()
                .rows();
        assertThat(CommandRun.csv(dhs.resolve("expected.csv"))).hasSize(20).allSatisfy(expected -> {
            List<String> key = List.of(
                    ours.get(expected.get("quantity")),
                    expected.get("sex"),
                    expected.get("age_from"),
                    expected.get("age_to"));
            double value = CommandRun.number(expected, "estimate");
            assertThat(found)
                    .filteredOn(row -> row.key().values().subList(3, 7).equals(key))
                    .singleElement()
                    .satisfies(row -> {
                        assertThat(row.estimate()).isCloseTo(value, withinPercentage(1e-4));
                        assertThat(row.upper()).isGreaterThan(value);
                    });
        });
    }

    @Test
    void theStataFileGivesWhatItsRowsGiveAsText() throws IOException {
        Path dhs = Reference.folder("dhs-model");
        Files.write(
                folder.resolve("women.csv"),
                Files.readAllLines(dhs.resolve("women.csv")).subList(0, 601));
        Files.copy(dhs.resolve("women-first-600.dta"), folder.resolve("women.dta"));
        Folder files = new Folder(folder);
        String rest = "|bootstrap: 50|single_cluster: merge";
        Estimates text = files.findings("dhs: women.csv" + rest).estimates();
        assertThat(text.rows()).anyMatch(row -> row.se() > 0);
        assertThat(files.findings("dhs: women.dta" + rest).estimates()).isEqualTo(text);
    }

    @Test
    void theStratumOfOneClusterInV022IsNamed() {
        CommandRun run = CommandRun.run("check", Reference.folder("dhs-model"), "--set", "dhs.strata=v022");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).containsPattern("only one cluster in stratum '\\d+'");
    }
}
