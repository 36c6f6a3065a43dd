package org.netmort.study.run.stored;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmort.cli.Main;
import org.netmort.core.compute.Workers;
import org.netmort.core.folder.Destination;
import org.netmort.spi.Plugins;
import org.netmort.study.run.Baseline;
import org.netmort.study.run.Progress;
import org.netmort.study.run.RunResult;
import org.netmort.study.run.Runner;
import org.netmort.survey.Methods;

/** Work stored by other builds. The files under release-1.0.0 were written by that release, and are never renewed. */
@Tag("slow")
class StoredWorkTest {
    private static final Path OLD = Path.of("src/test/resources/org/netmort/study/run/release-1.0.0");
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String JOURNAL = "condition-1-replicates-1-6.bin";

    @TempDir
    Path root;

    private static String netmort(int status, Object... args) {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        int actual = Main.execute(out, out, Stream.of(args).map(String::valueOf).toArray(String[]::new));
        assertThat(actual).as(text.toString()).isEqualTo(status);
        return text.toString();
    }

    private Path copy(String name) throws IOException {
        try (Stream<Path> files = Files.walk(OLD.resolve(name))) {
            for (Path file : files.toList()) {
                Files.copy(file, root.resolve(OLD.relativize(file)));
            }
        }
        return root.resolve(name);
    }

