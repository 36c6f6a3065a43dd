package org.netmort.cli.serve;

import io.javalin.http.TooManyRequestsResponse;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.Lists;
import org.netmort.core.config.Fence;

/** The queue of long work. One command runs at a time, as each uses every core. */
final class Jobs implements AutoCloseable {
    static final int MOST_ACTIVE = 5;

    private final WorkFolder work;
    private final List<String> netmort = new ArrayList<>();
    private final List<Job> all = new CopyOnWriteArrayList<>();
    private final ExecutorService queue = Executors.newSingleThreadExecutor();
    private boolean closed;

    Jobs(WorkFolder work, String mainClass) {
        this.work = work;
        netmort.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        netmort.addAll(List.of("-XX:+UseParallelGC", "-XX:MaxRAMPercentage=75"));
        // What the launcher and the user chose for memory.
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.matches("-Xm[xn].*|-Xlog:.*|-XX:(Max|Metaspace|\\+UseTransparent).*"))
                .forEach(netmort::add);
        String classes = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        netmort.addAll(
                List.of("-Dnetmort.terminal=true", "-D" + Fence.PROPERTY + "=" + work.root, "-cp", classes, mainClass));
    }

    /** Runs a command on a copy of the YAML, so that the draft can be changed meanwhile. */
    synchronized Job start(String command, Draft draft, String yaml, String name) throws IOException {
        Path out = reserve(name, free -> !Files.exists(WorkFolder.settingsOf(draft, free), LinkOption.NOFOLLOW_LINKS));
        Path copy = Files.writeString(WorkFolder.settingsOf(draft, String.valueOf(out.getFileName())), yaml);
        return add(List.of(command, work.relative(copy), "--out", work.relative(out)), draft, out);
    }

    /** Runs {@code country}, with an option that says where the UN's files are or go. */
    synchronized Job country(String country, String option, Path files) throws IOException {
        Path out = reserve(country, any -> true);
        return add(
                List.of("country", option, work.relative(files), "--out", work.relative(out), "--", country),
                null,
                out);
    }

    private Path reserve(String name, Predicate<String> usable) throws IOException {
        if (closed || active().size() >= MOST_ACTIVE) {
            throw new TooManyRequestsResponse(
                    MOST_ACTIVE
                            + " pieces of work are already running or waiting. Wait for one to end, or cancel one under Results.");
        }
        return work.fresh(
                WorkFolder.RESULTS,
                name,
                free -> usable.test(free)
                        && find(free).isEmpty()
                        && work.draftOf(free).isEmpty());
    }

    private Job add(List<String> arguments, @Nullable Draft draft, Path out) {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(netmort.stream(), arguments.stream()).toList())
                .directory(work.root.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        Job job = new Job(arguments, draft, builder, out);
        all.add(job);
        queue.execute(job);
        return job;
    }

    Optional<Job> find(String name) {
        return all.stream().filter(job -> job.name.equals(name)).findFirst();
    }

    List<Job> active() {
        return Lists.where(all, Job::isActive);
    }

    List<Job> failed() {
        return Lists.where(all, job -> job.state() == Job.State.FAILED);
    }

    @Override
    public synchronized void close() {
        closed = true;
        for (int i = all.size() - 1; i >= 0; i--) { // The last first, so that none starts in another's place.
            all.get(i).cancel();
        }
        queue.shutdown();
    }
}
