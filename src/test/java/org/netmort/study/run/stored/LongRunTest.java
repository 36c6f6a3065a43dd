package org.netmort.study.run.stored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmort.core.compute.Workers;
import org.netmort.core.folder.Destination;
import org.netmort.core.folder.Disk;
import org.netmort.core.folder.OutputFolder;
import org.netmort.core.folder.Provenance;
import org.netmort.study.run.FakeTestbed;
import org.netmort.study.run.Progress;
import org.netmort.study.run.ReplicateRange;
import org.netmort.study.run.Runner;
import org.netmort.study.run.ScoredRow;
import org.netmort.study.run.Shard;
import org.netmort.study.run.Summary;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.study.score.Score;

@Tag("slow")
class LongRunTest {
    private static final ScenarioFile FILE =
            ScenarioFile.parse("{replicates: 23, sweep: {survey.respondents: [1000, 2000], population.draw: [1, 2]}}");
    private static final FolderRun.Reporter REPORTER = (result, file) -> Files.writeString(
            file,
            result.name()
                    + Summary.table(result).plainText()
                    + result.conditions().get(1).census());

    @TempDir
    Path root;

    private static Provenance provenance(ScenarioFile file) {
        return Provenance.of("run", file.first().seed())
                .option("name", file.name())
                .input(file.first(), file.folder());
    }

    private Path run(String name, int threads, IntConsumer onSurvey, FolderRun.Reporter reporter) throws IOException {
        try (Workers workers = new Workers(threads)) {
            return FolderRun.run(
                            runner(workers, onSurvey),
                            FILE,
                            provenance(FILE),
                            Destination.of(root.resolve(name)),
                            reporter)
                    .folder();
        }
    }

    private static Runner runner(Workers workers, IntConsumer onSurvey) {
        return new Runner(workers, scenario -> new FakeTestbed(scenario, onSurvey), Progress.NONE);
    }

    private Path whole() throws IOException {
        return run("whole", 1, k -> {}, REPORTER);
    }

    private Path shard(String name, ScenarioFile file, Shard shard, IntConsumer onSurvey) throws IOException {
        try (Workers workers = new Workers(2)) {
            return FolderRun.shard(
                    runner(workers, onSurvey), file, provenance(file), Destination.of(root.resolve(name)), shard);
        }
    }

    private List<Path> shards(int count) throws IOException {
        List<Path> folders = new ArrayList<>();
        for (int i = 1; i <= count; i++) {
            folders.add(shard("shards/" + i, FILE, new Shard(i, count), k -> {}));
        }
        return folders;
    }

    private static Merge gather(List<Path> shards) throws IOException {
        try (Workers workers = new Workers(1)) {
            return Merge.of(shards, new Runner(workers, scenario -> new FakeTestbed(scenario, k -> {}), Progress.NONE));
        }
    }

    private Path merge(List<Path> shards) throws IOException {
        try (Workers workers = new Workers(2)) {
            return Merge.of(shards, runner(workers, k -> {}))
                    .write(Destination.of(root.resolve("merged")), REPORTER)
                    .folder();
        }
    }

    private static void assertSame(Path actual, Path expected) throws IOException {
        assertThat(Disk.list(actual)).hasSameSizeAs(Disk.list(expected));
        for (Path file : Disk.list(expected)) {
            assertThat(actual.resolve(file.getFileName())).hasSameBinaryContentAs(file);
        }
    }

    private static void stop(int replicate) {
        if (replicate == 15) {
            throw new IllegalStateException("stopped");
        }
    }

    @Test
    void aRunThatLostItsFolderRecordsNoMore() throws IOException {
        IntConsumer displace = survey -> Stream.of(root.resolve("lost").toFile().listFiles())
                .filter(file -> file.getName().startsWith(".netmort-claim-"))
                .forEach(File::delete);
        assertThatThrownBy(() -> run("lost", 1, displace, REPORTER)).hasMessageContaining("took over");
        List<Path> journals = Disk.list(root.resolve("lost/.netmort-unfinished/checkpoints"));
        assertThat(journals).hasSize(1);
        assertThat(Journal.at(journals.get(0), FILE).orElseThrow().recover()).isZero();
    }

