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
import org.netmort.core.config.Settings;
import org.netmort.core.config.Shorthands;
import org.netmort.spi.Plugins;
import org.netmort.study.check.FileCheck;
import org.netmort.study.estimate.Analysis;
import org.netmort.study.estimate.LoadedAnalysis;
import org.netmort.study.run.Baseline;
import org.netmort.study.run.ConditionResult;
import org.netmort.study.run.Preflight;
import org.netmort.study.run.Progress;
import org.netmort.study.run.Replicate;
import org.netmort.study.run.Runner;
import org.netmort.study.run.Scorer;
import org.netmort.study.scenario.Condition;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.study.testbed.Testbed;

/** The work that answers each change of a draft: in this process, which is warm, and one piece at a time. */
final class QuickLook implements AutoCloseable {
    /** Any fewer, and a population's own luck is as large as the biases that people look for. */
    private static final int PEOPLE = 300_000;

    private static final int MOST_SURVEYS = 200;
    private static final int FEWEST_SURVEYS = 40;
    private static final int BATCH = 10;
    private static final long SURVEYING_NANOS = 1_000_000_000;
    private static final int RESAMPLES = 200;
    private static final String NO_SWEEP = "sweep={}";
    private static final double MOST_CORE_SECONDS = 30;
    private static final long MOST_BYTES_CHECKED = 50_000_000;

    private final Workers workers = new Workers(Runtime.getRuntime().availableProcessors());
    private final Plugins none = Plugins.load(List.of());
    private final AtomicLong latest = new AtomicLong();
    private volatile long current;
    private @Nullable Runner runner;

    /** A scenario's first condition in a small world, and the overrides that make it so. */
    record Glimpse(Scenario scenario, ConditionResult result, List<String> overrides, List<String> warnings) {}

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
                    return glimpse(full, people);
                } catch (InputException e) { // Perhaps only because the world is too small.
                    if (people == size) {
                        throw e;
                    }
                }
            }
        });
    }

    /** The clock decides only how many surveys there are. The same overrides give the same figures in a command. */
    private Optional<Glimpse> glimpse(ScenarioFile full, long people) {
        int most = Math.min(MOST_SURVEYS, full.first().replicates());
        Preflight small = Preflight.of(shrunk(full, people, most), none);
        if (small.coreSeconds() > MOST_CORE_SECONDS) {
            return Optional.empty();
        }
        Condition asked = small.file().conditions().get(0);
        Testbed testbed = runner().build(asked);
        List<Replicate> surveys = new ArrayList<>();
        long start = System.nanoTime();
        while (surveys.size() < most
                && (surveys.size() < FEWEST_SURVEYS || System.nanoTime() - start < SURVEYING_NANOS)) {
            yieldToLater();
            surveys.addAll(runner().draw(asked, testbed, surveys.size() + 1, Math.min(BATCH, most - surveys.size())));
        }
        Condition done = shrunk(full, people, surveys.size()).conditions().get(0);
        Scorer scorer = new Scorer(done, Baseline.of(done, testbed, true));
        surveys.forEach(scorer);
        List<String> overrides = new ArrayList<>();
        if (!full.first().sweep().isEmpty()) {
            overrides.add(NO_SWEEP);
            full.first().sweep().forEach((key, values) -> overrides.add(key + "=" + YamlText.flow(values.get(0))));
        }
        overrides.addAll(shrinking(full, people, surveys.size()));
        return Optional.of(new Glimpse(done.scenario(), scorer.result(), overrides, full.warnings()));
    }

    /** Swept values keep their origin: as overrides, their paths would start from this process's folder, past the fence. */
    private static ScenarioFile shrunk(ScenarioFile full, long people, int surveys) {
        Settings settings = full.settings().override(NO_SWEEP);
        for (var axis : full.first().sweep().entrySet()) {
            settings = Shorthands.above(axis.getKey(), settings, Scenario.class)
                    .with(axis.getKey(), axis.getValue().get(0));
        }
        return ScenarioFile.of(settings, full.name(), shrinking(full, people, surveys));
    }

    private static List<String> shrinking(ScenarioFile full, long people, int surveys) {
        Scenario first = full.first();
        List<String> overrides = new ArrayList<>();
        if (first.populations() > 1) {
            overrides.add("populations=1");
        }

        if (!first.expect().isEmpty()) {
            overrides.add("expect=[]");
        }
        overrides.add("population.size=" + people);
        overrides.add("replicates=" + surveys);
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
