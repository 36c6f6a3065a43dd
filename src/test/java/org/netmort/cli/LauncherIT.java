package org.netmort.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.netmort.Shell;

/** The launcher's own logic, with stand-ins for Maven and Java that say how they were called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    private Path checkout;
    private Path link;
    private Shell shell;

    @BeforeEach
    void layOut(@TempDir Path root) throws IOException {
        checkout = Files.createDirectories(root.toRealPath().resolve("my checkout"));
        Files.createDirectories(checkout.resolve("src/main"));
        Files.writeString(checkout.resolve("src/main/A.java"), "");
        Files.writeString(checkout.resolve("pom.xml"), "");
        Files.copy(Path.of(Shell.LAUNCHER), checkout.resolve("netmort"), StandardCopyOption.COPY_ATTRIBUTES);
        Path bin = Files.createDirectories(root.resolve("a jdk/bin"));
        script(bin.resolve("mvn"), "echo jar > target/netmort.jar; [ ! -e broken ]");
        script(bin.resolve("java"), "printf '[%s]' \"$@\"; exit 7");
        link = Files.createSymbolicLink(bin.resolve("netmort"), Path.of("../../my checkout/netmort"));
        shell = new Shell(
                root,
                Map.of(
                        "PATH",
                        bin + File.pathSeparator + System.getenv("PATH"),
                        "JAVA_HOME",
                        bin.getParent().toString()));
    }

    private static void script(Path file, String body) throws IOException {
        Files.setPosixFilePermissions(
                Files.writeString(file, "#!/bin/sh\n" + body + "\n"), PosixFilePermissions.fromString("rwx------"));
    }

    private boolean builds() throws Exception {
        return shell.run(link.toString()).text().contains("Building");
    }

    @Test
    void passesArgumentsAndTheStatusThroughFromAnyFolder() throws Exception {
        Shell.Outcome outcome = shell.run(link.toString(), "run", "my file.yaml", "*", "");
        assertThat(outcome.status()).isEqualTo(7);
        assertThat(outcome.text())
                .endsWith("[-jar][" + checkout.resolve("target/netmort.jar") + "][run][my file.yaml][*][]");
    }

    @Test
    void buildsOnlyWhenTheJarIsMissingStaleOrHalfMade() throws Exception {
        assertThat(builds()).isTrue();
        assertThat(builds()).isFalse();
        Files.setLastModifiedTime(checkout.resolve("target/netmort.jar"), FileTime.fromMillis(0));
        assertThat(builds()).isTrue();
        Process ended = new ProcessBuilder("true").start();
        ended.waitFor();
        Files.createSymbolicLink(checkout.resolve("target/building"), Path.of(Long.toString(ended.pid())));
        assertThat(builds()).isTrue();
        assertThat(builds()).isFalse();
    }

    @Test
    void aFailedBuildLeavesNoJarToRun() throws Exception {
        Files.createFile(checkout.resolve("broken"));
        Shell.Outcome outcome = shell.run(link.toString());
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.text()).contains("the build failed");
        assertThat(checkout.resolve("target/netmort.jar")).doesNotExist();
    }
}
