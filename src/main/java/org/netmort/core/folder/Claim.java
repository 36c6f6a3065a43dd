package org.netmort.core.folder;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file that says which process is writing a folder, and is rewritten every few seconds to show that it lives. Each comer
 * writes its own before it looks for others, so of two that come together at least one sees the other. This asks of a
 * shared file system only that it show what was written, and compares only the dates that it gave to files.
 */
final class Claim implements AutoCloseable {
    /** A claim that is not renewed for this long is a dead process's. */
    static final Duration LAPSE = Duration.ofMinutes(1);

    static final String PREFIX = ".netmort-claim-";
    static final String MACHINE = machine();
    private static final int RENEWALS_PER_LAPSE = 12;
    private static final int LOOKS_PER_LAPSE = 120;
    private static final Pattern NAME = Pattern.compile(Pattern.quote(PREFIX) + "((.*)-\\w+)-(\\d{1,18})");

    private final Path file;
    private final Duration lapse;
    private final Timer renewals = new Timer("netmort-claim", true);
    private boolean renewed = true;

    private Claim(Path file, Duration lapse) {
        this.file = file;
        this.lapse = lapse;
    }

    /** @param locked whether the operating system's lock is held, which no other process on this machine can then have */
    static Claim stake(Path folder, boolean locked, Duration lapse, Consumer<String> notes)
            throws IOException, FolderLock.Busy {
        Claim claim = new Claim(
                folder.resolve(PREFIX + MACHINE + "-" + ProcessHandle.current().pid()), lapse);
        try {
            claim.write();
            for (Path other : Disk.list(folder)) {
                Matcher name = NAME.matcher(String.valueOf(other.getFileName()));
                if (name.matches() && !name.group().equals(claim.name())) {
                    claim.displace(folder, name, locked, notes);
                }
            }
            return claim;
        } catch (IOException | FolderLock.Busy | RuntimeException e) {
            claim.close();
            throw e;
        }
    }

    private void write() throws IOException {
        String start = start(ProcessHandle.current()) + "\n";
        Files.writeString(file, start);
        long period = lapse.toMillis() / RENEWALS_PER_LAPSE;
        TimerTask renewal = new TimerTask() {
            @Override
            public void run() {
                renew(start);
            }
        };
        renewals.schedule(renewal, period, period);
    }

    private synchronized void renew(String start) {
        try { // Never created again: a claim that another removed is lost.
            if (renewed) {
                Files.writeString(file, start, StandardOpenOption.WRITE);
            }
        } catch (IOException e) {
            // The next renewal may succeed. If none does, stands() tells whether it mattered.
        }
    }

    /** Removes another's claim if its process is dead. */
    private void displace(Path folder, Matcher name, boolean locked, Consumer<String> notes)
            throws IOException, FolderLock.Busy {
        Path other = folder.resolve(name.group());
        String who = "process " + name.group(3) + " on " + name.group(2);
        Runnable announce = () -> notes.accept(folder + " was lately written by " + who + ". Waiting up to "
                + lapse.toSeconds() + " seconds to see whether it has ended.");
        boolean alive;
        try {
            if (name.group(1).equals(MACHINE)) {
                Optional<ProcessHandle> process = ProcessHandle.of(Long.parseLong(name.group(3)));
                // A process that started at another time has only inherited the number, unless the clock was set.
                alive = !locked
                        && process.isPresent()
                        && (start(process.get()).equals(text(other)) || isKeptUp(other, announce));
            } else {
                alive = isKeptUp(other, announce);
            }
        } catch (NoSuchFileException e) {
            return;
        }
        if (alive) {
            throw new FolderLock.Busy(folder, who);
        }
        Files.deleteIfExists(other);
    }

    private boolean isKeptUp(Path other, Runnable announce) throws IOException {
        Instant seen = date(other);
        Duration age = Duration.between(seen, date(file));
        long left = (age.isNegative() ? lapse : lapse.minus(age)).toMillis();
        if (left > 0) {
            announce.run();
        }
        Duration step = lapse.dividedBy(LOOKS_PER_LAPSE);
        for (; left > 0; left -= step.toMillis()) {
            pause(step);
            if (!date(other).equals(seen)) {
                return true;
            }
        }
        return false;
    }

    private static Instant date(Path claim) throws IOException {
        // Opening a file makes NFS ask the server for its date, which it otherwise remembers for up to a minute.
        Files.newInputStream(claim).close();
        return Files.getLastModifiedTime(claim).toInstant();
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8).strip();
    }

    static String start(ProcessHandle process) {
        return String.valueOf(
                process.info().startInstant().map(Instant::toEpochMilli).orElse(0L));
    }

    /** The host's name, and a mark of its boot and its container: within these, a process's number has one meaning. */
    private static String machine() {
        String host;
        String mark;
        try {
            host = text(Path.of("/proc/sys/kernel/hostname"));
            mark = text(Path.of("/proc/sys/kernel/random/boot_id"))
                    + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"));
        } catch (IOException e) { // Not Linux. Asking Java for the name can wait seconds on the network.
            host = Objects.requireNonNullElse(System.getenv("COMPUTERNAME"), "a-computer");
            mark = System.getProperty("user.home");
        }
        return host.replaceAll("[^\\w.-]", "_") + "-" + Integer.toHexString(mark.hashCode());
    }

    static void pause(Duration time) throws InterruptedIOException {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("stopped while waiting for a folder");
        }
    }

    String name() {
        return String.valueOf(file.getFileName());
    }

    boolean stands() {
        try {
            date(file);
            return true;
        } catch (NoSuchFileException e) {
            return false;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    synchronized boolean isRenewed() {
        return renewed;
    }

    @Override
    public synchronized void close() throws IOException {
        renewed = false;
        renewals.cancel();
        Files.deleteIfExists(file);
    }
}