    private static Map<Path, String> contents(Path folder) throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(file -> Files.isRegularFile(file) && !file.endsWith(".netmort-lock"))
                    .toList()) {
                contents.put(folder.relativize(file), Base64.getEncoder().encodeToString(Files.readAllBytes(file)));
            }
        }
        return contents;
    }

    private static List<Map<String, String>> rows(Path file) throws IOException {
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(file)) {
            return reader.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
        }
    }

    @Test
    void oldShardsMergeToTheNumbersThatTheirReleaseGave() throws IOException {
        Path merged = root.resolve("merged");
        String origin = "These results were made by netmort 1.0.0 (build b0b6b067)";
        assertThat(netmort(0, "merge", OLD.resolve("shards"), "--out", merged)).contains(origin);
        assertThat(merged.resolve("report.html")).content().contains(origin);
        JsonNode record = JSON.readTree(merged.resolve("run.json").toFile());
        assertThat(record.at("/versions/build").asText()).isEqualTo("b0b6b067");
        assertThat(record.at("/versions/merged_by/netmort").asText()).isNotEmpty();
        for (String name : List.of("results.csv", "replicates.csv", "factors.csv", "samples.csv")) {
            List<Map<String, String>> then = rows(OLD.resolve("finished").resolve(name));
            List<Map<String, String>> now = rows(merged.resolve(name));
            assertThat(now).hasSameSizeAs(then);
            for (int i = 0; i < then.size(); i++) {
                // Monte Carlo errors are worked out at the merge, by this release's formulas.
                Map<String, String> stored = new TreeMap<>(then.get(i));
                stored.keySet().removeIf(column -> column.endsWith("_mcse"));
                assertThat(now.get(i)).as(name).containsAllEntriesOf(stored);
            }
        }
    }

    @Test
    void oldShardsKeepTheDefaultsAndTheBiasPartsOfTheirDay() throws IOException {
        try (Workers workers = new Workers(1)) {
            Merge merge = Merge.of(List.of(OLD.resolve("shards")), new Runner(workers, Plugins.of(), Progress.NONE));
            for (int again = 0; again < 2; again++) {
                RunResult run =
                        merge.write(Destination.of(root), (result, file) -> {}).result();
                assertThat(run.scenario().methods().interval()).isEqualTo(Methods.Interval.PERCENTILE);
                assertThat(run.conditions().get(1).census().targets())
                        .filteredOn(target -> target.estimand() > 0
                                && Double.isFinite(target.parts().visibility()))
                        .isNotEmpty()
                        .allMatch(target ->
                                Math.abs(target.parts().product() * target.truth() / target.estimand() - 1) < 1e-9);
            }
        }
    }

    private static byte[] oldBaseline() throws IOException {
        try (FramedRecords in = new FramedRecords(OLD.resolve("shards/1/condition-1-replicates-1-3.bin"))) {
            return in.next();
        }
    }

    /** Fails when a stored record's component is renamed or removed without a line in JournalCodec.upgrade. */
    @Test
    void everyStoredFieldIsStillRead() throws IOException {
        assertKept(
                JournalCodec.upgrade(JSON.readTree(oldBaseline())),
                JSON.readTree(JournalCodec.encode(JournalCodec.baseline(oldBaseline()))),
                "");
    }

    private static void assertKept(JsonNode then, JsonNode now, String path) {
        if (then.isValueNode()) {
            assertThat(now).as(path).isEqualTo(then);
        }
        then.properties()
                .forEach(field -> assertKept(field.getValue(), now.path(field.getKey()), path + "/" + field.getKey()));
        for (int i = 0; then.isArray() && i < then.size(); i++) {
            assertKept(then.get(i), now.path(i), path + "/" + i);
        }
    }

    @Test
    void aFieldThatWasNotStoredIsUnknownAndNotZero() throws IOException {
        JsonNode stored = JSON.readTree(oldBaseline());
        ((ObjectNode) stored.at("/census/targets/0")).remove(List.of("predicted", "note"));
        ((ObjectNode) stored.at("/census")).put("invented_later", 1).remove("factors");
        Baseline read = JournalCodec.baseline(JSON.writeValueAsBytes(stored));
        assertThat(read.census().targets().get(0).predicted()).isNaN();
        assertThat(read.census().targets().get(0).note()).isEmpty();
        assertThat(read.census().factors()).isEmpty();
    }

    @Test
    void anOldUnfinishedRunIsNeitherContinuedNorTouched() throws IOException {
        Path stopped = copy("stopped");
        assertThat(netmort(2, "run", OLD.resolve("stopped.yaml"), "--out", stopped))
                .contains("an unfinished run of netmort 1.0.0", "draws differently", "Nothing was changed");
        assertThat(contents(stopped)).isEqualTo(contents(OLD.resolve("stopped")));
    }

    @Test
    void anOldFinishedRunStaysWhole() throws IOException {
        Path finished = copy("finished");
        assertThat(netmort(2, "run", OLD.resolve("old.yaml"), "--out", finished))
                .contains("made by netmort 1.0.0");
        assertThat(contents(finished)).isEqualTo(contents(OLD.resolve("finished")));
    }

    @Test
    void oldAndNewShardsAreNotMixed() throws IOException {
        Path shards = copy("shards");
        netmort(
                0,
                "run",
                OLD.resolve("old.yaml"),
                "--set",
                "interval=percentile",
                "--shard",
                "2/3",
                "--out",
                shards.resolve("2"),
                "--overwrite");
        assertThat(netmort(2, "merge", shards, "--out", root.resolve("merged")))
                .contains("made by netmort 1.0.0 (build b0b6b067)", "mixture");
    }

    private String run(int status, Path out, String... more) throws IOException {
        Path scenario = Files.writeString(
                root.resolve("small.yaml"),
                "{replicates: 6, bootstrap: 20, age_groups: [15, 60], population: {size: 3000},"
                        + " networks: {siblings: {model: siblings}}, survey: {respondents: 200, clusters: 12}}");
        return netmort(
                status,
                Stream.concat(Stream.of("run", scenario, "--out", out), Stream.of(more))
                        .toArray());
    }

    /** Makes a record that of an earlier build, which knew one key fewer. */
    private static ObjectNode backdated(Path folder) throws IOException {
        ObjectNode record =
                (ObjectNode) JSON.readTree(folder.resolve("run.json").toFile());
        record.withObjectProperty("versions").put("build", "earlier");
        record.withObjectProperty("input").remove("emergency_threshold");
        return record;
    }

    /** The shard's first four surveys as an earlier build's unfinished run, with one bit changed in a record if asked. */
    private Path unfinished(Path shard, String name, int changed) throws IOException {
        Path home = root.resolve(name).resolve(".netmort-unfinished");
        Path journal = Files.createDirectories(home.resolve("checkpoints")).resolve(JOURNAL);
        ObjectNode record = backdated(shard);
        record.remove("outputs");
        JSON.writeValue(home.resolve("run.json").toFile(), record);
        try (FramedRecords in = new FramedRecords(shard.resolve(JOURNAL));
                var out = Files.newOutputStream(journal)) {
            for (int k = 0; k <= 4; k++) {
                byte[] payload = in.next();
                payload[15] ^= (byte) (k == changed ? 1 : 0);
                out.write(FramedRecords.frame(payload));
            }
        }
        return root.resolve(name);
    }

    @Test
    void anotherBuildsRunResumesOnlyIfItsDrawsAreTheSame() throws IOException {
        Path whole = root.resolve("whole");
        run(0, whole, "--shard", "1/1");
        Path same = unfinished(whole, "same", -1);
        assertThat(run(0, same, "--shard", "1/1")).contains("draws the same", "Resuming: 4 of 6");
        assertThat(contents(same)).isEqualTo(contents(whole));
        Path different = unfinished(whole, "different", 3);
        Map<Path, String> before = contents(different);
        assertThat(run(2, different, "--shard", "1/1")).contains("draws differently");
        assertThat(contents(different)).isEqualTo(before);
    }

    @Test
    void shardsOfBuildsThatDrawTheSameMergeAndAreNotRunAgain() throws IOException {
        Path first = root.resolve("shards/1");
        run(0, first, "--shard", "1/2");
        run(0, root.resolve("shards/2"), "--shard", "2/2");
        run(0, root.resolve("whole"));
        Map<Path, String> before = contents(first);
        ObjectNode record = backdated(first);
        JSON.writeValue(first.resolve("run.json").toFile(), record);
        netmort(0, "merge", root.resolve("shards"), "--out", root.resolve("merged"));
        assertThat(contents(root.resolve("merged"))).isEqualTo(contents(root.resolve("whole")));
        assertThat(run(0, first, "--shard", "1/2")).contains("draws the same").doesNotContain("Surveys to run");
        assertThat(contents(first)).isEqualTo(before);
    }
}
