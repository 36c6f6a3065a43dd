package org.netmort.bench.loops;

import org.netmort.study.scenario.Scenario;
import org.netmort.world.population.Population;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Life histories, families, households and villages. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class PopulationBenchmark {
    @Param({"10000", "100000", "1000000"})
    public int people;

    private Scenario scenario;

    @Setup
    public void prepare() {
        scenario = Fixtures.meal(people, Fixtures.DEGREE);
    }

    @Benchmark
    public Population population() {
        return Fixtures.population(scenario);
    }
}
