package org.netmort.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.netmort.Shell;

/** How the launcher finds Java, and when and how it builds. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    private static final String LOCK = "my checkout/target/build.lock/";
    private StubCheckout clone;

    @BeforeEach
    void layOut(@TempDir Path root) throws IOException {
        clone = new StubCheckout(root);
    }

    private void build() throws Exception {
        assertThat(clone.builds()).isTrue();
        clone.age();
    }

    @Test
    void passesArgumentsAndTheStatusThroughFromAnyFolder() throws Exception {
        Shell.Outcome outcome = clone.shell().run(clone.command(List.of(), "run", "my file.yaml", "*", ""));
        assertThat(outcome.status()).isEqualTo(7);
        assertThat(outcome.text()).endsWith("[-jar][" + clone.jar + "][run][my file.yaml][*][]");
    }

    @Test
    void buildsWhenASourceIsEditedRenamedOrDeleted() throws Exception {
        build();
        assertThat(clone.builds()).isFalse();
        Path source = clone.write("my checkout/src/main/A.java", "edited");
        build();
        Path renamed = Files.move(source, source.resolveSibling("B.java"));
        build();
        Files.delete(renamed);
        build();
        assertThat(clone.builds()).isFalse();
    }

    @Test
    void anEditorsFilesStartNoBuildAsTheyComeOrGo() throws Exception {
        build();
        for (String name : List.of(".A.java.swp", "A.java~", "#A.java#", ".DS_Store")) {
            Path litter = clone.write("my checkout/src/main/" + name, "");
            assertThat(clone.builds()).as(name).isFalse();
            Files.delete(litter);
            assertThat(clone.builds()).as(name).isFalse();
        }
    }

    @Test
    void aJarThatMavenBuiltByHandIsJudgedAlike() throws Exception {
        Path checksum = clone.jar.resolveSibling("sources");
        build();
        Files.delete(checksum);
        Path litter = clone.write("my checkout/src/main/.A.java.swp", "");
        assertThat(clone.builds()).isFalse();
        Files.delete(litter);
        clone.age();
        Files.delete(checksum);
        Files.delete(litter.resolveSibling("A.java"));
        assertThat(clone.builds()).isTrue();
    }

    @Test
    void aTruncatedJarIsBuiltAgain() throws Exception {
        build();
        for (int length : new int[] {29, 0}) {
            Files.write(clone.jar, Arrays.copyOf(Files.readAllBytes(clone.jar), length));
            build();
        }
    }

    @Test
    void theWorkingJarStaysThroughABuildThatFailsButIsNotRun() throws Exception {
        build();
        byte[] working = Files.readAllBytes(clone.jar);
        clone.write("my checkout/src/main/A.java", "broken");
        clone.script("bin/mvn", "ls target; " + StubCheckout.BUILD + "; exit 1");
        Shell.Outcome outcome = clone.launch();
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.text()).contains("\nnetmort.jar\n", "the build failed");
        assertThat(clone.jar).hasBinaryContent(working);
        assertThat(clone.root.resolve(LOCK)).doesNotExist();

        clone.script("bin/mvn", StubCheckout.BUILD);
        assertThat(clone.builds()).isTrue();
        assertThat(clone.jar.resolveSibling("previous.jar")).hasBinaryContent(working);
    }

    @Test
    void aSecondLauncherSaysThatItWaitsAndThenUsesTheFirstsJar() throws Exception {
        clone.script("bin/mvn", "until [ -e go ]; do sleep 0.05; done; " + StubCheckout.BUILD);
        Path firstLog = clone.root.resolve("first.log");
        Path secondLog = clone.root.resolve("second.log");
        Process first = clone.shell().start(firstLog, clone.command(List.of()));
        Shell.await(() -> Files.readString(firstLog).contains("Building"));
        Process second = clone.shell().start(secondLog, clone.command(List.of()));
        try {
            Shell.await(() -> Files.size(secondLog) > 0);
        } finally {
            clone.write("my checkout/go", "");
        }
        assertThat(List.of(first.waitFor(), second.waitFor())).containsOnly(7);
        assertThat(secondLog)
                .content()
                .contains("Waiting for process " + first.pid())
                .doesNotContain("Building");
    }

    @Test
    void theLockOfADeadLauncherOnThisMachineIsBrokenAtOnce() throws Exception {
        String owner = new Shell(clone.root, Map.of()).succeed("sh", "-c", "printf %s \"$(id -u)@$(uname -n).$$\"");
        clone.write(LOCK + owner, ".");
        assertThat(clone.launch().text()).contains("Building").doesNotContain("Waiting");
    }

    @Test
    void aLockFromAnotherMachineHoldsUntilItsPulseHasStoppedForTwoMinutes() throws Exception {
        Path pulse = clone.write(LOCK + "0@node7.cluster.999999999", ".");
        clone.script(
                "bin/sleep",
                "[ $1 = 1 ] || exit 1; printf . >> seconds; read -r s < seconds; [ ${#s} != 10 ] || printf . >> '"
                        + pulse + "'");
        assertThat(clone.launch().text()).contains("Waiting for process 999999999 on node7.cluster,", "Building");
        assertThat(clone.root.resolve("seconds")).hasSize(10 + 120);
    }

    @Test
    @DisabledOnOs(value = OS.MAC, disabledReason = "a real Mac answers for its own JDK")
    void onAMacWithOnlyApplesStubMavensJdkIsFoundAndRemembered() throws Exception {
        clone.script("bin/uname", "echo Darwin");
        clone.script("bin/java", "echo 'Unable to locate a Java Runtime.' >&2; exit 1");
        clone.script(
                "bin/mvn",
                "echo 'Java version: 25, vendor: Homebrew, runtime: " + clone.jdk + "'; " + StubCheckout.BUILD);
        assertThat(clone.launch("JAVA_HOME=").status()).isEqualTo(7);
        clone.script("bin/mvn", "exit 1");
        assertThat(clone.launch("JAVA_HOME=").status()).isEqualTo(7);

        Files.delete(clone.jdk.resolve("bin/java"));
        assertThat(clone.launch("JAVA_HOME=").text()).contains("cannot find java. Install a JDK");
    }
}
