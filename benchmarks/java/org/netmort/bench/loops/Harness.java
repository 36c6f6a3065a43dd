package org.netmort.bench.loops;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** How long JMH spends on each benchmark, always in a JVM of its own that has this one's options. */
public enum Harness {
    SMOKE(0, 1, 1),
    QUICK(3, 3, 200),
    FULL(5, 5, 300);

    private final int warmUps;
    private final int iterations;
    private final int milliseconds;

    /** The mean time of one call and its standard deviation between iterations, and what it allocates. */
    public record Timing(double seconds, double sd, double bytes, double bytesPerSecond) {}

    Harness(int warmUps, int iterations, int milliseconds) {
        this.warmUps = warmUps;
        this.iterations = iterations;
        this.milliseconds = milliseconds;
    }

    /** Roughly what one benchmark takes at one size, with starting Java and simulating its people. */
    public double expectedSeconds() {
        return (warmUps + iterations) * milliseconds / 1000.0 + (this == FULL ? 3.5 : 1.5);
    }

    public String describe() {
        return this == SMOKE
                ? "Each ran once, with no warm-up: these figures measure nothing."
                : "One thread; " + warmUps + " warm-up and " + iterations + " timed iterations of "
                        + Numbers.count(milliseconds) + " ms. SD is between iterations.";
    }

    public Timing time(Loop loop, int size) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(loop.method()) + "$")
                .param(loop.unit(), Integer.toString(size))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(1)
                .warmupIterations(warmUps)
                .warmupTime(TimeValue.milliseconds(milliseconds))
                .measurementIterations(iterations)
                .measurementTime(TimeValue.milliseconds(milliseconds))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true);
        if (!loop.kind().isEmpty()) {
            options.param(Loop.KIND, loop.kind());
        }
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        try {
            RunResult run = new Runner(
                            options.build(),
                            OutputFormatFactory.createFormatInstance(
                                    new PrintStream(log, true, StandardCharsets.UTF_8), VerboseMode.NORMAL))
                    .runSingle();
            Result<?> time = run.getPrimaryResult();
            return new Timing(
                    time.getScore(),
                    time.getStatistics().getStandardDeviation(),
                    secondary(run, "gc.alloc.rate.norm"),
                    secondary(run, "gc.alloc.rate") * (1 << 20));
        } catch (RunnerException e) {
            if (String.valueOf(e.getMessage()).contains("JMH lock")) {
                throw new InputException(
                        "another JMH benchmark is running on this machine, and each would slow the other. Wait for it to end.");
            }
            throw new IllegalStateException(
                    loop.name() + " failed at " + size + " " + loop.unit() + ":\n"
                            + log.toString(StandardCharsets.UTF_8),
                    e);
        }
    }

    private static double secondary(RunResult run, String label) {
        Result<?> result = run.getSecondaryResults().get(label);
        return result == null ? Double.NaN : result.getScore();
    }
}
