package org.netmort.core.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.netmort.core.InputException;

/**
 * A locked folder of results. Files are written aside and appear only at {@link #finish}, so a command that fails leaves
 * what was there. It replaces no file but those that its {@code run.json} lists.
 *
 * <pre>{@code
 * try (OutputFolder out = destination.open(name, provenance)) {
 *     write(out.file("estimates.csv"));
 *     out.finish();
 * }
 * }</pre>
 */
public final class OutputFolder implements AutoCloseable {
    static final String UNFINISHED = ".netmort-unfinished";
    static final String CHECKPOINTS = "checkpoints";
    private final Path path;
    private final Path unfinished;
    private final Provenance provenance;
    private final FolderLock lock;
    private final boolean created;
    private boolean finished;

    private OutputFolder(Path path, Provenance provenance, FolderLock lock, boolean created) {
        this.path = path;
        this.unfinished = path.resolve(UNFINISHED);
        this.provenance = provenance;
        this.lock = lock;
        this.created = created;
    }

    /** The record of a command that was started in this folder and has not ended. */
    public static Optional<Provenance> begun(Path folder) throws IOException {
        return Provenance.read(folder.resolve(UNFINISHED));
    }

    /** Why this work may not be written to the folder. */
    static Optional<String> obstacle(Path path, Provenance work, boolean overwrite) throws IOException {
        if (Files.exists(path) && !Files.isDirectory(path)) {
            return Optional.of(path + " is a file. Give a folder with --out.");
        }
        Optional<Provenance> done = Provenance.read(path);
        Optional<Provenance> begun = begun(path);
        if (done.isEmpty() && begun.isEmpty()) {
            return Disk.list(path).stream()
                    .map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> !name.startsWith("."))
                    .findFirst()
                    .map(name -> path + " holds files that netmort did not write, such as " + name
                            + ". Give a new or empty folder with --out.");
        }
        for (String name : done.map(Provenance::outputs).orElse(Map.of()).keySet()) {
            Path file = path.resolve(name);
            for (Path input : work.inputs()) {
                if (Files.exists(file) && Files.isSameFile(file, input)) {
                    return Optional.of(path + " holds the run that wrote " + name
                            + ", which this command reads. Give another folder with --out.");
                }
            }
        }
        return overwrite ? Optional.empty() : otherWork(path, work, done, begun);
    }

    private static Optional<String> otherWork(
            Path path, Provenance work, Optional<Provenance> done, Optional<Provenance> begun) throws IOException {
        String remedy = " Give another folder with --out, or add --overwrite to replace it.";
        if (begun.isPresent() && !begun.get().maker().equals(work.maker())) {
            return Optional.of(
                    path + " holds an unfinished run of " + begun.get().maker()
                            + ". It cannot be resumed, because " + work.maker()
                            + (work.repeats(begun.get()) ? " draws differently" : " has other settings or defaults")
                            + ", and the results would be a mixture. Nothing was changed, so the netmort that began it can still finish it."
                            + " To start afresh, give another folder with --out, or add --overwrite.");
        }
        Optional<String> changed = begun.flatMap(record -> record.difference(work));
        if (changed.isPresent()) {
            return Optional.of(path + " holds an unfinished run that cannot be resumed, because '" + changed.get()
                    + "' has changed." + remedy);
        }
        if (done.isEmpty()) {
            return Optional.empty();
        }
        Provenance earlier = done.get();
        if (begun.isEmpty() && !earlier.maker().equals(work.maker())) {
            return Optional.of(path + " holds the results of another run, made by " + earlier.maker() + "." + remedy);
        }
        Optional<String> difference = earlier.difference(work);
        if (difference.isPresent()) { // Work that has begun beside another run's results was started with --overwrite.
            return begun.isPresent()
                    ? Optional.empty()
                    : Optional.of(path + " holds the results of another run, which differs in '" + difference.get()
                            + "'." + remedy);
        }
        return earlier.altered(path).stream()
                .map(path::resolve)
                .filter(Files::exists)
                .findFirst()
                .map(file -> file + " was edited after netmort wrote it." + remedy);
    }

    static OutputFolder take(Path path, Provenance work, Destination destination) throws IOException {
        boolean created = !Files.exists(path);
        if (!Files.isDirectory(path)) {
            Files.createDirectories(path);
        }
        FolderLock lock;
        try {
            lock = FolderLock.take(path, destination.notes());
        } catch (FolderLock.Busy busy) {
            throw new InputException(busy.getMessage() + " Wait for it to end, or give another folder with --out.");
        }
        try { // Another run may have come and gone since the first look.
            Optional<String> obstacle = obstacle(path, work, destination.overwrite());
            if (obstacle.isPresent()) {
                throw new InputException(obstacle.get());
            }
            OutputFolder folder = new OutputFolder(path, work, lock, created);
            folder.begin();
            return folder;
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    private void begin() throws IOException {
        boolean resuming = Provenance.read(unfinished)
                .filter(begun -> begun.difference(provenance).isEmpty())
                .isPresent();
        Disk.deleteTree(resuming ? staging() : unfinished);
        Files.createDirectories(staging());
        Files.createDirectories(checkpoints());
        if (!resuming) {
            Disk.replace(unfinished.resolve(Provenance.FILE), provenance.bytes(), unfinished);
        }
    }

    /** Where the results will be. */
    public Path path() {
        return path;
    }

    /** Where to write the result of this name. */
    public Path file(String name) {
        return staging().resolve(name);
    }

    /** The folder of every {@link #file}, for writers that take a folder. It may hold only files. */
    public Path staging() {
        return unfinished.resolve("results");
    }

    /** A folder that outlives a kill, for as long as the same work is asked for again. */
    public Path checkpoints() {
        return unfinished.resolve(CHECKPOINTS);
    }

    /** Makes a checkpoint one of the results. It stays a checkpoint too, in case the command is stopped before it finishes. */
    public void promote(Path checkpoint) throws IOException {
        Path result = file(String.valueOf(checkpoint.getFileName()));
        try {
            Files.createLink(result, checkpoint);
        } catch (IOException | UnsupportedOperationException e) {
            Files.copy(checkpoint, result);
        }
    }

    /** Whether the folder already holds all the results of this very work, unaltered. */
    public boolean isComplete() throws IOException {
        Optional<Provenance> done = Provenance.read(path);
        return done.isPresent()
                && done.get().difference(provenance).isEmpty()
                && done.get().altered(path).isEmpty()
                && Disk.list(checkpoints()).isEmpty();
    }

    /** Stops a process that was taken for dead, as after a long suspension, from writing over its successor. */
    public void requireHeld() {
        if (!lock.isHeld()) {
            throw new InputException("Another netmort took over " + path
                    + " while this one stood still. When that has ended, give the same command again.");
        }
    }

    /** Puts the results in place, with their {@code run.json}. */
    public void finish() {
        requireHeld();
        try {
            Set<String> earlier = Provenance.read(path)
                    .map(Provenance::outputs)
                    .orElse(Map.of())
                    .keySet();
            Map<String, String> hashes = new TreeMap<>();
            for (Path file : Disk.list(staging())) {
                String name = String.valueOf(file.getFileName());
                if (!earlier.contains(name)) {
                    requireFree(name);
                }
                hashes.put(name, Disk.sha256(file));
            }
            if (Provenance.read(path).isEmpty()) {
                requireFree(Provenance.FILE);
            }
            // In this order, run.json lists every result that is in the folder at any moment.
            for (String name : earlier) {
                Files.deleteIfExists(path.resolve(name));
            }
            Disk.replace(
                    path.resolve(Provenance.FILE),
                    provenance.withOutputs(hashes).bytes(),
                    unfinished);
            for (String name : hashes.keySet()) {
                Disk.move(file(name), path.resolve(name));
            }
            Disk.deleteTree(unfinished);
            finished = true;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void requireFree(String name) {
        if (Files.exists(path.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(path.resolve(name)
                    + " was not written by netmort, and is in the way. Move it, and give the same command again.");
        }
    }

    /** Unlocks the folder. Of an unfinished command only the checkpoints are kept. */
    @Override
    public void close() {
        try (lock) {
            if (finished || !lock.isHeld()) {
                return;
            }
            Disk.deleteTree(Disk.list(checkpoints()).isEmpty() ? unfinished : staging());
            if (created) {
                lock.discard(path);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
