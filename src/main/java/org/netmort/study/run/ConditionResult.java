package org.netmort.study.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.netmort.demography.RowKey;
import org.netmort.study.scenario.Condition;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.testbed.Census;
import org.netmort.survey.Diagnostics;
import org.netmort.world.truth.Factors;

/**
 * The results of one condition.
 *
 * @param census the population in figures, the networks' statistics and the measured factors
 * @param rows in the order of the census's targets
 * @param diagnostics what an analyst would see in each survey of replicate 1
 */
public record ConditionResult(
        Condition condition,
        Census census,
        List<ScoredRow> rows,
        List<Checks> diagnostics,
        List<SampleSize> sampleSizes) {
    /** The diagnostics of one survey. */
    public record Checks(String dataset, Diagnostics diagnostics) {}

    /**
     * The size of a survey under one weighting, as means over the replicates.
     *
     * @param effective Kish's effective sample size, over the replicates whose weights could be fitted
     * @param unfitted the other replicates
     */
    public record SampleSize(
            String dataset, String weighting, double respondents, MonteCarloMeasure effective, int unfitted) {}

    public int number() {
        return condition.number();
    }

    public Scenario scenario() {
        return condition.scenario();
    }

    /** The value of each swept key as it was written, in the sweep's order. */
    public Map<String, String> swept() {
        return condition.swept();
    }

    public List<Factors> factors() {
        return census.factors();
    }

    public Optional<ScoredRow> row(RowKey key) {
        return rows.stream().filter(row -> row.key().equals(key)).findFirst();
    }
}
