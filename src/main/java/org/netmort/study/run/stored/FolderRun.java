package org.netmort.study.run.stored;

import com.fasterxml.jackson.databind.JsonNode;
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
import org.netmort.core.Lists;
import org.netmort.core.config.Resolved;
import org.netmort.core.folder.Destination;
import org.netmort.core.folder.OutputFolder;
import org.netmort.core.folder.Provenance;
import org.netmort.core.folder.Reproduction;
import org.netmort.study.run.Baseline;
import org.netmort.study.run.ConditionResult;
import org.netmort.study.run.ReplicateRange;
import org.netmort.study.run.RunResult;
import org.netmort.study.run.Runner;
import org.netmort.study.run.Scorer;
import org.netmort.study.run.Shard;
import org.netmort.study.scenario.Condition;
import org.netmort.study.scenario.ScenarioFile;

/** A run that writes a folder, and goes on from whatever an earlier attempt left there. */
public final class FolderRun {
    static final String SETTINGS = "scenario.json";
    static final String SHARD = "shard";

    private FolderRun() {}

    /** Writes report.html. */
    @FunctionalInterface
    public interface Reporter {
        void write(RunResult result, Path file) throws IOException;
    }

    /** A run's results, and the folder that holds them. */
    public record Written(RunResult result, Path folder) {}

    public static Written run(
            Runner runner, ScenarioFile file, Provenance record, Destination destination, Reporter reporter)
            throws IOException {
        try (OutputFolder folder = destination.open(file.name(), record, reproduction(runner, file, Shard.WHOLE))) {
            return finish(runner, file, simulate(runner, Shard.WHOLE.parts(file), folder), "", folder, reporter);
        }
    }

    /** Leaves a shard's journals and the scenario for {@link Merge}. A shard that is already whole is not run again. */
    public static Path shard(Runner runner, ScenarioFile file, Provenance record, Destination destination, Shard shard)
            throws IOException {
        String name = file.name() + "-shard-" + shard.index() + "-of-" + shard.count();
        Provenance own = record.option(SHARD, shard.label());
        try (OutputFolder folder = destination.open(name, own, reproduction(runner, file, shard))) {
            if (!folder.isComplete()) {
                for (Journal journal : simulate(runner, shard.parts(file), folder)) {
                    folder.promote(journal.file());
                }
                JsonNode settings = Resolved.tree(file.settings().root(), Path::toString);
                Files.writeString(folder.file(SETTINGS), settings.toString());
                folder.finish();
            }
            return folder.path();
        }
    }

    /** Accepts another build's journals if they are this shard's, and this build draws what they hold. */
    private static Reproduction reproduction(Runner runner, ScenarioFile file, Shard shard) {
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

    private static List<Journal> simulate(Runner runner, List<ReplicateRange> parts, OutputFolder folder)
            throws IOException {
        List<Journal> journals = Lists.mapped(
                parts, part -> new Journal(part, folder.checkpoints().resolve(Journal.name(part))));
        int[] done = new int[journals.size()];
        for (int j = 0; j < done.length; j++) {
            done[j] = journals.get(j).recover();
        }
        runner.workers().ahead(JournalCodec::prepare);
        runner.begin(parts, IntStream.of(done).asLongStream().sum());
        for (int j = 0; j < done.length; j++) {
            if (done[j] < parts.get(j).count()) {
                journals.get(j).complete(done[j], runner, folder::requireHeld);
            }
        }
        return journals;
    }

    /** Scores the journals, which hold each replicate once, and writes every result. */
    static Written finish(
            Runner runner,
            ScenarioFile file,
            List<Journal> journals,
            String origin,
            OutputFolder folder,
            Reporter reporter)
            throws IOException {
        runner.progress().stage("results");
        Map<Integer, List<Journal>> byCondition = journals.stream()
                .sorted(Comparator.comparingInt(journal -> journal.part().from()))
                .collect(Collectors.groupingBy(
                        journal -> journal.part().condition().number(), TreeMap::new, Collectors.toList()));
        List<ConditionResult> conditions = new ArrayList<>();
        try (ReplicatesFile replicates = new ReplicatesFile(folder.file("replicates.csv"), runner.workers())) {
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
        if (!file.profilesRead().isEmpty()) {
            JsonNode settings = Resolved.written(
                    file.withProfiles(), file.first(), path -> Provenance.relative(file.folder(), path));
            Files.writeString(folder.file(SETTINGS), settings.toPrettyString().replace("\r\n", "\n") + "\n");
        }
        runner.progress().stage("report");
        reporter.write(result, folder.file("report.html"));
        folder.finish();
        return new Written(result, folder.path());
    }
}
