package org.netmort.cli.serve;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netmort.core.Numbers;
import org.netmort.core.folder.Disk;
import org.netmort.core.folder.Provenance;

/** One command, in a process of its own, so that it can be stopped at any point and gives its memory back. */
final class Job implements Runnable {
    private static final Pattern BAR = Pattern.compile("\\s*(\\d+)% \\[.*?] *(\\d+)/(\\d+) (?:\\(.*?\\))?(.*)");
    private static final int MOST_LINES = 500;

    /** How far it has got. */
    enum State {
        WAITING,
        RUNNING,
        DONE,
        FAILED,
        CANCELLED
    }

    final String name;
    final List<String> arguments;
    final @Nullable Draft draft;
    private final ProcessBuilder builder;
    private final Path out;
    private final List<String> said = new ArrayList<>();
    private State state = State.WAITING;
    private @Nullable Process process;
    private int percent = -1;
    private String stage = "Starting.";

    Job(List<String> arguments, @Nullable Draft draft, ProcessBuilder builder, Path out) {
        this.name = String.valueOf(out.getFileName());
        this.arguments = arguments;
        this.draft = draft;
        this.builder = builder;
        this.out = out;
    }

    @Override
    public void run() {
        int status = -1;
        try {
            Process started = start();
            if (started == null) {
                return;
            }
            started.getOutputStream().close();
            try (BufferedReader lines = started.errorReader(StandardCharsets.UTF_8)) {
                for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                    hear(line);
                }
            }
            status = started.waitFor();
        } catch (IOException | InterruptedException e) {
            hear("netmort: the command could not be run (" + e.getMessage() + ").");
        }
        end(status);
    }

    private synchronized @Nullable Process start() throws IOException {
        if (state == State.WAITING) {
            process = builder.start();
            state = State.RUNNING;
        }
        return process;
    }

    private synchronized void hear(String line) {
        Matcher bar = BAR.matcher(line);
        if (bar.matches()) {
            percent = Integer.parseInt(bar.group(1));
            String now = bar.group(4).strip();
            stage = Numbers.count(Long.parseLong(bar.group(2))) + " of " + Numbers.count(Long.parseLong(bar.group(3)))
                    + " surveys are done." + (now.isEmpty() || now.equals("surveys") ? "" : " Now: " + now);
        } else if (!line.isBlank()) {
            if (said.size() == MOST_LINES) {
                said.remove(0);
            }
            said.add(line);
            stage = line;
        }
    }

    /** A run that misses an expectation has status 1, and all its results. */
    private synchronized void end(int status) {
        if (state == State.CANCELLED) {
            return;
        }
        state = (status == 0 || status == 1) && Files.exists(out.resolve(Provenance.FILE)) ? State.DONE : State.FAILED;
        if (state == State.FAILED) {
            if (said.stream().noneMatch(line -> line.startsWith("netmort: "))) {
                hear("netmort: the command ended early, with status " + status
                        + ". The computer may have run out of memory.");
            }
            discard();
        }
    }

    /** Returns once the process has gone. */
    synchronized void cancel() {
        if (!isActive()) {
            return;
        }
        state = State.CANCELLED;
        if (process != null) {
            // Through its handle, which leaves alone the stream that another thread is reading.
            process.toHandle().destroyForcibly();
            process.onExit().join();
        }
        discard();
    }

    private void discard() {
        try {
            if (Files.exists(out)) {
                Disk.deleteTree(out);
            }
            if (draft != null) {
                Files.deleteIfExists(WorkFolder.settingsOf(draft, name));
            }
        } catch (IOException e) {
            hear("The unfinished folder " + out + " could not be removed.");
        }
    }

    synchronized State state() {
        return state;
    }

    synchronized boolean isActive() {
        return state == State.WAITING || state == State.RUNNING;
    }

    /** Negative for work that cannot tell. */
    synchronized int percent() {
        return percent;
    }

    synchronized String stage() {
        return state == State.WAITING ? "Waiting for earlier work to end." : stage;
    }

    /** Its standard error. */
    synchronized List<String> said() {
        return List.copyOf(said);
    }
}
