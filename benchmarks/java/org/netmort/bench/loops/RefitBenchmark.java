package org.netmort.bench.loops;

import java.util.List;
import org.netmort.core.compute.Seed;
import org.netmort.spi.Plugins;
import org.netmort.study.Catalogue;
import org.netmort.study.scenario.Scenario;
import org.netmort.survey.Dataset;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.estimation.Estimates;
import org.netmort.survey.estimation.Estimation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A crude death rate from a quota sample of 2,400, with its weights fitted again in every resample. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class RefitBenchmark {
    @Param({"raking", "logistic"})
    public String kind;

    @Param({"100", "1000", "10000"})
    public int resamples;

    private Estimation estimation;
    private List<Dataset> survey;
    private long replicate;

    @Setup
    public void prepare() {
        Scenario scenario = Fixtures.weighted(kind, 2400, resamples);
        estimation = Catalogue.estimation(scenario.methods(), Plugins.none());
        survey = Fixtures.survey(scenario).subList(0, 1);
        // A fit that fails is quick, and would pass for a fast one.
        Estimate rate = refit().rows().get(0);
        if (Double.isNaN(rate.se())) {
            throw new IllegalStateException(rate.note());
        }
    }

    @Benchmark
    public Estimates refit() {
        return estimation.run(survey, new Seed(replicate++));
    }
}
