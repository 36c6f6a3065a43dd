package org.netmort.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmort.Shell;
import org.netmort.cli.Main;
import org.netmort.core.config.Field;
import org.netmort.world.Mechanisms;
import org.netmort.world.network.NetworkSpec;

/** What keeps survey files confidential, tried over HTTP. */
@Tag("slow")
class PageGuardsTest {
    private static final String SECRET = "confidential";

    @TempDir
    static Path folder;

    private static Path work;
    private static Path outside;
    private static PageServer server;
    private static Caller page;

    @BeforeAll
    static void serve() throws IOException {
        work = folder.toRealPath().resolve("work");
        outside = Files.writeString(
                        Files.createDirectory(folder.resolve("elsewhere")).resolve("secret.csv"), SECRET + ",b\n1,2\n")
                .toRealPath();
        server = new PageServer(work, 0, Main.class.getName());
        page = new Caller(URI.create(server.address()));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static Path folderOf(String draft) {
        return work.resolve(draft.substring("?draft=".length()).replace("%2F", "/"));
    }

    private static void link(Path link, Path target) throws IOException {
        assumeTrue(File.separatorChar == '/', "links need special rights on Windows");
        Files.createSymbolicLink(link, target);
    }

    @Test
    void itListensOnLoopbackOnly() {
        assertThat(server.address()).matches("http://127\\.0\\.0\\.1:\\d+/\\?token=[0-9a-f]{32}");
    }

    @Test
    void everyRequestNeedsTheToken() {
        for (String path : List.of("/", "/page.js", "/results", "/zip", "/no-such-page")) {
            for (String query : List.of("", "?token=", "?token=" + "0".repeat(32))) {
                assertThat(page.send(HttpRequest.newBuilder(page.address().resolve(path + query)))
                                .statusCode())
                        .as(path + query)
                        .isEqualTo(403);
            }
        }
        URI start = page.address().resolve("/new?errand=plan&name=x");
        assertThat(page.send(HttpRequest.newBuilder(start).POST(HttpRequest.BodyPublishers.noBody()))
                        .statusCode())
                .isEqualTo(403);
        assertThat(work.resolve("plans/x")).doesNotExist();
        assertThat(page.get("/").statusCode()).isEqualTo(200);
    }

    @Test
    void anotherHostOrOriginIsRefusedEvenWithTheToken() throws IOException {
        String own = page.address().getAuthority();
        assertThat(page.raw("GET", "/", "Host: " + own, "Origin: http://" + own))
                .isEqualTo(200);
        assertThat(page.raw(
                        "GET", "/", "Host: example.invalid:" + page.address().getPort()))
                .isEqualTo(403);
        for (String origin :
                List.of("http://example.invalid", "null", "http://127.0.0.1:1", "http://" + own + ".example.invalid")) {
            assertThat(page.raw("POST", "/quit", "Host: " + own, "Origin: " + origin))
                    .as(origin)
                    .isEqualTo(403);
        }
    }

    @Test
    void onlyTheFilesOfItsOwnResultsAreServed() throws IOException {
        Path result = Files.createDirectories(work.resolve("netmort-results/made"));
        for (Path each : List.of(result, outside.getParent())) {
            Files.writeString(each.resolve("run.json"), "{\"program\": \"netmort\", \"command\": \"run\"}");
        }
        Files.writeString(result.resolve("report.html"), "<p>a report");
        link(result.resolve("linked.csv"), outside);
        link(result.resolveSibling("linked"), outside.getParent());

        assertThat(page.get("/file?name=made&file=report.html")
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .contains("sandbox")
                .doesNotContain("allow-scripts");
        for (String query : List.of(
                "name=made&file=linked.csv",
                "name=linked&file=secret.csv",
                "name=../../elsewhere&file=secret.csv",
                "name=made&file=../../../elsewhere/secret.csv",
                "name=made&file=" + URLEncoder.encode(outside.toString(), StandardCharsets.UTF_8))) {
            assertThat(page.get("/file?" + query).statusCode()).as(query).isEqualTo(404);
        }
        assertThat(page.get("/yaml?draft=../elsewhere").statusCode()).isEqualTo(404);
        assertThat(page.get("/zip?name=made").body())
                .contains("made/report.html")
                .doesNotContain("linked.csv");
    }

    @Test
    void noKeyReadsAFileOutsideTheWorkingFolder() throws IOException {
        String survey = page.draft("survey", "");
        String scenario = page.draft("bias", "");
        for (String draft : List.of(survey, scenario)) {
            link(folderOf(draft).resolve("linked.csv"), outside);
            link(folderOf(draft).resolve("up"), outside.getParent());
        }
        for (String file : List.of(
                outside.toString(),
                "../../../elsewhere/secret.csv",
                "..\\..\\..\\elsewhere\\secret.csv",
                "linked.csv",
                "up/secret.csv",
                "up/absent.csv")) {
            Map.of(
                            "rosters: '%s'",
                            survey,
                            "surveys: {a: {ena: {file: '%s'}}}",
                            survey,
                            "population: {demography: '%s'}",
                            scenario,
                            "sweep: {population.demography: [rwanda, '%s']}",
                            scenario,
                            "networks: {a: {model: file, file: '%s'}}",
                            scenario)
                    .forEach((yaml, draft) -> {
                        page.post("/yaml" + draft, yaml.formatted(file));
                        assertThat(page.get("/verdict" + draft).body())
                                .as(yaml, file)
                                .contains("is outside the page")
                                .doesNotContain(SECRET);
                        assertThat(page.post("/run" + draft, "").statusCode()).isEqualTo(400);
                    });
        }
        assertThat(page.get("/draft" + survey).body()).contains("All settings").doesNotContain(SECRET);
    }

    @Test
    void noPluginIsTakenAndNoUploadLeavesItsFolder() throws IOException {
        String draft = page.draft("survey", "format: 1");
        for (String name : List.of(
                "estimator.jar",
                "page.html",
                "../escaped.csv",
                "..%5Cescaped.csv",
                "%2Fescaped.csv",
                ".hidden.csv",
                "a%00.csv",
                "nul.csv",
                "")) {
            assertThat(page.post("/upload" + draft + "&name=" + name, "a,b").statusCode())
                    .as(name)
                    .isEqualTo(400);
        }
        assertThat(folderOf(draft).toFile().list()).containsExactly("analysis.yaml");

        link(folderOf(draft).resolve("linked.csv"), outside);
        assertThat(page.post("/upload" + draft + "&name=linked.csv", "a,b\n1,2\n")
                        .statusCode())
                .isEqualTo(200);
        assertThat(outside).content().startsWith(SECRET);
        assertThat(page.get("/verdict" + page.draft("bias", "plugin: estimator.jar"))
                        .body())
                .contains("unknown key");
    }

    @Test
    void uploadsAreLimited() throws IOException {
        String draft = page.draft("bias", "format: 1");
        assertThat(page.raw(
                        "POST",
                        "/upload" + draft + "&name=large.csv",
                        "Host: " + page.address().getAuthority(),
                        "Content-Length: " + (Uploads.MOST_BYTES + 1)))
                .isEqualTo(413);
        byte[] tooLong = new byte[Uploads.MOST_YAML_BYTES + 1];
        for (String target : List.of("/upload" + draft + "&name=a.yaml", "/yaml" + draft)) { // With no length declared.
            assertThat(page.send(page.to(target)
                                    .POST(HttpRequest.BodyPublishers.ofInputStream(
                                            () -> new ByteArrayInputStream(tooLong))))
                            .statusCode())
                    .as(target)
                    .isEqualTo(413);
        }
        assertThat(page.get("/yaml" + draft).body()).isEqualTo("format: 1");
        for (int n = 0; n <= Uploads.MOST_FILES; n++) {
            assertThat(page.post("/upload" + draft + "&name=" + n + ".csv", "a").statusCode())
                    .isEqualTo(n < Uploads.MOST_FILES ? 200 : 413);
        }
    }

    @Test
    void theQueueIsLimitedAndCancellingEndsTheProcess() throws Exception {
        String draft = page.draft("bias", "{replicates: 1000000, population: {size: 50000}}");
        List<ProcessHandle> others = ProcessHandle.current().children().toList();
        Supplier<List<ProcessHandle>> started = () -> ProcessHandle.current()
                .children()
                .filter(child -> !others.contains(child))
                .toList();
        List<String> names = new ArrayList<>();
        for (int n = 0; n < Jobs.MOST_ACTIVE; n++) {
            names.add(0, page.post("/run" + draft, "").body().split("&", 2)[1]);
        }
        assertThat(page.post("/run" + draft, "").statusCode()).isEqualTo(429);
        assertThat(page.post("/quit", "").statusCode()).isEqualTo(409);
        Shell.await(() -> started.get().size() == 1);

        names.forEach(name -> page.post("/cancel?" + name, ""));
        assertThat(started.get()).isEmpty();
        assertThat(names).doesNotHaveDuplicates().allSatisfy(name -> {
            assertThat(page.get("/result?" + name).body()).contains("Cancelled");
            assertThat(work.resolve("netmort-results").resolve(name.substring("name=".length())))
                    .doesNotExist();
        });
    }

    @Test
    void usersTextStaysText() {
        String markup = "<img src=x onerror=\"a()\">";
        String survey = page.draft("survey", "format: 1\n# </textarea>" + markup + "\nname: '" + markup + "'\n");
        page.post("/upload" + survey + "&name=a.csv", "id,sex,<img>\n1,<img>,<img>\n");
        String scenario = page.draft(
                "bias", "{description: '" + markup + "', '" + markup + "': 1, sweep: {'" + markup + "': [1]}}");
        for (String target : List.of("/draft" + survey, "/draft" + scenario, "/verdict" + scenario)) {
            assertThat(page.get(target).body()).as(target).contains("&lt;img").doesNotContain("<img");
        }
        assertThat(page.get("/result?name=%3Cimg%3E")
                        .headers()
                        .firstValue("Content-Type")
                        .orElseThrow())
                .startsWith("text/plain");
    }

    @Test
    void everyDeclaredKeyHasAControl() {
        String form =
                page.get("/draft" + page.draft("bias", "networks: {kin: kin}")).body();
        assertThat(Field.visible(Mechanisms.class))
                .allMatch(field -> form.contains("data-key=\"mechanisms." + field.name()));
        assertThat(Field.visible(NetworkSpec.class))
                .allMatch(field -> form.contains("data-key=\"networks.kin." + field.name()));
    }
}