    @Test
    void threadsChangeNoByte() throws IOException {
        assertSame(run("five", 5, k -> {}, REPORTER), whole());
    }

    @Test
    void aStoppedRunRepeatsNoSurveyThatItRecorded() throws IOException {
        assertThatThrownBy(() -> run("broken", 1, LongRunTest::stop, REPORTER)).hasMessage("stopped");
        assertThat(root.resolve("broken/results.csv")).doesNotExist();
        AtomicInteger surveys = new AtomicInteger();
        assertSame(run("broken", 3, k -> surveys.incrementAndGet(), REPORTER), whole());
        assertThat(surveys.get()).isBetween(4 * 23 - 14, 4 * 23 - 1);
    }

    /** A kill or a full disk can cut a journal at any byte, and a power cut can leave zeros after the cut. */
    @Test
    void aJournalCutAnywhereResumesToTheSameBytes() throws IOException {
        Path whole = whole();
        Random random = new Random(1);
        for (int trial = 0; trial < 12; trial++) {
            String name = "cut-" + trial;
            assertThatThrownBy(() -> run(name, 1, k -> {}, (result, file) -> {
                        throw new IOException("No space left on device");
                    }))
                    .isInstanceOf(IOException.class);
            List<Path> journals = Disk.list(root.resolve(name).resolve(".netmort-unfinished/checkpoints"));
            assertThat(journals).hasSize(4);
            for (Path journal : journals) {
                byte[] bytes = Files.readAllBytes(journal);
                byte[] cut = Arrays.copyOf(bytes, random.nextInt(bytes.length + 1));
                Files.write(journal, trial % 2 == 0 ? cut : Arrays.copyOf(cut, bytes.length));
            }
            assertSame(run(name, 2, k -> {}, REPORTER), whole);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 11})
    void shardsMergeToTheSameBytesInAnyOrder(int count) throws IOException {
        List<Path> shards = shards(count);
        Collections.shuffle(shards, new Random(count));
        assertSame(merge(shards), whole());
        assertSame(merge(List.of(root.resolve("shards"))), root.resolve("whole"));
    }

    @Test
    void aFinishedShardIsNotRunAgain() throws IOException {
        Path first = shards(2).get(0);
        assertThat(shard("shards/1", FILE, new Shard(1, 2), LongRunTest::stop)).isEqualTo(first);
        assertThat(OutputFolder.begun(first)).isEmpty();
    }

    @Test
    void mergeNamesTheShardAtFault() throws IOException {
        List<Path> s = shards(3);
        assertThatThrownBy(() -> merge(List.of(s.get(0), s.get(2)))).hasMessageContaining("Shard 2/3 is missing");
        assertThatThrownBy(() -> merge(List.of(s.get(0), s.get(1), s.get(2), s.get(1))))
                .hasMessageContaining("Shard 2/3 is repeated");
        Path foreign = shard(
                "foreign", ScenarioFile.of(FILE.settings(), FILE.name(), List.of("seed=2")), new Shard(1, 3), k -> {});
        assertThatThrownBy(() -> merge(List.of(foreign, s.get(1), s.get(2))))
                .hasMessageContaining("Shard 1/3 in " + foreign + " is foreign")
                .hasMessageContaining("'seed'");
        Path half = shard("half", FILE, new Shard(1, 2), k -> {});
        assertThatThrownBy(() -> merge(List.of(half, s.get(1), s.get(2))))
                .hasMessageContaining("one of 2 shards, not of 3");
        assertThatThrownBy(() -> shard("stopped", FILE, new Shard(1, 3), LongRunTest::stop))
                .hasMessage("stopped");
        assertThatThrownBy(() -> merge(List.of(root.resolve("stopped"), s.get(1), s.get(2))))
                .hasMessageContaining("has not finished");
        assertThatThrownBy(() -> merge(List.of(whole()))).hasMessageContaining("is not a shard");
        assertThatThrownBy(() -> new Destination(s.get(2), true, note -> {})
                        .open("x", gather(s).provenance()))
                .hasMessageContaining("which this command reads");
        Files.writeString(s.get(2).resolve(FolderRun.SETTINGS), "{}");
        assertThatThrownBy(() -> merge(s)).hasMessageContaining("Shard 3/3 is damaged");
    }

