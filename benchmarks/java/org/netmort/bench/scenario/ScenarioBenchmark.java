package org.netmort.bench.scenario;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.netmort.bench.loops.Harness;
import org.netmort.survey.estimation.Estimates;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * From a survey's answers to its estimates and intervals. JMH runs it in netmort's own JVM: a new one would have to
 * simulate the people again, and {@code run} too has all the estimators in one.
 */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class ScenarioBenchmark {
    /** JMH makes the instances, and can pass them only text. */
    private static volatile @Nullable TimedWork next;

    private TimedWork work;
    private long calls;

    static synchronized Harness.Timing time(TimedWork work, Harness harness) {
        next = work;
        try {
            return harness.timeHere(ScenarioBenchmark.class);
        } finally {
            next = null;
        }
    }

    @Setup
    public void prepare() {
        work = Objects.requireNonNull(next, "Run this with 'netmort bench --scenario'.");
    }

    @Benchmark
    public Estimates scenario() {
        return work.call(calls++);
    }
}
