package org.netmort.cli.serve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.compute.Workers;
import org.netmort.spi.Plugins;
import org.netmort.study.check.FileCheck;
import org.netmort.study.estimate.Analysis;
import org.netmort.study.estimate.LoadedAnalysis;
import org.netmort.study.run.Preflight;
import org.netmort.study.run.Progress;
import org.netmort.study.run.RunResult;
import org.netmort.study.run.Runner;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.scenario.ScenarioFile;

/** The work that answers each change of a draft: in this process, which is warm, and one piece at a time. */
final class QuickLook implements AutoCloseable {
    static final int PEOPLE = 100_000;
    static final int SURVEYS = 200;
    static final int RESAMPLES = 200;
    private static final double MOST_CORE_SECONDS = 30;
    private static final long MOST_BYTES_CHECKED = 50_000_000;

    private final Workers workers = new Workers(Runtime.getRuntime().availableProcessors());
    private final Plugins none = Plugins.load(List.of());
    private final AtomicLong latest = new AtomicLong();
    private volatile long current;
    private @Nullable Runner runner;

    /** A scenario's first condition in a small world, and the overrides that make it so. */
    record Glimpse(RunResult result, List<String> overrides, List<String> warnings) {}

    /** A later request ends an earlier one with a {@link CancellationException}, so that none pile up. */
    private <T> T inTurn(Supplier<T> work) {
        long ticket = latest.incrementAndGet();
        synchronized (this) {
            current = ticket;
            yieldToLater();
            return work.get();
        }
    }

    private void yieldToLater() {
        if (current != latest.get()) {
            throw new CancellationException();
        }
    }

    /** The runner keeps stages by their settings, which a file's new content does not change. */
    void forgetFiles() {
        latest.incrementAndGet();
        synchronized (this) {
            runner = null;
        }
    }

    private Runner runner() {
        if (runner == null) {
            runner = new Runner(workers, none, new Progress() {
                @Override
                public void stage(String what) {
                    yieldToLater();
                }

                @Override
                public void advance(int surveys) {
                    yieldToLater();
                }
            });
        }
        return runner;
    }

    /** Refuses what the command would refuse before it simulates anything. */
    ScenarioFile sound(Draft draft) {
        return Preflight.of(draft.scenario(), none).requireMemory().file();
    }

    /** Empty if no world is both small enough to be quick and large enough for the survey. */
    Optional<Glimpse> bias(Draft draft) {
        return inTurn(() -> {
            ScenarioFile full = sound(draft);
            long size = full.first().population().size();
            for (long people = Math.min(size, PEOPLE); ; people = Math.min(size, 2 * people)) {
                try {
                    List<String> overrides = shrinking(full, people);
                    Preflight small = Preflight.of(ScenarioFile.of(full.settings(), full.name(), overrides), none);
                    return small.coreSeconds() > MOST_CORE_SECONDS
                            ? Optional.empty()
                            : Optional.of(new Glimpse(runner().run(small.file()), overrides, full.warnings()));
                } catch (InputException e) { // Perhaps only because the world is too small.
                    if (people == size) {
                        throw e;
                    }
                }
            }
        });
    }

    private static List<String> shrinking(ScenarioFile full, long people) {
        Scenario first = full.first();
        List<String> overrides = new ArrayList<>();
        if (first.populations() > 1) {
            overrides.add("populations=1");
        }
        if (!first.sweep().isEmpty()) {
            overrides.add("sweep={}");
            first.sweep().forEach((key, values) -> overrides.add(key + "=" + YamlText.flow(values.get(0))));
        }
        if (!first.expect().isEmpty()) {
            overrides.add("expect=[]");
        }
        overrides.add("population.size=" + people);
        overrides.add("replicates=" + Math.min(SURVEYS, first.replicates()));
        overrides.add("bootstrap=" + Math.min(RESAMPLES, first.methods().bootstrap()));
        return overrides;
    }

    /** What {@code netmort check} says of an analysis. Empty where the files are too large to read at every change. */
    Optional<FileCheck> survey(Draft draft) {
        if (draft.data().stream().mapToLong(file -> file.toFile().length()).sum() > MOST_BYTES_CHECKED) {
            draft.settings().bind(Analysis.class);
            return Optional.empty();
        }
        return inTurn(() -> {
            if (!LoadedAnalysis.isAnalysis(draft.settings())) {
                throw new InputException("No table is in use yet. Add a file, and say what it holds.");
            }
            return Optional.of(FileCheck.of(draft.file().toString(), List.of(), none, () -> new Workers(1)));
        });
    }

    @Override
    public void close() {
        latest.incrementAndGet();
        workers.close();
    }
}
