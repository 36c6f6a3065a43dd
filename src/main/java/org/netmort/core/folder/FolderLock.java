package org.netmort.core.folder;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Keeps a second run out of a folder. The operating system lets go of it when the process ends, however that happens. */
final class FolderLock implements AutoCloseable {
    static final String FILE = ".netmort-lock";
    // Closing any channel to a file drops the whole process's lock on it, so a second one must never be opened.
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();
    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Empty if another run has it. */
    static Optional<FolderLock> take(Path folder, Consumer<String> warn) throws IOException {
        Path file = folder.toRealPath().resolve(FILE);
        if (!HELD.add(file)) {
            return Optional.empty();
        }
        FolderLock lock;
        try {
            lock = new FolderLock(file, FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
        } catch (IOException e) {
            HELD.remove(file);
            throw e;
        }
        if (lock.acquire(warn)) {
            return Optional.of(lock);
        }
        lock.close();
        return Optional.empty();
    }

    private boolean acquire(Consumer<String> warn) {
        try { // A file that has gone was removed by a run that gave up the folder after we opened it.
            return channel.tryLock() != null && Files.exists(file);
        } catch (IOException e) {
            warn.accept("This file system has no locks. Take care that no other run writes " + file.getParent() + ".");
            return true;
        }
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            HELD.remove(file);
        }
    }
}
