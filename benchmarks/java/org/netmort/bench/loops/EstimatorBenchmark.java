package org.netmort.bench.loops;

import java.util.List;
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

/** One estimator's point estimates, from the respondents' answers. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class EstimatorBenchmark {
    /** {@link Loop} gives each one that is registered. */
    @Param({})
    public String kind;

    @Param({"240", "2400", "24000"})
    public int respondents;

    private Estimation estimation;
    private List<Dataset> survey;

    @Setup
    public void prepare() {
        Scenario scenario = Fixtures.feeding(kind, respondents, 0);
        estimation = Catalogue.estimation(scenario.methods(), Plugins.none());
        survey = Fixtures.survey(scenario);
    }

    @Benchmark
    public Estimates estimator() {
        return estimation.points(survey);
    }
}