    @Test
    void shardsHoldEachReplicateOnceAndBuildAsFewPopulationsAsTheyCan() {
        ScenarioFile file = ScenarioFile.parse("sweep: {replicates: [1, 7], population.draw: [1, 2, 3]}");
        for (int count = 1; count <= 40; count++) {
            List<String> done = new ArrayList<>();
            long builds = 0;
            for (int index = 1; index <= count; index++) {
                List<ReplicateRange> parts = new Shard(index, count).parts(file);
                parts.forEach(part -> IntStream.rangeClosed(part.from(), part.to())
                        .forEach(k -> done.add(part.condition().number() + "/" + k)));
                builds += parts.stream()
                        .map(part -> part.condition().scenario().population().draw())
                        .distinct()
                        .count();
            }
            assertThat(done).hasSize(24).doesNotHaveDuplicates();
            assertThat(builds).isLessThanOrEqualTo(Math.max(3, count));
        }
    }

    @Test
    void scoringTheReplicatesGivesTheRunsOwnMeasures() throws IOException {
        List<Score.Group> groups = Score.of(whole().resolve("replicates.csv")).groups();
        try (Workers workers = new Workers(1)) {
            List<ScoredRow> rows = new Runner(workers, scenario -> new FakeTestbed(scenario, k -> {}), Progress.NONE)
                    .run(FILE).conditions().stream()
                            .flatMap(condition -> condition.rows().stream())
                            .toList();
            assertThat(groups.get(2).key()).endsWith(FakeTestbed.MONTHLY.area(), "2023-02");
            assertThat(groups.stream().map(Score.Group::performance).toList())
                    .usingRecursiveComparison()
                    .ignoringFields("estimandCoverage", "detection", "falseAlarm", "intervalAbove")
                    .isEqualTo(rows.stream().map(ScoredRow::performance).toList());
        }
    }

    @Test
    void filesHaveTheColumnsThatScriptsRelyOn() throws IOException {
        Path folder = whole();
        assertThat(Files.readString(folder.resolve("results.csv")))
                .startsWith(
                        "condition,survey.respondents,population.draw,estimator,network,weighting,quantity,sex,age_from,age_to,area,month,truth,estimand,predicted,n,failed,mean,mean_mcse,bias,bias_mcse,")
                .contains("\n2,1000,2,network-survival,meal,design,45q15,male,15,60,,,0.25,0.2,0.2,19,4,");
        assertThat(Files.readAllLines(folder.resolve("factors.csv")))
                .startsWith(
                        "condition,network,sex,age_from,age_to,deaths,person_years,delta,tau,eta,c1,c2,c3,c4,k1,k2,exposure_ratio,frame_size_ratio,k3",
                        "1,meal,male,65,,3,10.5,0.8,1,,1,1,1,1,0,0,1,1,0");
        assertThat(Files.readAllLines(folder.resolve("replicates.csv")))
                .hasSize(1 + 4 * 23 * 3)
                .startsWith(
                        "condition,replicate,estimator,network,weighting,quantity,sex,age_from,age_to,area,month,truth,estimate,se,lower,upper")
                .contains("1,5,network-survival,meal,design,45q15,male,15,60,,,0.25,,,,");
    }
}
