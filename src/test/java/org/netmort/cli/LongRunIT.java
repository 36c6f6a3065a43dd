package org.netmort.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.netmort.Shell;
import org.netmort.core.folder.Disk;

/** Real processes that are killed, run out of room, or go through Slurm, each ending with the bytes of an unbroken run. */
@DisabledOnOs(OS.WINDOWS)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Tag("exhaustive")
class LongRunIT {
    private static final String SCENARIO = "it's long.yaml";
    private Path root;
    private Shell shell;

    @BeforeAll
    void runUnbroken(@TempDir Path temporary) throws Exception {
        root = Files.createDirectories(temporary.resolve("my studies"));
        shell = new Shell(root, Map.of());
        Files.writeString(root.resolve(SCENARIO), """
name: long
population: {size: 20000}
networks: {meal: {model: mixing, mean_degree: 20}}
survey: {respondents: 400, clusters: 20}
estimators: [network-survival]
replicates: 500
bootstrap: 50
sweep: {violations.true_positive_rate: [0.8, 1]}
""");
        shell.succeed(Shell.LAUNCHER, "run", SCENARIO);
    }

    private void assertUnbroken(String name) throws IOException {
        List<Path> expected = Disk.list(root.resolve("netmort-results/long"));
        assertThat(Disk.list(root.resolve(name))).hasSameSizeAs(expected);
        for (Path file : expected) {
            assertThat(Files.mismatch(root.resolve(name).resolve(file.getFileName()), file))
                    .as("first difference in %s", file)
                    .isEqualTo(-1);
        }
    }

    @Test
    void aKilledRunHoldsItsFolderUntilItDiesAndThenResumes() throws Exception {
        Process first = shell.start(
                root.resolve("killed.log"), Shell.LAUNCHER, "run", SCENARIO, "--out", "killed", "--threads", "1");
        try {
            Path checkpoints = root.resolve("killed/.netmort-unfinished/checkpoints");
            Shell.await(() -> !first.isAlive()
                    || Disk.list(checkpoints).stream()
                            .anyMatch(file -> file.toFile().length() > 60_000));
            shell.succeed("sh", "-c", "kill -STOP " + first.pid());
            assertThat(shell.run(Shell.LAUNCHER, "run", SCENARIO, "--out", "killed")
                            .text())
                    .contains("Another netmort is writing");
        } finally {
            first.destroyForcibly().waitFor();
        }
        Shell.Outcome changed =
                shell.run(Shell.LAUNCHER, "run", SCENARIO, "--out", "killed", "--set", "survey.clusters=21");
        assertThat(changed.status()).isEqualTo(2);
        assertThat(changed.text()).contains("'input.survey.clusters' has changed");
        assertThat(shell.succeed(Shell.LAUNCHER, "run", SCENARIO, "--out", "killed"))
                .contains("Resuming");
        assertUnbroken("killed");
    }

    /** A limit on the size of files makes a write fail part of the way through, as a full disk does. */
    @Test
    void aRunThatCannotWriteResumes() throws Exception {
        Shell.Outcome full = shell.run(
                "sh", "-c", "ulimit -f 300; exec \"$@\"", "sh", Shell.LAUNCHER, "run", SCENARIO, "--out", "full");
        assertThat(full.status()).isEqualTo(2);
        assertThat(full.text()).contains("give the same command again").doesNotContain("Exception");
        assertThat(shell.succeed(Shell.LAUNCHER, "run", SCENARIO, "--out", "full"))
                .contains("Resuming");
        assertUnbroken("full");
    }

    @Test
    void anotherScenarioTakesTheNextDefaultFolder() throws Exception {
        assertThat(shell.succeed(Shell.LAUNCHER, "run", SCENARIO, "--set", "replicates=2"))
                .contains("netmort-results/long-2/report.html");
    }

    @Test
    @EnabledIfEnvironmentVariable(
            named = "NETMORT_SLURM_CONF",
            matches = ".+",
            disabledReason = "There is no test Slurm; .ci/with-slurm starts one.")
    void slurmRunsTheShardsAndThenTheMerge() throws Exception {
        Shell cluster = new Shell(root, Map.of("SLURM_CONF", System.getenv("NETMORT_SLURM_CONF")));
        // The shell spells the accent, which this Java may be unable to.
        cluster.succeed("sh", "-c", """
set -e
jobs=$(printf 'donn\\303\\251es')
earlier=$(sbatch --parsable --mem=10 --output=earlier.log --wrap=true)
"$0" slurm "$1" --shards 3 --threads 1 --out "$jobs" --submit --sbatch=--partition=test --sbatch=--export=NONE \\
  --sbatch=--mem-per-cpu=800 --sbatch=--dependency=afterok:$earlier --sbatch=--wait
ln -s "$jobs" 'the jobs'
NETMORT_JAVA_OPTS=-XX:+PrintCommandLineFlags sh "$jobs/submit.sh" -a 2
""", Shell.LAUNCHER, SCENARIO);
        assertThat(root.resolve("the jobs/logs/shard-2+1.log"))
                .content(StandardCharsets.UTF_8)
                .contains("Shard 3/3 is in");
        assertThat(root.resolve("the jobs/logs/merge.log"))
                .content(StandardCharsets.UTF_8)
                .containsSubsequence("Report:", "-XX:MaxHeapSize=" + (600 << 20), "Report:");
        assertUnbroken("the jobs/results");
    }
}
