package org.netmort.study.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.netmort.study.estimate.Folder.NETWORK;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmort.core.InputException;
import org.netmort.demography.TargetDefinition;

/** The survey's rate for women is 0.02 at every age. */
class SensitivityTest {
    @TempDir
    Path path;

    private Findings findings(String keys) {
        return new Folder(path).network().findings(NETWORK + "sensitivity: " + keys);
    }

    private static Sensitivity.Corrected women(Findings findings, TargetDefinition quantity) {
        return findings.sensitivity().corrected().stream()
                .filter(each -> each.row().key().quantity() == quantity)
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "degree_ratio: 0.5;2",
                "true_positive_rate: 0.5;2",
                "precision: 0.5;0.5",
                "known_size_ratio: 2;0.5",
                "probe_degree_ratio: 2;2",
                "probe_reporting_rate: 2;2",
                "frame_coverage: 0.8;0.8",
                "k1: 0.25;0.8",
                "k2: 0.25;1.25",
                "exposure_ratio: 2;0.5",
                "frame_size_ratio: 2;2",
                "degree_ratio: 0.5, true_positive_rate: 0.6, precision: 0.9;3"
            })
    void eachFactorCorrectsInItsOwnDirection(String factor, double multiplier) {
        Findings findings = findings("{" + factor + "}");
        assertThat(women(findings, TargetDefinition.DEATH_RATE).low()).isCloseTo(0.02 * multiplier, within(1e-14));
        assertThat(women(findings, TargetDefinition.Q45_15).high())
                .isCloseTo(1 - Math.exp(-45 * 0.02 * multiplier), within(1e-14));
    }

    @Test
    void rangesGiveTheirWidestCombination() {
        Sensitivity.Corrected rate =
                women(findings("{degree_ratio: [0.5, 1], precision: [0.8, 1]}"), TargetDefinition.DEATH_RATE);
        assertThat(new double[] {rate.low(), rate.high()}).containsExactly(new double[] {0.016, 0.04}, within(1e-14));
    }

    @Test
    void aProbabilityByTheDhsFormulaIsCorrectedThroughItsRates() {
        assertThat(women(findings("{degree_ratio: 0.5}|nqx: dhs"), TargetDefinition.Q35_15)
                        .low())
                .isCloseTo(1 - Math.pow(1 - 5 * 0.04 / (1 + 2.4 * 0.04), 7), within(1e-12));
    }

    @Test
    void theGridAndTheThresholdsAreWritten() {
        FindingsWriter.write(findings("{thresholds: {death_rate: 0.05, 45q15: 0.5}}"), path);
        List<Map<String, String>> grid = CommandRun.csv(path.resolve("sensitivity-grid.csv")).stream()
                .filter(row -> row.get("quantity").equals("death_rate")
                        && row.get("sex").equals("female"))
                .toList();
        assertThat(grid)
                .hasSize(9)
                .allSatisfy(row -> assertThat(CommandRun.number(row, "corrected"))
                        .isCloseTo(
                                0.02
                                        * CommandRun.number(row, "reporting_ratio")
                                        / CommandRun.number(row, "degree_ratio"),
                                within(1e-14)));
        assertThat(CommandRun.csv(path.resolve("thresholds.csv")).stream()
                        .filter(row -> row.get("sex").equals("female"))
                        .mapToDouble(row -> CommandRun.number(row, "factor"))
                        .toArray())
                .containsExactly(new double[] {0.4, 45 * 0.02 / Math.log(2)}, within(1e-9));
    }

    @Test
    void settingsThatWouldDoNothingAreRefused() {
        assertThatThrownBy(() -> findings("{thresholds: {cdr: 1}}"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("gives no cdr");
        assertThatThrownBy(() -> findings("{degree_ratio: [1, 0.5]}"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("[low, high]");
        assertThat(CommandRun.run("check", "examples/household/analysis.yaml", "--set", "sensitivity.degree_ratio=0.5")
                        .err())
                .contains("enters only network-survival");
    }

    @Test
    void factorsMayVaryBySexAndAge() {
        Folder folder = new Folder(path)
                .network()
                .put(
                        "respondents.csv",
                        Folder.RESPONDENTS.replace("f,40", "f,50").replace("m,30", "m,20"))
                .put("deaths.csv", "id,sex,age|a,f,20|c,f,50|c,m,50");
        String yaml = NETWORK.replace("[15]", "[15, 45]") + "sensitivity: ";
        // Women's rates are 1/2 and 3/18, times 100/1000; men's 0 and 3/32 of that.
        Findings findings = folder.findings(yaml + "{degree_ratio: [{female: {15: 0.5, 45: 0.25}}, 1]}");
        List<Sensitivity.Corrected> q45 = findings.sensitivity().corrected().stream()
                .filter(each -> each.row().key().quantity() == TargetDefinition.Q45_15)
                .toList();
        assertThat(q45.get(0).high()).isCloseTo(1 - Math.exp(-30 * 0.05 / 0.5 - 15 * 0.1 / 6 / 0.25), within(1e-14));
        assertThat(q45.get(0).low()).isCloseTo(q45.get(0).row().estimate(), within(1e-14));
        assertThat(q45.get(1).factor().isOne()).isTrue();
        assertThatThrownBy(() -> folder.findings(yaml + "{degree_ratio: {30: 0.5}}"))
                .hasMessageContaining("changes at age 30, inside the group 15-44");
        assertThatThrownBy(() -> folder.findings(yaml + "{degree_ratio: [{45: 0.5}, 0.9]}"))
                .hasMessageContaining("must not pass the high");
        assertThat(CommandRun.run(
                                "check",
                                "examples/household/analysis.yaml",
                                "--set",
                                "sensitivity.precision={male: 0.5}")
                        .err())
                .contains("not by age and sex");
    }
}
