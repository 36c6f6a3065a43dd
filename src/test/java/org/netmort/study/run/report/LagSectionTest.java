package org.netmort.study.run.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmort.cli.Main;
import org.netmort.study.testbed.Worlds;
import org.netmort.world.truth.WindowLag;

@Tag("slow")
class LagSectionTest {
    private static final String FALL = "history: {2000: {q45_15: 0.6}, 2024: {q45_15: 0.2}}";

    @Test
    void aWindowsTruthMixesItsYearsRates() {
        // Two years: one at each hazard.
        double mixed = 1 - Math.sqrt(0.4 * 0.8);
        assertThat(WindowLag.of(Worlds.population("population: {size: 40000, " + FALL + "}"), IntStream.of(12, 24)))
                .hasSize(2)
                .allSatisfy(lag ->
                        assertThat(Math.log1p(lag.gap())).isCloseTo(Math.log(mixed / 0.2), within(4.5 * lag.error())));
    }

    @Test
    void theReportOpensWithALagOnlyWhenMortalityChanged(@TempDir Path folder) throws IOException {
        assertThat(report(folder, "falling", FALL)).contains("Sibling histories lag", "% above the last year");
        assertThat(report(folder, "steady", "draw: 1")).contains("Chance alone").doesNotContain("histories lag");
    }

    private static String report(Path folder, String name, String keys) throws IOException {
        Path file = Files.writeString(
                folder.resolve(name + ".yaml"),
                "{population: {size: 30000, " + keys + "}, networks: {siblings: {model: siblings, window_months: 84}},"
                        + " survey: {design: simple, respondents: 500}, estimators: [sibling], replicates: 2, bootstrap: 0}");
        PrintWriter quiet = new PrintWriter(new StringWriter());
        Main.execute(
                quiet,
                quiet,
                "run",
                file.toString(),
                "--out",
                folder.resolve(name).toString());
        return Files.readString(folder.resolve(name).resolve("report.html"));
    }
}
