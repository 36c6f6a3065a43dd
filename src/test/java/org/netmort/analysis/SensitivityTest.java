package org.netmort.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.netmort.analysis.Folder.NETWORK;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmort.analysis.write.FindingsWriter;
import org.netmort.demography.Quantity;
import org.netmort.io.InputException;

/** The survey's rate for women is 0.02 at every age. */
class SensitivityTest {
    @TempDir
    Path path;

    private Findings findings(String keys) {
        return new Folder(path).network().findings(NETWORK + "sensitivity: " + keys);
    }

    private static Sensitivity.Corrected women(Findings findings, Quantity quantity) {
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
        assertThat(women(findings, Quantity.DEATH_RATE).low()).isCloseTo(0.02 * multiplier, within(1e-14));
        assertThat(women(findings, Quantity.Q45_15).high())
                .isCloseTo(1 - Math.exp(-45 * 0.02 * multiplier), within(1e-14));
    }

    @Test
    void rangesGiveTheirWidestCombination() {
        Sensitivity.Corrected rate =
                women(findings("{degree_ratio: [0.5, 1], precision: [0.8, 1]}"), Quantity.DEATH_RATE);
        assertThat(new double[] {rate.low(), rate.high()}).containsExactly(new double[] {0.016, 0.04}, within(1e-14));
    }

    @Test
    void aProbabilityByTheDhsFormulaIsCorrectedThroughItsRates() {
        assertThat(women(findings("{degree_ratio: 0.5}|nqx: dhs"), Quantity.Q35_15)
                        .low())
                .isCloseTo(1 - Math.pow(1 - 5 * 0.04 / (1 + 2.4 * 0.04), 7), within(1e-12));
    }

    @Test
    void theGridAndTheThresholdsAreWritten() {
        FindingsWriter.write(findings("{thresholds: {death_rate: 0.05, 45q15: 0.5}}"), path);
        List<Map<String, String>> grid = Netmort.csv(path.resolve("sensitivity-grid.csv")).stream()
                .filter(row -> row.get("quantity").equals("death_rate")
                        && row.get("sex").equals("female"))
                .toList();
        assertThat(grid)
                .hasSize(9)
                .allSatisfy(row -> assertThat(Netmort.number(row, "corrected"))
                        .isCloseTo(
                                0.02 * Netmort.number(row, "reporting_ratio") / Netmort.number(row, "degree_ratio"),
                                within(1e-14)));
        assertThat(Netmort.csv(path.resolve("thresholds.csv")).stream()
                        .filter(row -> row.get("sex").equals("female"))
                        .mapToDouble(row -> Netmort.number(row, "factor"))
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
        assertThat(Netmort.run("check", "examples/household/analysis.yaml", "--set", "sensitivity.degree_ratio=0.5")
                        .err())
                .contains("enters only network-survival");
    }
}
