package org.netmort.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.netmort.Shell;

/** What a runtime cut from the JDK could lack, tried from a read-only folder. It runs with Maven's profile 'archive'. */
@Tag("slow")
@Tag("exhaustive")
@EnabledOnOs(OS.LINUX)
@EnabledIfSystemProperty(named = "netmort.archive", matches = "true")
class ArchiveIT {
    private static final String SMALL = "rwanda-meal --set population.size=10000 --set replicates=4";
    private static final String PASSWORD = "changeit";
    private static UnpackedArchive archive;

    @BeforeAll
    static void unpack(@TempDir Path root) throws Exception {
        archive = new UnpackedArchive(root, "mes enqu\\303\\252tes").readOnly();
    }

    @AfterAll
    static void remove() throws Exception {
        archive.remove();
    }

    private static void jdk(String tool, String line) throws Exception {
        String program = Path.of(System.getProperty("java.home"), "bin", tool).toString();
        archive.shell().succeed("sh", "-c", "\"$0\" " + line, program);
    }

    @Test
    void aPluginRunsWithEveryCodePageAndItsReportHasCharts() throws Exception {
        String page = Files.readString(Path.of("docs/plugins.md"));
        String source = page.replaceFirst("(?s).*?```java(.*?)}\\s*```.*", "$1");
        Files.writeString(
                archive.work.resolve("PooledDegree.java"),
                source + "static { java.nio.charset.Charset.forName(\"x-MacCyrillic\"); } }");
        jdk("javac", "-proc:none -cp ../top/lib/netmort.jar -d classes PooledDegree.java");
        Path services = Files.createDirectories(archive.work.resolve("classes/META-INF/services"));
        Files.writeString(services.resolve("org.netmort.spi.Estimator"), "example.PooledDegree");
        jdk("jar", "cf pooled.jar -C classes .");

        assertThat(archive.succeed("run " + SMALL + " --plugin pooled.jar --set estimators=[pooled-degree] --out run"))
                .contains("pooled-degree  death_rate");
        assertThat(archive.work.resolve("run/report.html")).content().contains("data:image/png");
        assertThat(archive.top.resolve("lib/sharing")).doesNotExist();
    }

    @Test
    void itReadsExcelAndCarriesTheLicencesAndTheRPackage() throws Exception {
        archive.succeed("estimate ../top/examples/kobo/analysis.yaml --out kobo");
        assertThat(archive.top.resolve("licences/libraries.txt")).content().contains("picocli", "JMH");
        for (String file : List.of("LICENSE", "r/DESCRIPTION", "licences/dejavu/LICENSE", "runtime/legal/java.base")) {
            assertThat(archive.top.resolve(file)).exists();
        }
    }

    @Test
    void benchmarksAndSlurmsJobsStartItsOwnJava() throws Exception {
        archive.succeed("bench --smoke population --out bench");
        archive.succeed("slurm " + SMALL + " --shards 1 --out jobs");
        String job = "cd jobs && SLURM_ARRAY_TASK_ID=1 sh shard.sh && sh merge.sh";
        assertThat(archive.shell().succeed(archive.command("", "sh", "-c", job)))
                .contains("45q15 female");
    }

    @Test
    void countrySpeaksHttpsAndKnowsThePublicAuthorities() throws Exception {
        jdk(
                "keytool",
                "-genkeypair -keyalg EC -dname CN=test -ext san=ip:127.0.0.1 -keystore keys -storepass " + PASSWORD);
        archive.shell().succeed("chmod", "644", "keys");
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(
                KeyStore.getInstance(archive.work.resolve("keys").toFile(), PASSWORD.toCharArray()),
                PASSWORD.toCharArray());
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), null, null);
        HttpsServer server = HttpsServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.setHttpsConfigurator(new HttpsConfigurator(context));
        server.createContext("/", exchange -> {
            exchange.sendResponseHeaders(418, -1);
            exchange.close();
        });
        server.start();
        try {
            String trust = "-Djavax.net.ssl.trustStore=keys -Djavax.net.ssl.trustStorePassword=" + PASSWORD;
            String line = "country KEN --from https://127.0.0.1:"
                    + server.getAddress().getPort();
            assertThat(archive.shell().run(archive.netmort(trust, line)).text()).contains("the server answered 418");
        } finally {
            server.stop(0);
        }
        Path authorities = archive.top.resolve("runtime/lib/security/cacerts");
        assertThat(KeyStore.getInstance(authorities.toFile(), PASSWORD.toCharArray())
                        .size())
                .isGreaterThan(50);
    }

    @Test
    void aDoubleClickOpensThePage() throws Exception {
        archive.tool("xdg-open", "echo \"$1\" > opening && mv opening opened");
        Path opened = archive.work.resolve("opened");
        Path log = archive.work.resolve("page.log");
        Process page = archive.shell().start(log, archive.command("", archive.top + "/Open netmort.sh"));
        try {
            Shell.await(() -> Files.exists(opened) || !page.isAlive());
            assertThat(opened).as(Files.readString(log)).content().startsWith("http://127.0.0.1:");
            HttpRequest request = HttpRequest.newBuilder(
                            URI.create(Files.readString(opened).strip()))
                    .build();
            HttpResponse<String> answer =
                    HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
            assertThat(answer.statusCode()).isEqualTo(200);
            assertThat(answer.body()).contains("netmort");
        } finally {
            page.destroy();
            page.waitFor();
        }
    }

    @Test
    void itSharesJavasClassesAndWhereItCanWriteItsOwnToo(@TempDir Path root) throws Exception {
        String logged = "-Xlog:class+load";
        assertThat(archive.shell().succeed(archive.netmort(logged, "--version")))
                .contains("java.lang.Object source: shared objects file");
        // Java 17 shares no class of a jar whose path has a space or an accent.
        UnpackedArchive writable = new UnpackedArchive(root, "plain");
        assertThat(writable.shell().succeed(writable.netmort(logged, "check " + SMALL)))
                .contains("org.netmort.cli.Main source: shared objects file");
        writable.remove();
    }
}
