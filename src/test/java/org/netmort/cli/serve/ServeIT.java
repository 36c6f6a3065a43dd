package org.netmort.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmort.Shell;

/** The built jar's page, in a process of its own. */
@Tag("slow")
@Tag("exhaustive")
class ServeIT {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String JAR =
            Path.of("target/netmort.jar").toAbsolutePath().toString();

    @TempDir
    Path folder;

    @Test
    void itPrintsItsAddressAndNoLogDoesWorkAndQuits() throws Exception {
        // With no PATH, no browser can be opened.
        Shell shell = new Shell(folder, Map.of("PATH", folder.toString()));
        Path log = folder.resolve("log");
        Process server = shell.start(log, JAVA, "-Duser.home=" + folder, "-jar", JAR, "serve", "--no-browser");
        try {
            Shell.await(() -> Files.readString(log).contains("Ctrl+C"));
            String address = Files.readAllLines(log).get(0);
            Caller page = new Caller(URI.create(address));
            assertThat(shell.succeed(JAVA, "-Duser.home=" + folder, "-jar", JAR, "serve"))
                    .startsWith(address)
                    .contains("already running");
            assertThat(shell.run(
                                    JAVA,
                                    "-Duser.home=" + folder,
                                    "-jar",
                                    JAR,
                                    "serve",
                                    "--port",
                                    Integer.toString(page.address().getPort()))
                            .text())
                    .startsWith("netmort: --port")
                    .hasLineCount(1);

            String draft = page.draft(
                    "bias", "{name: ../../escaped, replicates: 5, bootstrap: 20, population: {size: 30000}}");
            String result = "/result?" + page.post("/run" + draft, "").body().split("&", 2)[1];
            Shell.await(() -> !page.get(result).body().contains("data-watch"));
            assertThat(folder.resolve("netmort-work/netmort-results/test/report.html"))
                    .exists();
            assertThat(folder.toFile().list()).noneMatch(name -> name.contains("escaped"));

            assertThat(page.post("/quit", "").statusCode()).isEqualTo(204);
            assertThat(server.waitFor(1, TimeUnit.MINUTES)).isTrue();
            assertThat(server.exitValue()).isZero();
            assertThat(Files.readAllLines(log)).hasSize(2);
        } finally {
            server.destroy();
        }
    }

    @Test
    void noOtherCommandLoadsTheServer() throws Exception {
        String loaded = new Shell(folder, Map.of())
                .succeed(
                        JAVA,
                        "-verbose:class",
                        "-jar",
                        JAR,
                        "estimate",
                        Path.of("examples/ena/survey.as").toAbsolutePath().toString());
        assertThat(loaded.lines())
                .anyMatch(line -> line.contains("org.netmort.cli.EstimateCommand"))
                .noneMatch(line -> line.matches(".*(javalin|jetty|kotlin|slf4j).*"));
    }
}
