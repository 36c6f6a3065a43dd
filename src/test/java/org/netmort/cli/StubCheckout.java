package org.netmort.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.netmort.Shell;

/** The launcher in a clone of its own, with stand-ins for Maven and Java that say how they were called. */
final class StubCheckout {
    /** Writes what ends as a jar does, and differs each time. */
    static final String BUILD = "case \"$*\" in *-Dnetmort.jar=next.jar*) "
            + "{ printf 'classes PK\\005\\006'; printf '%018d' $$; } > target/next.jar;; esac";

    private static final String EXEC_JAVA = "src/main/resources/org/netmort/exec-java.sh";

    final Path root;
    final Path folder;
    final Path bin;
    final Path jdk;
    final Path jar;

    StubCheckout(Path temporary) throws IOException {
        root = temporary.toRealPath();
        folder = root.resolve("my checkout");
        bin = Files.createDirectories(root.resolve("bin"));
        jdk = root.resolve("a jdk");
        jar = folder.resolve("target/netmort.jar");
        write("my checkout/src/main/A.java", "");
        write("my checkout/pom.xml", "");
        write("my checkout/" + EXEC_JAVA, Files.readString(Path.of(EXEC_JAVA)));
        Files.copy(Path.of(Shell.LAUNCHER), folder.resolve("netmort"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.createSymbolicLink(bin.resolve("netmort"), Path.of("../my checkout/netmort"));
        script("bin/mvn", BUILD);
        script("a jdk/bin/java", "printf '[%s]' \"LC_ALL=$LC_ALL\" \"$@\"; exit 7");
        write("proc/meminfo", "MemTotal:       16777216 kB\n");
    }

    Path write(String name, String text) throws IOException {
        Path file = root.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    void script(String name, String body) throws IOException {
        Files.setPosixFilePermissions(
                write(name, "#!/bin/sh\n" + body + "\n"), PosixFilePermissions.fromString("rwx------"));
    }

    /** The command that starts the launcher with no variables but the stand-ins' and these. */
    String[] command(List<String> variables, String... arguments) {
        List<String> words = new ArrayList<>(List.of(
                "env",
                "-i",
                "PATH=" + bin + ":" + System.getenv("PATH"),
                "JAVA_HOME=" + jdk,
                "netmort_proc=" + root.resolve("proc")));
        words.addAll(variables);
        words.add(bin.resolve("netmort").toString());
        words.addAll(List.of(arguments));
        return words.toArray(String[]::new);
    }

    Shell shell() {
        return new Shell(root, Map.of());
    }

    Shell.Outcome launch(String... variables) throws IOException, InterruptedException {
        return shell().run(command(List.of(variables)));
    }

    boolean builds() throws IOException, InterruptedException {
        return launch().text().contains("Building");
    }

    /** Puts everything so far in the past, since a file system's clock may be coarse. */
    void age() throws IOException {
        FileTime past = FileTime.fromMillis(System.currentTimeMillis() - 60_000);
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.toList()) {
                Files.setLastModifiedTime(file, past);
            }
        }
    }
}
