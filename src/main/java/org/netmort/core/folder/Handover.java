package org.netmort.core.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Passes a folder's work from the build that stored it to this one. Only its run.json changes, and only on success. */
final class Handover {
    private Handover() {}

    static void attempt(Path folder, Provenance work, Reproduction test, Consumer<String> notes) throws IOException {
        if (candidate(folder, work).isEmpty()) {
            return;
        }
        FolderLock lock;
        try {
            lock = FolderLock.take(folder, notes);
        } catch (FolderLock.Busy busy) {
            return;
        }
        try { // Another run may have come and gone since the first look.
            Stored stored = candidate(folder, work).orElse(null);
            if (stored != null && test.reproduces(stored.files())) {
                Provenance earlier = stored.record();
                Provenance own = earlier.outputs().isEmpty() ? work : work.withOutputs(earlier.outputs());
                Disk.replace(stored.home().resolve(Provenance.FILE), own.bytes(), stored.home());
                notes.accept(
                        folder + " holds work of " + earlier.maker() + ". This build draws the same, and keeps it.");
            }
        } finally {
            lock.close();
        }
    }

    /** A record, the folder that it lies in, and the files that it answers for. */
    private record Stored(Provenance record, Path home, List<Path> files) {}

    private static Optional<Stored> candidate(Path folder, Provenance work) throws IOException {
        Optional<Provenance> begun = OutputFolder.begun(folder);
        Optional<Provenance> done = Provenance.read(folder);
        Provenance record = begun.or(() -> done).orElse(null);
        if (record == null || record.isFromThisBuild() || !work.repeats(record)) {
            return Optional.empty();
        }
        if (begun.isEmpty()) {
            List<Path> files =
                    record.outputs().keySet().stream().map(folder::resolve).toList();
            return record.altered(folder).isEmpty() ? Optional.of(new Stored(record, folder, files)) : Optional.empty();
        }
        Path home = folder.resolve(OutputFolder.UNFINISHED);
        List<Path> files = Disk.list(home.resolve(OutputFolder.CHECKPOINTS));
        // With nothing to compare, a handover would only give leave to replace the finished results.
        return files.isEmpty() && done.isPresent() ? Optional.empty() : Optional.of(new Stored(record, home, files));
    }
}
