package org.netmort.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.netmort.Shell;
import org.netmort.core.config.Field;
import org.netmort.sampling.SurveySpec;
import org.netmort.spi.Plugins;
import org.netmort.study.Catalogue;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.survey.Methods;

/** The built jar's benchmarks, away from the checkout. Stand-ins take R's place, and no time is judged. */
@DisabledOnOs(OS.WINDOWS)
class BenchIT {
    private Path folder;

    @BeforeEach
    void copyTheJar(@TempDir Path root) throws IOException {
        folder = Files.createDirectories(root.resolve("my folder"));
        Files.copy(Path.of("target/netmort.jar"), folder.resolve("netmort.jar"));
    }

    private Shell.Outcome bench(String... arguments) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new Shell(folder, Map.of())
                .run(Stream.concat(Stream.of(java, "-jar", "netmort.jar", "bench", "--quiet"), Stream.of(arguments))
                        .toArray(String[]::new));
    }

    @Test
    void everyEstimatorAndDesignHasABenchmark() throws Exception {
        String listed = bench("--list").text();
        Methods methods = ScenarioFile.load("rwanda-meal", List.of()).first().methods();
        for (String name : Catalogue.estimation(methods, Plugins.none()).names()) {
            assertThat(listed).contains("estimator/" + name + " ");
        }
        for (SurveySpec.Kind design : SurveySpec.Kind.values()) {
            assertThat(listed).contains("design/" + Field.word(design) + " ");
        }
    }

    @Test
    void anUnknownNameOrAMissingRIsRefusedAndLeavesNoResults() throws Exception {
        Shell.Outcome misspelt = bench("bootstrp");
        assertThat(misspelt.status()).isEqualTo(2);
        assertThat(misspelt.text()).contains("'bootstrap'");
        Shell.Outcome missing = bench("--peers", "--rscript", "./absent", "--out", "out");
        assertThat(missing.status()).isEqualTo(2);
        assertThat(missing.text()).contains("Install R");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    /** A peer whose turns take these times, and whose second answer is netmort's times a factor. */
    private void standIn(String times, double factor) throws IOException {
        Files.setPosixFilePermissions(
                Files.writeString(folder.resolve("peer"), """
#!/bin/sh
echo stand-in > versions.txt
[ "$1" = versions.R ] && exit
awk -F, -v OFS=, 'NR == 3 { $2 = int($2 * %s) } 1' netmort-answers.csv > peer-answers.csv
for time in %s; do read -r request; echo chatter; echo "seconds $time"; done
echo worn out >&2
exit 3
""".formatted(factor, times)),
                PosixFilePermissions.fromString("rwx------"));
    }

    @Test
    void aPeerWithOtherAnswersGetsNoRatio() throws Exception {
        standIn("3000 1000 9000 2000 4000", 1.1);
        Shell.Outcome outcome =
                bench("--peers", "--smoke", "--rounds", "5", "ties", "--rscript", "./peer", "--out", "out");
        assertThat(outcome.status()).as(outcome.text()).isEqualTo(1);
        assertThat(outcome.text()).contains("DISAGREE", "for 'region'");
        assertThat(Files.readString(folder.resolve("out/bench.csv"))).contains(",igraph,3000,,25,disagree,,,5");
    }

    @Test
    void aPeerThatStopsBetweenRoundsIsQuoted() throws Exception {
        standIn("1 1", 1);
        Shell.Outcome outcome =
                bench("--peers", "--smoke", "--rounds", "5", "ties", "--rscript", "./peer", "--out", "out");
        assertThat(outcome.status()).as(outcome.text()).isEqualTo(2);
        assertThat(outcome.text()).contains("sbm.R stopped with status 3", "worn out");
    }
}
