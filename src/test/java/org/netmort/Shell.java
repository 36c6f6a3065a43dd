package org.netmort;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** Runs programs for the tests of the built jar. */
public final class Shell {
    public static final String LAUNCHER = Path.of("netmort").toAbsolutePath().toString();
    private static final int PATIENCE_MINUTES = 5;
    private final Path folder;
    private final Map<String, String> environment;

    /** What a program left: its exit status, and its two streams as one text. */
    public record Outcome(int status, String text) {}

    public Shell(Path folder, Map<String, String> environment) {
        this.folder = folder;
        this.environment = environment;
    }

    public Process start(Path log, String... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().putAll(environment);
        return builder.start();
    }

    public Outcome run(String... command) throws IOException, InterruptedException {
        Path log = Files.createTempFile("netmort", ".log");
        Process process = start(log, command);
        try {
            assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES))
                    .as("%s ended", command[0])
                    .isTrue();
            return new Outcome(process.exitValue(), new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
        } finally {
            process.destroyForcibly();
            Files.delete(log);
        }
    }

    /** The text of a command that must succeed. */
    public String succeed(String... command) throws IOException, InterruptedException {
        Outcome outcome = run(command);
        assertThat(outcome.status()).as(outcome.text()).isZero();
        return outcome.text();
    }

    /** Waits for something that another process is about to do. */
    public static void await(Callable<Boolean> condition) throws Exception {
        long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(PATIENCE_MINUTES);
        while (!condition.call()) {
            assertThat(end - System.nanoTime()).as("patience").isPositive();
            Thread.sleep(20);
        }
    }
}
