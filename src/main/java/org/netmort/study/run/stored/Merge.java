package org.netmort.study.run.stored;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.netmort.core.InputException;
import org.netmort.core.Lists;
import org.netmort.core.config.Node;
import org.netmort.core.config.RecordedDefaults;
import org.netmort.core.config.Settings;
import org.netmort.core.folder.Destination;
import org.netmort.core.folder.Disk;
import org.netmort.core.folder.OutputFolder;
import org.netmort.core.folder.Provenance;
import org.netmort.core.folder.Version;
import org.netmort.study.run.ReplicateRange;
import org.netmort.study.run.Runner;
import org.netmort.study.run.Shard;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.scenario.ScenarioFile;

/** The shards of one run, from any release, checked to be all there, each once, undamaged and of the same draws. */
public final class Merge {
    private static final int MOST_NAMED = 20;
    private final List<Piece> pieces;
    /** The shard whose record stands for the run: this build's, if any is. */
    private final Piece model;

    private final ScenarioFile file;
    private final Runner runner;

    private record Piece(Path folder, Shard shard, Provenance record) {
        Optional<String> difference(Piece other) {
            return record.withoutOption(FolderRun.SHARD)
                    .differenceInWork(other.record.withoutOption(FolderRun.SHARD))
                    .map(key -> "it differs in '" + key + "'"
                            + (hasMakerOf(other)
                                    ? ""
                                    : "; it was made by " + record.maker() + " and the other by " + other.record.maker()
                                            + ", so the results could be a mixture"))
                    .or(() -> shard.count() == other.shard.count()
                            ? Optional.empty()
                            : Optional.of("it is one of " + shard.count() + " shards, not of " + other.shard.count()));
        }

        boolean hasMakerOf(Piece other) {
            return record.maker().equals(other.record.maker());
        }

        /** The scenario as the build that ran it understood it. */
        ScenarioFile scenario() {
            Settings written = Settings.read(folder.resolve(FolderRun.SETTINGS));
            Set<String> swept = written.find("sweep").orElse(null) instanceof Node.Mapping sweep
                    ? sweep.entries().keySet()
                    : Set.of();
            return ScenarioFile.of(
                    record.isFromThisBuild()
                            ? written
                            : RecordedDefaults.fill(written, record.settings(), Scenario.class, swept),
                    record.option("name").orElse("merged"),
                    List.of());
        }

        List<Journal> journals(ScenarioFile file) {
            return record.outputs().keySet().stream()
                    .flatMap(name -> Journal.at(folder.resolve(name), file).stream())
                    .toList();
        }
    }

    private Merge(List<Piece> pieces, Runner runner) {
        this.runner = runner;
        this.pieces = pieces;
        model = pieces.stream()
                .filter(piece -> piece.record().isFromThisBuild())
                .findFirst()
                .orElse(pieces.get(0));
        file = model.scenario();
    }

    /**
     * Each folder is a shard, or holds shards.
     *
     * @param runner draws only if several builds made the shards, to see that they drew the same
     */
    public static Merge of(List<Path> folders, Runner runner) throws IOException {
        List<Piece> pieces = new ArrayList<>();
        for (Path folder : folders) {
            pieces.addAll(find(folder));
        }
        requireOneRun(pieces);
        requireEachOnce(pieces);
        for (Piece piece : pieces) {
            List<String> altered = piece.record().altered(piece.folder());
            if (!altered.isEmpty()) {
                throw new InputException("Shard " + piece.shard().label() + " is damaged: "
                        + piece.folder().resolve(altered.get(0))
                        + " is missing or changed. Copy it again, or run the shard again with --overwrite.");
            }
        }
        pieces.sort(Comparator.comparingInt(piece -> piece.shard().index()));
        Merge merge = new Merge(pieces, runner);
        merge.requireSameDraws();
        merge.requireEachReplicateOnce();
        return merge;
    }

    /** One build draws as itself. Several are shown to agree by this one's drawing what each did. */
    private void requireSameDraws() throws IOException {
        if (pieces.stream().allMatch(model::hasMakerOf)) {
            return;
        }
        for (Piece piece : pieces) {
            if (piece.record().isFromThisBuild() || isReproduced(piece)) {
                continue;
            }
            Piece other = pieces.stream()
                    .filter(each -> !each.hasMakerOf(piece))
                    .findFirst()
                    .orElseThrow();
            throw new InputException("Shard " + piece.shard().label() + " in " + piece.folder() + " was made by "
                    + piece.record().maker() + ", and shard " + other.shard().label() + " by "
                    + other.record().maker()
                    + ". They cannot be shown to draw the same, so the results could be a mixture."
                    + " Give every shard's command again with one netmort, adding --overwrite: it keeps the shards that"
                    + " it would draw the same, and replaces the others.");
        }
    }

    private boolean isReproduced(Piece piece) throws IOException {
        // A merge has neither the scenario's data files nor its plugins.
        return !piece.record().readFiles() && Journal.areReproducedBy(piece.journals(file), runner);
    }

