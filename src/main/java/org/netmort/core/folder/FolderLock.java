package org.netmort.core.folder;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * Keeps a second netmort out of a folder, and never has to be removed by hand. The operating system's lock is tried first,
 * but on a cluster it may be missing, or hold on one machine only with no sign of that. So a {@link Claim} is staked too.
 */
public final class FolderLock implements AutoCloseable {
    static final String FILE = ".netmort-lock";
    private static final Duration RETRY = Duration.ofMillis(500);
    // Closing any channel to a file drops the whole process's lock on it, so a second one must never be opened.
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();
    private final Path file;
    private final FileChannel channel;
    private final Claim claim;

    /** Another netmort has the folder. */
    static final class Busy extends Exception {
        private static final long serialVersionUID = 1;

        Busy(Path folder, String who) {
            super("Another netmort is writing to " + folder + (who.isEmpty() ? "" : " (" + who + ")") + ".");
        }
    }

    private FolderLock(Path file, FileChannel channel, Claim claim) {
        this.file = file;
        this.channel = channel;
        this.claim = claim;
    }

    /** Takes the folder as soon as it is free. */
    public static FolderLock await(Path folder, Consumer<String> notes) throws IOException {
        for (boolean first = true; ; first = false) {
            try {
                return take(folder, first ? notes : note -> {});
            } catch (Busy busy) {
                if (first) {
                    notes.accept(busy.getMessage() + " Waiting for it.");
                }
                Claim.pause(RETRY);
            }
        }
    }

    static FolderLock take(Path folder, Consumer<String> notes) throws IOException, Busy {
        Path file = folder.toRealPath().resolve(FILE);
        if (!HELD.add(file)) {
            throw new Busy(folder, "");
        }
        FileChannel channel = null;
        try {
            channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            boolean locked = lock(channel, folder);
            return new FolderLock(file, channel, Claim.stake(folder, locked, Claim.LAPSE, notes));
        } catch (IOException | Busy | RuntimeException e) {
            try {
                if (channel != null) {
                    channel.close();
                }
            } finally {
                HELD.remove(file);
            }
            throw e;
        }
    }

    /** False if the file system has no locks. */
    private static boolean lock(FileChannel channel, Path folder) throws Busy {
        try { // A file that has gone was removed by a run that gave up the folder after we opened it.
            if (channel.tryLock() == null || !Files.exists(folder.resolve(FILE))) {
                throw new Busy(folder, "");
            }
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** False if this process stood still for so long that another took it for dead. */
    boolean isHeld() {
        return claim.stands();
    }

    /** Unlocks the folder, and removes it if it holds nothing but the lock. */
    void discard(Path folder) throws IOException {
        try (this) {
            if (!Set.of(FILE, claim.name())
                    .containsAll(Disk.list(folder).stream()
                            .map(entry -> String.valueOf(entry.getFileName()))
                            .toList())) {
                return;
            }
            Files.delete(file);
        }
        try { // Only now, as NFS keeps a removed file under another name for as long as it is open.
            Files.delete(folder);
        } catch (DirectoryNotEmptyException e) {
            // Another run has just come in, and the folder is now its own.
        }
    }

    @Override
    public void close() throws IOException {
        if (!claim.isRenewed()) {
            return;
        }
        try (channel) {
            claim.close();
        } finally {
            HELD.remove(file);
        }
    }
}
