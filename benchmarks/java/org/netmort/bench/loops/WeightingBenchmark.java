package org.netmort.bench.loops;

import org.netmort.survey.Dataset;
import org.netmort.survey.weighting.WeightingException;
import org.netmort.survey.weighting.Weights;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Raking and the logistic fit, from the respondents' five variables to their weights. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class WeightingBenchmark {
    @Param({"raking", "logistic"})
    public String kind;

    @Param({"240", "2400", "24000"})
    public int respondents;

    private Dataset dataset;

    @Setup
    public void prepare() {
        dataset = Fixtures.survey(Fixtures.weighted(kind, respondents, 0)).get(0);
    }

    @Benchmark
    public Weights weighting() throws WeightingException {
        return new Weights(dataset.survey(), dataset.weightings().get(0));
    }
}
