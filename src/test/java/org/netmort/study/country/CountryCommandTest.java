package org.netmort.study.country;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmort.Shell;
import org.netmort.cli.Main;
import org.netmort.core.folder.FolderLock;

/** On made-up countries, in a folder and on a server of the test's own. Every command has --from. */
class CountryCommandTest {
    private static final String RATES = """
        year,age_from,death_rate_female,death_rate_male,fertility_rate,thousands_female,thousands_male
        2020,0,0.05,0.06,,40,41
        2020,1,0.002,0.003,,,
        2020,15,0.004,0.005,0.1205,45,44
        2020,45,0.04,0.05,,15,13
        2024,0,0.025,0.03,,,
        2024,1,0.001,0.0015,,,
        2024,15,0.002,0.0025,0.1,,
        2024,45,0.02,0.025,,,
        """;

    @TempDir
    Path folder;

    private HttpServer server;
    private final List<String> ranges = new CopyOnWriteArrayList<>();
    private volatile int bytesPerAnswer = Integer.MAX_VALUE;
    private volatile int answersLeft = Integer.MAX_VALUE;
    private volatile boolean honoursRanges = true;
    private String said = "";

    @BeforeEach
    void start() throws IOException {
        MadeUpProspects.write(Files.createDirectory(folder.resolve("un")));
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", this::answer);
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        String range = exchange.getRequestHeaders().getFirst("Range");
        ranges.add(String.valueOf(range));
        int left = answersLeft;
        answersLeft = left - 1;
        if (left <= 0) {
            exchange.sendResponseHeaders(503, -1);
            exchange.close();
            return;
        }
        byte[] bytes = Files.readAllBytes(
                folder.resolve("un").resolve(exchange.getRequestURI().getPath().substring(1)));
        int from = range == null || !honoursRanges ? 0 : Integer.parseInt(range.replaceAll("\\D", ""));
        if (from > 0) {
            exchange.getResponseHeaders()
                    .add("Content-Range", "bytes " + from + "-" + (bytes.length - 1) + "/" + bytes.length);
        }
        exchange.sendResponseHeaders(from > 0 ? 206 : 200, bytes.length - from);
        // Closing short of the stated length throws, and the server then drops the connection.
        try (OutputStream body = exchange.getResponseBody()) {
            body.write(bytes, from, Math.min(bytesPerAnswer, bytes.length - from));
            body.flush();
        }
    }

    private int netmort(String... args) {
        StringWriter text = new StringWriter();
        int status = Main.execute(new PrintWriter(text), new PrintWriter(text), args);
        said = text.toString();
        return status;
    }

    private int country(String name, String from) {
        return netmort("country", name, "--from", from, "--cache", path("cache"), "--out", path("out"), "--overwrite");
    }

    private int download() {
        return country("ATL", "http://127.0.0.1:" + server.getAddress().getPort());
    }

    private String path(String name) {
        return folder.resolve(name).toString();
    }

    @Test
    void aNameGivesTheRatesAndAScenarioThatCheckAccepts() {
        assertThat(country("l'iliput, republic of", path("un"))).as(said).isZero();
        assertThat(folder.resolve("out/LIL.csv")).hasContent(RATES);
        assertThat(netmort("check", path("out/scenario.yaml"))).as(said).isZero();
    }

    @Test
    void aNearMissGetsSuggestions() {
        for (String miss : List.of("Atlantus", "ATK", "New Atlantis")) {
            assertThat(country(miss, path("un"))).isEqualTo(2);
            assertThat(said).contains("Did you mean Atlantis (ATL)?");
        }
    }

    @Test
    void aDamagedFileIsNamedWithItsLine() throws IOException {
        MadeUpProspects.write(folder.resolve("un"), WppFile.FERTILITY, "ASFR", "Medium,2020,15,30,many");
        assertThat(country("ATL", path("un"))).isEqualTo(2);
        assertThat(said).contains(WppFile.FERTILITY.packed() + ", line 3: ASFR");
    }

    @Test
    void aDownloadShowsProgressAndIsKept() {
        assertThat(download()).as(said).isZero();
        assertThat(said).contains("Downloading " + WppFile.FERTILITY.packed(), " MB");
        assertThat(download()).isZero();
        assertThat(ranges).hasSize(4);
        assertThat(folder.resolve("out/ATL.csv")).hasContent(RATES);
    }

    @Test
    void twoCommandsShareOneDownload() throws Exception {
        String address = "http://127.0.0.1:" + server.getAddress().getPort();
        Path kept = new WppSource(address, folder.resolve("cache"), note -> {}).path(WppFile.FERTILITY);
        Path aside = Files.move(kept, folder.resolve("aside"));
        List<String> notes = new CopyOnWriteArrayList<>();
        FolderLock first = FolderLock.await(kept.getParent(), note -> {});
        CompletableFuture<Path> second = CompletableFuture.supplyAsync(
                () -> new WppSource(address, folder.resolve("cache"), notes::add).path(WppFile.FERTILITY));
        try (first) {
            Shell.await(() -> !notes.isEmpty());
            Files.move(aside, kept);
        }
        assertThat(second.get()).isEqualTo(kept);
        assertThat(notes).singleElement().asString().contains("Another netmort is writing", "Waiting");
        assertThat(ranges).hasSize(1);
    }

    @Test
    void aCutDownloadGoesOnWithinACommandAndInTheNext() {
        bytesPerAnswer = 60;
        answersLeft = 2;
        assertThat(download()).isEqualTo(2);
        assertThat(ranges).startsWith("null", "bytes=60-", "bytes=120-");
        ranges.clear();
        answersLeft = Integer.MAX_VALUE;
        assertThat(download()).as(said).isZero();
        assertThat(ranges).startsWith("bytes=120-");
        assertThat(folder.resolve("out/ATL.csv")).hasContent(RATES);
    }

    @Test
    void aServerThatCannotResumeStartsAgain() {
        bytesPerAnswer = 60;
        honoursRanges = false;
        assertThat(download()).isEqualTo(2);
        bytesPerAnswer = Integer.MAX_VALUE;
        assertThat(download()).as(said).isZero();
        assertThat(folder.resolve("out/ATL.csv")).hasContent(RATES);
    }

    @Test
    void aPageInPlaceOfAFileIsNotKept() throws IOException {
        Path file = folder.resolve("un").resolve(WppFile.FERTILITY.packed());
        byte[] real = Files.readAllBytes(file);
        Files.writeString(file, "<html>Sign in</html>");
        assertThat(download()).isEqualTo(2);
        assertThat(said).contains("signing in");
        Files.write(file, real);
        assertThat(download()).as(said).isZero();
    }

    @Test
    void offlineItSaysWhichFilesToFetchByHand() {
        server.stop(0);
        assertThat(download()).isEqualTo(2);
        assertThat(said).contains("offline", "--from FOLDER");
        for (WppFile file : WppFile.values()) assertThat(said).contains(file.packed());
    }
}
