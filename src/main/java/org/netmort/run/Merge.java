package org.netmort.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netmort.compute.Workers;
import org.netmort.config.Settings;
import org.netmort.io.InputException;
import org.netmort.output.Disk;
import org.netmort.output.OutputFolder;
import org.netmort.output.Provenance;
import org.netmort.scenario.ScenarioFile;

/** The shards of one run, checked to be all there, each once and undamaged. */
public final class Merge {
    private static final int MOST_NAMED = 20;
    private final List<Piece> pieces;
    private final ScenarioFile file;

    private record Piece(Path folder, Shard shard, Provenance record) {
        Optional<String> difference(Piece other) {
            return record.withoutOption(Shard.OPTION)
                    .difference(other.record.withoutOption(Shard.OPTION))
                    .map(key -> "it differs in '" + key + "'")
                    .or(() -> shard.count() == other.shard.count()
                            ? Optional.empty()
                            : Optional.of("it is one of " + shard.count() + " shards, not of " + other.shard.count()));
        }
    }

    private Merge(List<Piece> pieces) {
        this.pieces = pieces;
        Piece first = pieces.get(0);
        this.file = ScenarioFile.of(
                Settings.read(first.folder().resolve(FolderRun.SETTINGS)),
                first.record().option("name").orElse("merged"),
                List.of());
    }

    /** Each folder is a shard, or holds shards. */
    public static Merge of(List<Path> folders) throws IOException {
        List<Piece> pieces = new ArrayList<>();
        for (Path folder : folders) {
            pieces.addAll(find(folder));
        }
        requireOneRun(pieces);
        requireEachOnce(pieces);
        for (Piece piece : pieces) {
            if (!piece.record().isFromThisBuild()) {
                throw new InputException(piece.folder()
                        + " was written by another build of netmort. Merge with the one that ran the shards.");
            }
            List<String> altered = piece.record().altered(piece.folder());
            if (!altered.isEmpty()) {
                throw new InputException("Shard " + piece.shard().label() + " is damaged: "
                        + piece.folder().resolve(altered.get(0))
                        + " is missing or changed. Copy it again, or run the shard again with --overwrite.");
            }
        }
        pieces.sort(Comparator.comparingInt(piece -> piece.shard().index()));
        return new Merge(pieces);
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
        Optional<String> begun = OutputFolder.begun(folder).flatMap(record -> record.option(Shard.OPTION));
        if (begun.isPresent()) {
            throw new InputException("Shard " + begun.get() + " in " + folder
                    + " has not finished. Wait for it, or give its command again to resume it.");
        }
        return Provenance.read(folder)
                .flatMap(record ->
                        record.option(Shard.OPTION).map(label -> new Piece(folder, Shard.parse(label), record)));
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
        String named = missing.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (missing.size() > MOST_NAMED ? " and " + (missing.size() - MOST_NAMED) + " more" : "");
        throw new InputException(
                (missing.size() == 1 ? "Shard " + named + " is missing." : "Shards " + named + " are missing.")
                        + " Run what is missing with --shard, and give every shard's folder.");
    }

    public String name() {
        return file.name();
    }

    /** The record of the whole run, which may not replace a shard. */
    public Provenance provenance() {
        return pieces.get(0)
                .record()
                .withoutOption(Shard.OPTION)
                .protecting(pieces.stream()
                        .map(piece -> piece.folder().resolve(FolderRun.SETTINGS))
                        .toList());
    }

    public RunResult write(OutputFolder folder, FolderRun.Reporter reporter, Workers workers, Progress progress)
            throws IOException {
        List<Journal> journals = pieces.stream()
                .flatMap(piece -> piece.shard().parts(file).stream().map(part -> Journal.in(piece.folder(), part)))
                .toList();
        return FolderRun.finish(file, journals, folder, reporter, workers, progress);
    }
}
