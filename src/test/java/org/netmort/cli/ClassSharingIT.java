package org.netmort.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.netmort.Shell;

/** When the launcher makes its file of shared classes, and when it does without. */
@DisabledOnOs(OS.WINDOWS)
class ClassSharingIT {
    private static final String SHARED = "[-XX:SharedArchiveFile=";
    private StubCheckout clone;
    private Path dumps;

    @BeforeEach
    void layOut(@TempDir Path root) throws IOException {
        clone = new StubCheckout(root);
        dumps = clone.write("dumps", "");
        java("a jdk", "");
    }

    private void java(String jdk, String afterDumping) throws IOException {
        clone.script(
                jdk + "/bin/java",
                "case \"$*\" in *-Xshare:dump*) printf . >> '" + dumps + "'; echo classes > new.jsa; " + afterDumping
                        + ";; esac; printf '[%s]' \"$@\"");
    }

    private String run(String... variables) throws Exception {
        return clone.shell().succeed(clone.command(List.of(variables), "run"));
    }

    @Test
    void itIsMadeSilentlyAndOnceForEachJarAndJava() throws Exception {
        assertThat(clone.shell().succeed(clone.command(List.of(), "--help"))).doesNotContain(SHARED);
        assertThat(run()).startsWith("[").containsOnlyOnce("[-jar]").contains(SHARED);
        java("other", "");
        assertThat(run("JAVA_HOME=" + clone.root.resolve("other"))).contains(SHARED);
        assertThat(run()).contains(SHARED);
        assertThat(dumps).hasSize(2);

        // As when Maven rewrites the jar on a file server whose clock is ahead.
        Files.setLastModifiedTime(clone.jar, FileTime.from(Instant.now().plus(Duration.ofHours(1))));
        assertThat(run() + run()).contains(SHARED);
        assertThat(dumps).hasSize(3);
        assertThat(clone.jar.resolveSibling("sharing").toFile().list((folder, name) -> name.endsWith(".jsa")))
                .hasSize(1);
    }

    @Test
    void oneThatIsCutShortIsMadeAgain() throws Exception {
        Path shared = Path.of(run().replaceAll("(?s).*SharedArchiveFile=([^]]*)].*", "$1"));
        Files.setLastModifiedTime(Files.writeString(shared, "cla"), Files.getLastModifiedTime(clone.jar));
        assertThat(run()).contains(SHARED);
        assertThat(shared).hasContent("classes");
    }

    @Test
    void aJavaThatFailsHalfWayIsNotAskedAgainAndItsFileIsNotUsed() throws Exception {
        java("a jdk", "exit 1");
        assertThat(run() + run()).contains("[run]").doesNotContain(SHARED);
        assertThat(dumps).hasSize(1);
    }

    @Test
    void itIsLeftOutWhenTheUserSaysSoOrThereIsNoPlaceForIt() throws Exception {
        assertThat(run("NETMORT_JAVA_OPTS=-Xshare:off")).doesNotContain(SHARED);
        clone.write("my checkout/target/sharing", "Permissions would not stop root.");
        assertThat(run()).startsWith("[").doesNotContain(SHARED);
        assertThat(dumps).isEmptyFile();
    }

    @Test
    void aSecondLauncherNeitherWaitsForItNorSeesItHalfMade() throws Exception {
        java("a jdk", "until [ -e '" + clone.root + "/go' ]; do sleep 0.05; done");
        Path log = clone.root.resolve("first.log");
        Process first = clone.shell().start(log, clone.command(List.of(), "run"));
        try {
            Shell.await(() -> Files.size(dumps) > 0);
            assertThat(run()).doesNotContain(SHARED);
        } finally {
            clone.write("go", "");
        }
        assertThat(first.waitFor()).isZero();
        assertThat(log).content().contains(SHARED);
        assertThat(dumps).hasSize(1);
    }
}