    private void requireEachReplicateOnce() {
        int[] reached = new int[file.conditions().size()];
        boolean whole = true;
        for (ReplicateRange part : journals().stream()
                .map(Journal::part)
                .sorted(Comparator.comparingInt(ReplicateRange::from))
                .toList()) {
            whole &= part.from() == reached[part.condition().number() - 1] + 1;
            reached[part.condition().number() - 1] = part.to();
        }
        if (!whole
                || file.conditions().stream()
                        .anyMatch(each ->
                                reached[each.number() - 1] != each.scenario().replicates())) {
            throw new InputException("The shards beside " + model.folder()
                    + " do not hold each survey once. Run them all again with one netmort, adding --overwrite.");
        }
    }

    private List<Journal> journals() {
        return pieces.stream().flatMap(piece -> piece.journals(file).stream()).toList();
    }

    private static List<Piece> find(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder + ": there is no such folder. Give the folders that 'run --shard' wrote.");
        }
        Optional<Piece> own = read(folder);
        if (own.isPresent()) {
            return List.of(own.get());
        }
        List<Piece> inside = new ArrayList<>();
        for (Path child : Disk.list(folder)) {
            read(child).ifPresent(inside::add);
        }
        if (inside.isEmpty()) {
            throw new InputException(
                    folder + " is not a shard, and holds none. Give the folders that 'run --shard' wrote.");
        }
        return inside;
    }

    private static Optional<Piece> read(Path folder) throws IOException {
        Optional<String> begun = OutputFolder.begun(folder).flatMap(record -> record.option(FolderRun.SHARD));
        if (begun.isPresent()) {
            throw new InputException("Shard " + begun.get() + " in " + folder
                    + " has not finished. Wait for it, or give its command again to resume it.");
        }
        return Provenance.read(folder)
                .flatMap(record ->
                        record.option(FolderRun.SHARD).map(label -> new Piece(folder, Shard.parse(label), record)));
    }

    /** The run is the one that most of the shards belong to. */
    private static void requireOneRun(List<Piece> pieces) {
        List<List<Piece>> runs = new ArrayList<>();
        for (Piece piece : pieces) {
            runs.stream()
                    .filter(run -> piece.difference(run.get(0)).isEmpty())
                    .findFirst()
                    .ifPresentOrElse(run -> run.add(piece), () -> runs.add(new ArrayList<>(List.of(piece))));
        }
        if (runs.size() == 1) {
            return;
        }
        runs.sort(Comparator.comparingInt(run -> -run.size()));
        Piece usual = runs.get(0).get(0);
        Piece foreign = runs.get(1).get(0);
        throw new InputException("Shard " + foreign.shard().label() + " in " + foreign.folder()
                + " is foreign: it belongs to another run than " + usual.folder() + " does ("
                + foreign.difference(usual).orElseThrow() + "). Leave it out, or run it again as the others were run.");
    }

    private static void requireEachOnce(List<Piece> pieces) {
        int count = pieces.get(0).shard().count();
        Map<Shard, Piece> seen = new HashMap<>();
        for (Piece piece : pieces) {
            Piece other = seen.put(piece.shard(), piece);
            if (other != null) {
                throw new InputException("Shard " + piece.shard().label() + " is repeated: in " + other.folder()
                        + " and in " + piece.folder() + ". Give it once.");
            }
        }
        List<String> missing = IntStream.rangeClosed(1, count)
                .mapToObj(index -> new Shard(index, count))
                .filter(shard -> !seen.containsKey(shard))
                .map(Shard::label)
                .toList();
        if (missing.isEmpty()) {
            return;
        }
        String named = String.join(", ", Lists.first(MOST_NAMED, missing))
                + (missing.size() > MOST_NAMED ? " and " + (missing.size() - MOST_NAMED) + " more" : "");
        throw new InputException(
                (missing.size() == 1 ? "Shard " + named + " is missing." : "Shards " + named + " are missing.")
                        + " Run what is missing with --shard, and give every shard's folder.");
    }

    /** The record of the whole run, which may not replace a shard. */
    Provenance provenance() {
        Provenance run = model.record().withoutOption(FolderRun.SHARD);
        return (run.isFromThisBuild() ? run : run.mergedByThisBuild())
                .protecting(Lists.mapped(pieces, piece -> piece.folder().resolve(FolderRun.SETTINGS)));
    }

    public FolderRun.Written write(Destination destination, FolderRun.Reporter reporter) throws IOException {
        String origin = model.record().isFromThisBuild()
                ? ""
                : "These results were made by " + model.record().maker() + ". Version " + Version.number()
                        + " only merged and scored them, so later corrections to the simulation and the estimators"
                        + " are not in them.";
        try (OutputFolder folder = destination.open(file.name(), provenance())) {
            return FolderRun.finish(runner, file, journals(), origin, folder, reporter);
        }
    }
}
