package org.netmort.study.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netmort.core.compute.Workers;
import org.netmort.core.config.Resolved;
import org.netmort.core.folder.OutputFolder;
import org.netmort.core.folder.Provenance;
import org.netmort.core.folder.Reproduction;
import org.netmort.study.scenario.Condition;
import org.netmort.study.scenario.ScenarioFile;

/** A run that writes a folder, and goes on from whatever an earlier attempt left there. */
public final class FolderRun {
    static final String SETTINGS = "scenario.json";

    private FolderRun() {}

    /** Writes report.html. */
    @FunctionalInterface
    public interface Reporter {
        void write(RunResult result, Path file) throws IOException;
    }

    public static RunResult run(Runner runner, ScenarioFile file, OutputFolder folder, Reporter reporter)
            throws IOException {
        return finish(
                file,
                simulate(runner, Shard.WHOLE.parts(file), folder),
                "",
                folder,
                reporter,
                runner.workers(),
                runner.progress());
    }

    /** The record of a shard of the run. */
    public static Provenance provenance(Provenance run, Shard shard) {
        return run.option(Shard.OPTION, shard.label());
    }

    /** Accepts another build's journals if they are this shard's, and this build draws what they hold. */
    public static Reproduction reproduction(Runner runner, ScenarioFile file, Shard shard) {
        return files -> {
            List<Path> unexplained = new ArrayList<>(files);
            unexplained.removeIf(path -> path.endsWith(SETTINGS));
            boolean finished = unexplained.size() < files.size();
            List<Journal> journals = new ArrayList<>();
            for (ReplicateRange part : shard.parts(file)) {
                Optional<Path> own = unexplained.stream()
                        .filter(path -> path.endsWith(Journal.name(part)))
                        .findFirst();
                if (own.isPresent()) {
                    unexplained.remove(own.get());
                    journals.add(new Journal(part, own.get()));
                } else if (finished) {
                    return false;
                }
            }
            return unexplained.isEmpty() && Journal.areReproducedBy(journals, runner);
        };
    }

    /** Leaves a shard's journals and the scenario for {@link Merge}. A shard that is already whole is not run again. */
    public static void run(Runner runner, ScenarioFile file, Shard shard, OutputFolder folder) throws IOException {
        if (folder.isComplete()) {
            return;
        }
        for (Journal journal : simulate(runner, shard.parts(file), folder)) {
            folder.promote(journal.file());
        }
        Files.writeString(
                folder.file(SETTINGS),
                Resolved.tree(file.settings().root(), Path::toString).toString());
        folder.finish();
    }

    private static List<Journal> simulate(Runner runner, List<ReplicateRange> parts, OutputFolder folder)
            throws IOException {
        List<Journal> journals = parts.stream()
                .map(part -> Journal.in(folder.checkpoints(), part))
                .toList();
        int[] done = new int[journals.size()];
        for (int j = 0; j < done.length; j++) {
            done[j] = journals.get(j).recover();
        }
        runner.progress()
                .begin(
                        parts.stream().mapToLong(ReplicateRange::count).sum(),
                        IntStream.of(done).asLongStream().sum());
        for (int j = 0; j < done.length; j++) {
            if (done[j] < parts.get(j).count()) {
                journals.get(j).complete(done[j], runner);
            }
        }
        return journals;
    }

    /** Scores the journals, which hold each replicate once, and writes every result. */
    static RunResult finish(
            ScenarioFile file,
            List<Journal> journals,
            String origin,
            OutputFolder folder,
            Reporter reporter,
            Workers workers,
            Progress progress)
            throws IOException {
        progress.stage("results");
        Map<Integer, List<Journal>> byCondition = journals.stream()
                .sorted(Comparator.comparingInt(journal -> journal.part().from()))
                .collect(Collectors.groupingBy(
                        journal -> journal.part().condition().number(), TreeMap::new, Collectors.toList()));
        List<ConditionResult> conditions = new ArrayList<>();
        try (ReplicatesFile replicates = new ReplicatesFile(folder.file("replicates.csv"), workers)) {
            for (List<Journal> own : byCondition.values()) {
                Condition condition = own.get(0).part().condition();
                Baseline baseline = own.get(0).baseline();
                Scorer scorer = new Scorer(condition, baseline);
                replicates.begin(condition.number(), baseline.census().targets());
                for (Journal journal : own) {
                    journal.replay(scorer.andThen(replicates::add));
                }
                conditions.add(scorer.result());
            }
        }
        RunResult result = new RunResult(file, List.copyOf(conditions), origin);
        ResultFiles.write(result, folder.staging());
        progress.stage("report");
        reporter.write(result, folder.file("report.html"));
        folder.finish();
        return result;
    }
}
