package org.netmort.bench.loops;

import java.util.List;
import org.netmort.core.compute.Seed;
import org.netmort.estimator.NetworkSurvival;
import org.netmort.spi.Plugins;
import org.netmort.study.Catalogue;
import org.netmort.study.scenario.Scenario;
import org.netmort.survey.Dataset;
import org.netmort.survey.estimation.Estimates;
import org.netmort.survey.estimation.Estimation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Network survival with its intervals, for 2,400 respondents in 130 clusters, with new resamples each time. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class BootstrapBenchmark {
    @Param({"100", "1000", "10000"})
    public int resamples;

    private Estimation estimation;
    private List<Dataset> survey;
    private long replicate;

    @Setup
    public void prepare() {
        Scenario scenario = Fixtures.feeding(NetworkSurvival.NAME, 2400, resamples);
        estimation = Catalogue.estimation(scenario.methods(), Plugins.none());
        survey = Fixtures.survey(scenario);
    }

    @Benchmark
    public Estimates bootstrap() {
        return estimation.run(survey, new Seed(replicate++));
    }
}
