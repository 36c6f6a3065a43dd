package org.netmort.study.run;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.netmort.core.compute.Workers;
import org.netmort.spi.Plugins;
import org.netmort.study.scenario.Condition;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.study.testbed.Simulator;
import org.netmort.study.testbed.Target;
import org.netmort.study.testbed.Testbed;

/**
 * Builds conditions and surveys them, in memory. It keeps the stages that a condition shares with the one before, so use one
 * runner for related work, from one thread.
 *
 * <pre>{@code
 * RunResult result = new Runner(workers, plugins, Progress.NONE).run(ScenarioFile.parse(yaml));
 * }</pre>
 */
public final class Runner {
    /** Short enough that a batch's results die young, and do not pile up in the old generation. */
    private static final long BATCH_NANOS = 50_000_000;

    private static final int MOST_ROWS_IN_BATCH = 200_000;
    private final Workers workers;
    private final Function<Scenario, Testbed> builder;
    private final Progress progress;

    public Runner(Workers workers, Plugins plugins, Progress progress) {
        this(workers, new Simulator(workers, plugins, progress::stage)::build, progress);
    }

    /** A runner of conditions that are built in some other way. */
    public Runner(Workers workers, Function<Scenario, Testbed> builder, Progress progress) {
        this.workers = workers;
        this.builder = builder;
        this.progress = progress;
    }

    /** Runs every condition. {@link Preflight} refuses beforehand what could not finish. */
    public RunResult run(ScenarioFile file) {
        List<ReplicateRange> parts = Shard.WHOLE.parts(file);
        begin(parts, 0);
        Map<Integer, ConditionResult> results = new TreeMap<>();
        for (ReplicateRange part : parts) {
            results.put(part.condition().number(), run(part.condition()));
        }
        return new RunResult(file, List.copyOf(results.values()));
    }

    public ConditionResult run(Condition condition) {
        return run(condition, build(condition), replicate -> {});
    }

    /** Surveys a testbed of the caller's. The observer sees each replicate, in order and on the calling thread. */
    public ConditionResult run(Condition condition, Testbed testbed, Consumer<Replicate> observer) {
        Scorer scorer = new Scorer(condition, Baseline.of(condition, testbed, true));
        survey(ReplicateRange.all(condition), testbed, batch -> batch.forEach(scorer.andThen(observer)));
        return scorer.result();
    }

    public Testbed build(Condition condition) {
        if (!condition.swept().isEmpty()) {
            progress.stage("condition " + condition.number() + ": " + condition.label());
        }
        return condition.locating(() -> builder.apply(condition.scenario()));
    }

    /** Hands on a part's replicates in order. Batches are sized by the clock, which changes nothing in what they hold. */
    public void survey(ReplicateRange part, Testbed testbed, Consumer<List<Replicate>> sink) {

        int threads = workers.threads();
        int most = Math.max(
                threads,
                MOST_ROWS_IN_BATCH / Math.max(1, testbed.census().targets().size()));
        int size = threads;
        progress.stage("surveys");
        for (int next = part.from(); next <= part.to(); ) {

            int count = Math.min(size, part.to() - next + 1);
            long start = System.nanoTime();
            sink.accept(draw(part.condition(), testbed, next, count));
            progress.advance(count);
            next += count;
            if (System.nanoTime() - start < BATCH_NANOS || size < 4 * threads) {
                size = Math.min(2 * size, most);
            }
        }
    }

    /** Some replicates, from the one numbered {@code first}. */
    public List<Replicate> draw(Condition condition, Testbed testbed, int first, int count) {
        List<Target> targets = testbed.census().targets();
        return condition.locating(() ->
                workers.map(count, i -> Replicate.of(first + i, targets, testbed.estimate(first + i))));
    }

    /** Announces the work, of which an earlier attempt has done some surveys. */
    public void begin(List<ReplicateRange> parts, long done) {
        progress.begin(parts.stream().mapToLong(ReplicateRange::count).sum(), done);
    }

    public Workers workers() {
        return workers;
    }

    public Progress progress() {
        return progress;
    }
}
