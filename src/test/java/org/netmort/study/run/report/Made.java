package org.netmort.study.run.report;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Cell;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.run.ConditionResult;
import org.netmort.study.run.MonteCarloMeasure;
import org.netmort.study.run.Performance;
import org.netmort.study.run.PerformanceSums;
import org.netmort.study.run.RunResult;
import org.netmort.study.run.ScoredRow;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.study.testbed.Census;
import org.netmort.study.testbed.Target;
import org.netmort.world.truth.BiasParts;
import org.netmort.world.truth.Factors;

/** Results that are made to order, so that a test knows what each sentence must say. */
final class Made {
    static final int SURVEYS = 400;
    private final ScenarioFile file;
    private final Map<Integer, List<ScoredRow>> rows = new HashMap<>();
    private final List<Factors> factors = new ArrayList<>();
    private int condition = 1;

    Made(String yaml) {
        file = ScenarioFile.parse(yaml.isEmpty() ? "seed: 1" : yaml);
    }

    static RowKey q45(String estimator, String network, Sex sex) {
        return new RowKey(estimator, network, "design", TargetDefinition.Q45_15, sex, new AgeRange(15, 60), null, null);
    }

    static RowKey women() {
        return q45("network-survival", "meal", Sex.FEMALE);
    }

    static RowKey men() {
        return q45("network-survival", "meal", Sex.MALE);
    }

    static RowKey cdr(String estimator, String network, @Nullable YearMonth month) {
        return new RowKey(estimator, network, "design", TargetDefinition.CDR, null, AgeRange.ALL, null, month);
    }

    /** One row. Its estimates lie {@code sd} above and below their mean in turn. */
    static final class Row {
        private final RowKey key;
        private final double truth;
        private double estimand;
        private double mean;
        private double sd;
        private int surveys = SURVEYS;
        private double ofTruth = Double.NaN;
        private double ofEstimand = Double.NaN;
        private int failed;
        private String reason = "";
        private @Nullable BiasParts parts;
        private @Nullable Random random;

        Row(RowKey key, double truth, double estimand, double sd) {
            this.key = key;
            this.truth = truth;
            this.estimand = estimand;
            this.mean = estimand;
            this.sd = sd;
        }

        Row mean(double value) {
            mean = value;
            return this;
        }

        Row surveys(int count) {
            surveys = count;
            return this;
        }

        Row covers(double truthShare, double estimandShare) {
            ofTruth = truthShare;
            ofEstimand = estimandShare;
            return this;
        }

        Row fails(int count, String why) {
            failed = count;
            reason = why;
            return this;
        }

        /** Draws normal estimates in place of the regular ones, each with its exact 95% interval. */
        Row drawn(Random from) {
            random = from;
            return this;
        }

        Row parts(BiasParts given) {
            parts = given;
            return this;
        }

        ScoredRow scored() {
            PerformanceSums tally = new PerformanceSums(key.quantity() == TargetDefinition.CDR ? 1 : Double.NaN);
            for (int i = 0; i < surveys; i++) {
                double estimate = mean + sd * (random == null ? 1 - 2 * (i % 2) : random.nextGaussian());
                double reach = random == null ? Double.NaN : MonteCarlo.Z * sd;
                tally.add(truth, estimand, estimate, Double.NaN, estimate - reach, estimate + reach);
            }
            for (int i = 0; i < failed; i++) {
                tally.fail(reason);
            }
            Performance p = tally.performance();
            return new ScoredRow(
                    new Target(
                            key,
                            truth,
                            estimand,
                            estimand,
                            parts == null ? new BiasParts(1, 1, 1, estimand / truth, 1, Double.NaN, Double.NaN) : parts,
                            ""),
                    random != null
                            ? p
                            : new Performance(
                                    p.n(),
                                    p.failed(),
                                    Double.isNaN(ofTruth) ? 0 : surveys,
                                    p.mean(),
                                    p.bias(),
                                    p.relBias(),
                                    p.empSe(),
                                    p.mse(),
                                    p.modelSe(),
                                    share(ofTruth),
                                    p.rmse(),
                                    share(ofEstimand),
                                    p.width(),
                                    p.detection(),
                                    p.falseAlarm(),
                                    p.intervalAbove()),
                    tally.failures());
        }

        private MonteCarloMeasure share(double p) {
            return new MonteCarloMeasure(p, Math.sqrt(p * (1 - p) / surveys));
        }
    }

    Made in(int number) {
        condition = number;
        return this;
    }

    Made add(Row... added) {
        Stream.of(added)
                .forEach(row ->
                        rows.computeIfAbsent(condition, c -> new ArrayList<>()).add(row.scored()));
        return this;
    }

    /** A cell of women with a true rate of deaths in 10,000 years, and the row that its factors give. */
    Made cell(AgeRange ages, int deaths, double delta, double tau, double eta) {
        Factors cell = new Factors(
                "meal", new Cell(Sex.FEMALE, ages), deaths, 10_000, delta, tau, eta, 1, 1, 1, 1, 0, 0, 0, 1, 1);
        factors.add(cell);
        return add(new Row(
                new RowKey(
                        "network-survival",
                        "meal",
                        "design",
                        TargetDefinition.DEATH_RATE,
                        Sex.FEMALE,
                        ages,
                        null,
                        null),
                deaths / 1e4,
                deaths / 1e4 * cell.rateRatio(),
                1e-4));
    }

    RunResult result() {
        List<ConditionResult.SampleSize> sizes =
                List.of(size("survey", 4000), size("sibling-survey", 10_000), size("household-survey", 900));
        return new RunResult(
                file,
                file.conditions().stream()
                        .map(each -> {
                            List<ScoredRow> own = rows.getOrDefault(each.number(), List.of());
                            return new ConditionResult(
                                    each,
                                    new Census(
                                            new Census.Totals(1_000_000, 600_000, 7000, 200_000, 1400, 0.2, 0, 0),
                                            List.of(),
                                            factors,
                                            own.stream().map(ScoredRow::target).toList(),
                                            List.of()),
                                    own,
                                    List.of(),
                                    sizes);
                        })
                        .toList());
    }

    private static ConditionResult.SampleSize size(String dataset, int interviews) {
        return new ConditionResult.SampleSize(dataset, "design", interviews, new MonteCarloMeasure(interviews, 0), 0);
    }

    String finding() {
        return String.join("\n", RunReport.finding(RunOutline.of(result())));
    }

    String html() {
        return RunReport.of(result()).html();
    }
}
