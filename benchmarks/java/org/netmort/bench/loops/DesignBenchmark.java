package org.netmort.bench.loops;

import org.netmort.core.compute.Seed;
import org.netmort.sampling.Sample;
import org.netmort.sampling.Sampler;
import org.netmort.study.scenario.Scenario;
import org.netmort.world.population.Frame;
import org.netmort.world.population.Population;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Drawing one sample, new each time. A census takes the whole frame that the others are drawn from. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class DesignBenchmark {
    /** {@link Loop} gives each one that is registered. */
    @Param({})
    public String kind;

    @Param({"240", "2400", "24000"})
    public int respondents;

    private Sampler sampler;
    private long replicate;

    @Setup
    public void prepare() {
        Scenario scenario = Fixtures.surveyed(kind, respondents);
        Population population = Fixtures.population(scenario);
        Frame frame = Fixtures.frame(scenario, population);
        sampler =
                scenario.survey().sampling().sampler(scenario.survey(), population, frame, () -> new int[frame.size()]);
    }

    @Benchmark
    public Sample design() {
        return sampler.draw(new Seed(replicate++));
    }
}
