package org.netmort.study.run;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.netmort.core.compute.Seed;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Cell;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.testbed.Census;
import org.netmort.study.testbed.Target;
import org.netmort.study.testbed.Testbed;
import org.netmort.survey.Dataset;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.estimation.Estimates;
import org.netmort.world.truth.BiasParts;
import org.netmort.world.truth.Factors;

/** A testbed of three rows with normal errors. The second fails in every fifth replicate, and the third is absent from every fourth. */
public final class FakeTestbed implements Testbed {
    static final RowKey CRUDE =
            new RowKey("household", "household", "design", TargetDefinition.CDR, null, AgeRange.ALL, null, null);
    static final RowKey ADULT = new RowKey(
            "network-survival", "meal", "design", TargetDefinition.Q45_15, Sex.MALE, new AgeRange(15, 60), null, null);
    public static final RowKey MONTHLY = new RowKey(
            "household",
            "household",
            "design",
            TargetDefinition.CDR,
            null,
            AgeRange.ALL,
            "=north, \"far\"",
            YearMonth.of(2023, 2));
    private static final List<Target> TARGETS = List.of(
            new Target(CRUDE, 1.2, 1.2, Double.NaN, BiasParts.NONE, ""),
            new Target(ADULT, 0.25, 0.2, 0.2, BiasParts.NONE, ""),
            new Target(MONTHLY, 0.9, 0.9, Double.NaN, BiasParts.NONE, ""));
    private final Seed seed;
    private final IntConsumer onSurvey;

    public FakeTestbed(Scenario scenario, IntConsumer onSurvey) {
        this.seed = new Seed(scenario.seed())
                .at(scenario.population().draw())
                .at(scenario.survey().respondents());
        this.onSurvey = onSurvey;
    }

    @Override
    public Census census() {
        Factors factors = new Factors(
                "meal",
                new Cell(Sex.MALE, AgeRange.of(65, null)),
                3,
                10.5,
                0.8,
                1,
                Double.NaN,
                1,
                1,
                1,
                1,
                0,
                0,
                0,
                1,
                1);
        return new Census(
                new Census.Totals(1000, 600, 7, 200, 3, 1.2, 0, 0), List.of(), List.of(factors), TARGETS, List.of());
    }

    @Override
    public List<Dataset> draw(int replicate) {
        return List.of();
    }

    @Override
    public Estimates estimate(int replicate) {
        onSurvey.accept(replicate);
        ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(seed.at(replicate).stream());
        List<Estimate> rows = new ArrayList<>();
        for (Target target : TARGETS) {
            boolean fails = target.key().equals(ADULT) && replicate % 5 == 0;
            double se = 0.1 * target.estimand();
            double x = fails ? Double.NaN : target.estimand() + se * normal.sample();
            rows.add(new Estimate(
                    target.key(), x, se, x - 1.96 * se, x + 1.96 * se, 0, 0, 0, 0, fails ? "No respondents." : ""));
        }
        if (replicate % 4 == 0) {
            rows.remove(2);
            Collections.reverse(rows);
        }
        return new Estimates(
                rows, List.of(new Estimates.Weights("main", "raked", 100, replicate % 2 == 0 ? Double.NaN : 80)));
    }

    @Override
    public Seed bootstrapSeed(int replicate) {
        return seed.at(replicate);
    }

    @Override
    public void writeNetwork(Path folder) {
        throw new UnsupportedOperationException("There is no network.");
    }
}
