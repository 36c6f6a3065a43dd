package org.netmort.study.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmort.demography.TargetDefinition;

class SpansTest {
    @TempDir
    Path path;

    @Test
    void aSpanTakesItsYearsOfEachRateAndCanBeCorrected() {
        Findings findings = new Folder(path)
                .network()
                .findings(Folder.NETWORK + "spans: [[18, 65], [15, 60]]\nsensitivity: {thresholds: {47q18: 0.5}}");
        double rate = findings.overall(TargetDefinition.DEATH_RATE).get(0).estimate();
        double chance = findings.overall(TargetDefinition.named("47q18").orElseThrow())
                .get(0)
                .estimate();
        assertThat(chance).isCloseTo(1 - Math.exp(-47 * rate), within(1e-12));
        assertThat(findings.overall(TargetDefinition.Q45_15)).hasSize(2);
        assertThat(findings.sensitivity().tipping().get(0).factor()).isCloseTo(47 * rate / Math.log(2), within(1e-6));
        assertThat(StartingScenario.of(findings)).contains("spans: [[18, 65], [15, 60]]");
    }

    @Test
    void aSpanThatCannotBeGivenIsRefused() {
        Folder folder = new Folder(path).network();
        folder.refuses(Folder.NETWORK + "spans: [18, 65]", "spans", "[[18, 65]]");
        folder.refuses(Folder.NETWORK + "spans: [[5, 65]]", "below the age groups");
        String totalOnly = Folder.NETWORK.replace("network-survival", "scale-up") + "population_size: 2000\n";
        assertThatThrownBy(() -> folder.findings(totalOnly + "spans: [[18, 65]]"))
                .hasMessageContaining("47q18 needs death rates");
    }

    @Test
    @Tag("slow")
    void aSpanIsStoredInShardsAndExpected() {
        Path scenario = new Folder(path).analysis("""
                population: {size: 6000}
                networks: {meal: {model: mixing, mean_degree: 30}}
                survey: {design: simple, respondents: 500}
                estimators: [network-survival]
                age_groups: [18]
                spans: [[18, 65]]
                replicates: 4
                bootstrap: 0
                expect: [{quantity: 47q18, truth: [0.1, 0.6]}]
                """);
        for (String shard : new String[] {"1", "2"}) {
            CommandRun.succeed("run", scenario, "--shard", shard + "/2", "--out", path.resolve(shard));
        }
        CommandRun.succeed("merge", path.resolve("1"), path.resolve("2"), "--out", path.resolve("all"));
        assertThat(CommandRun.csv(path.resolve("all/results.csv")))
                .filteredOn(row -> "47q18".equals(row.get("quantity")))
                .extracting(row -> row.get("age_to") + " " + row.get("n"))
                .containsExactly("65 4", "65 4");
    }
}
