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

/** How long JMH spends on each benchmark. */
public record Harness(int warmUps, int iterations, int milliseconds) {
    public static final Harness SMOKE = new Harness(0, 1, 1);
    public static final Harness QUICK = new Harness(3, 3, 200);
    public static final Harness FULL = new Harness(5, 5, 300);

    /** The mean time of one call and its standard deviation between iterations, and what it allocates. */
    public record Timing(double seconds, double sd, double bytes, double bytesPerSecond) {}

    /** The least that one benchmark takes. */
    public double seconds() {
        return (warmUps + iterations) * milliseconds / 1000.0;
    }

    public String describe() {
        return equals(SMOKE)
                ? "Each ran once, with no warm-up: these figures measure nothing."
                : "One thread; " + warmUps + " warm-up and " + iterations + " timed iterations of "
                        + Numbers.count(milliseconds) + " ms. SD is between iterations.";
    }

    /** In a JVM of its own that has this one's options. */
    public Timing time(Loop loop, int size) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(loop.method()) + "$")
                .param(loop.unit(), Integer.toString(size))
                .forks(1);
        if (!loop.kind().isEmpty()) {
            options.param(Loop.KIND, loop.kind());
        }
        return time(options, loop.name() + " failed at " + size + " " + loop.unit());
    }

    /** A class's one benchmark, in this JVM. */
    public Timing timeHere(Class<?> benchmark) {
        return time(
                new OptionsBuilder().include(Pattern.quote(benchmark.getName())).forks(0),
                benchmark.getSimpleName() + " failed");
    }

    private Timing time(ChainedOptionsBuilder options, String failure) {
        options.mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .warmupIterations(warmUps)
                .warmupTime(TimeValue.milliseconds(milliseconds))
                .measurementIterations(iterations)
                .measurementTime(TimeValue.milliseconds(milliseconds))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true);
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
            // A plugin's fault is the user's to mend, and JMH would bury it in a stack trace.
            for (Throwable cause :
                    e.getCause() == null ? new Throwable[0] : e.getCause().getSuppressed()) {
                if (cause instanceof InputException refusal) throw refusal;
            }
            throw new IllegalStateException(failure + ":\n" + log.toString(StandardCharsets.UTF_8), e);
        }
    }

    private static double secondary(RunResult run, String label) {
        Result<?> result = run.getSecondaryResults().get(label);
        return result == null ? Double.NaN : result.getScore();
    }
}
