package org.netmort.study.validate;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.netmort.demography.RowKey;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.testbed.Target;
import org.netmort.study.testbed.Testbed;
import org.netmort.survey.Dataset;
import org.netmort.survey.Methods;
import org.netmort.survey.Survey;
import org.netmort.survey.estimation.Estimates;
import org.netmort.world.truth.Factors;

/** One built condition. Its truths come from the simulator, and its estimates from the estimators under examination. */
record Trial(ValidationWorlds lab, Scenario scenario, Testbed testbed) {
    List<Target> targets() {
        return testbed.census().targets();
    }

    List<Target> targets(Predicate<RowKey> wanted) {
        return targets().stream().filter(target -> wanted.test(target.key())).toList();
    }

    List<Target> deathRates() {
        return targets(key -> key.quantity().equals(TargetDefinition.DEATH_RATE));
    }

    /** The answers of the first survey, with nothing estimated. */
    Survey answers() {
        return testbed.draw(1).get(0).survey();
    }

    List<Factors> factors() {
        return testbed.census().factors();
    }

    /** The share of the villages that so many clusters take up. */
    double villageShare(int clusters) {
        return Math.min(1, (double) clusters / testbed.census().people().villages());
    }

    SurveyOutcome survey(int replicate) {
        return survey(replicate, scenario.methods());
    }

    SurveyOutcome survey(int replicate, Methods methods) {
        List<Dataset> datasets = testbed.draw(replicate);
        Estimates estimates = lab.estimators().estimate(methods, datasets, testbed.bootstrapSeed(replicate));
        return new SurveyOutcome(datasets.get(0).survey(), SurveyOutcome.Rows.of(estimates));
    }

    /** What a function keeps of each of so many surveys. */
    <T> List<T> each(int replicates, Function<SurveyOutcome, T> keep) {
        return lab.workers().map(replicates, i -> keep.apply(survey(i + 1)));
    }

    List<SurveyOutcome.Rows> rows(int replicates) {
        return each(replicates, SurveyOutcome::rows);
    }

    /** The same surveys, analysed in another way. */
    List<SurveyOutcome.Rows> rows(int replicates, Methods methods) {
        return lab.workers().map(replicates, i -> survey(i + 1, methods).rows());
    }
}
