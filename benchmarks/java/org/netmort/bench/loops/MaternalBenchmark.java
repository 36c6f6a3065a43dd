package org.netmort.bench.loops;

import java.util.List;
import org.netmort.core.config.Field;
import org.netmort.estimator.AggregateSibling;
import org.netmort.sampling.SurveySpec;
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

/** The sibling estimator's point estimates with the standardised rates and the pregnancy-related ratio. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class MaternalBenchmark {
    @Param({"240", "2400", "24000"})
    public int respondents;

    private Estimation estimation;
    private List<Dataset> survey;

    @Setup
    public void prepare() {
        Scenario scenario = Fixtures.surveyed(
                Field.word(SurveySpec.Kind.TWO_STAGE),
                respondents,
                "networks={siblings: siblings}",
                "frame={sexes: [female], female_age_to: 50}",
                "survey.pregnancy_related=400",
                "estimators=[" + AggregateSibling.NAME + "]",
                "bootstrap=0");
        estimation = Catalogue.estimation(scenario.methods(), Plugins.none());
        survey = Fixtures.survey(scenario);
    }

    @Benchmark
    public Estimates maternal() {
        return estimation.points(survey);
    }
}
