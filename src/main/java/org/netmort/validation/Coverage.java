package org.netmort.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netmort.demography.RowKey;
import org.netmort.methods.Methods;
import org.netmort.scenario.SurveySpec;
import org.netmort.study.Target;

/** Whether 95% intervals hold the estimand, by estimator, design, size of cell and kind of interval. */
final class Coverage {
    private static final int REPLICATES = 500;
    private static final List<IntervalKind> ALL = List.of(IntervalKind.values());
    private static final List<IntervalKind> PLAIN = List.of(IntervalKind.PERCENTILE, IntervalKind.LOG_T);

    static final String BY_AGE = """
        population: {size: 1000000}
        networks: {meal: {model: mixing, mean_degree: 108}, siblings: {model: siblings}}
        """;

    private static final String CRUDE = """
        population: {demography: dr-congo, size: 400000, village_size: 400, regions: 3, household_size: 6.3, mortality: {scale: 1.85}}
        period: {recall_start: 2023-01-01, first_interview: 2023-03-01, last_interview: 2023-06-29}
        networks: {kin: {model: kin, nearby: village}, neighbours: {model: neighbours}}
        """;

    /** A design in a world, and the intervals that are tried on its surveys. */
    record Plan(String label, String world, List<String> settings, List<IntervalKind> kinds) {}

    // Resampling individuals costs far more than resampling clusters, so those designs take fewer resamples.
    private static final List<Plan> PLANS = List.of(
            new Plan(
                    "two-stage, 2,400 in 130 clusters",
                    BY_AGE,
                    List.of("survey={respondents: 2400, clusters: 130}"),
                    ALL),
            new Plan("two-stage, 600 in 30 clusters", BY_AGE, List.of("survey={respondents: 600, clusters: 30}"), ALL),
            new Plan(
                    "simple, 1,000",
                    BY_AGE,
                    List.of("survey={design: simple, respondents: 1000}", "bootstrap=300"),
                    PLAIN),
            new Plan(
                    "stratified, 1,000, unequal",
                    BY_AGE,
                    List.of("survey={design: stratified, respondents: 1000, urban_oversampling: 3}", "bootstrap=300"),
                    PLAIN),
            new Plan(
                    "two-stage, 600 households in 30 clusters",
                    CRUDE,
                    List.of(
                            "survey={households: 600, clusters: 30, household_survey: {households: 600, clusters: 30}}"),
                    ALL),
            new Plan(
                    "quota, 1,000, raked",
                    CRUDE,
                    List.of(
                            "survey={design: quota, respondents: 1000, passing: {wealth: 0.4}}",
                            "weighting=[{method: raked, by: [sex, area, wealth]}]",
                            "bootstrap=300"),
                    PLAIN));

    /** The rows of one design under one kind of interval. */
    record Result(Plan plan, IntervalKind kind, List<RowCoverage> rows) {
        Map<String, List<RowCoverage>> byEstimator() {
            return rows.stream()
                    .collect(Collectors.groupingBy(
                            row -> row.key().estimator(), LinkedHashMap::new, Collectors.toList()));
        }
    }

    private Coverage() {}

    static Evidence examine(Lab lab) {
        return examine(lab, PLANS);
    }

    static Evidence examine(Lab lab, List<Plan> plans) {
        List<Result> results =
                plans.stream().flatMap(plan -> run(lab, plan).stream()).toList();
        List<Comparison> comparisons = new ArrayList<>();
        for (Result result : results) {
            result.byEstimator().forEach((estimator, rows) -> {
                for (CellSize size : CellSize.values()) {
                    List<RowCoverage> own = size.among(rows);
                    if (own.isEmpty()) {
                        continue;
                    }
                    comparisons.add(RowCoverage.pooled(
                            estimator + ", " + result.plan.label + ", " + result.kind.label() + ", " + size.label
                                    + " deaths",
                            own));
                }
            });
        }
        Check check = new Check(
                "Coverage",
                "95% intervals hold the estimand as often as theory says, for each estimator, design, size of cell and kind of interval.",
                "95%, less or more by the known errors of bootstrap intervals, give or take z Monte Carlo errors.",
                "Percentile intervals use normal quantiles where t's are due, and B resamples lose 2/(B + 1) of the coverage. Sampling a share f of the villages can overstate the variance by 1/(1 - f). Skewness moves coverage by up to 0.9 times the estimate's relative variance, if it is that of a gamma variable. That last term is wide in the smallest cells, where a pass means as expected, not 95%.",
                comparisons);
        CoverageReport report = new CoverageReport(results, lab.scaled(REPLICATES));
        return new Evidence("Coverage of the intervals", List.of(check), report.findings(), report::describe);
    }

    private static List<Result> run(Lab lab, Plan plan) {
        Trial trial = lab.build(plan.world, plan.settings);
        RowCoverage.Allowance allowance = allowance(trial);
        List<Target> targets = trial.targets().stream()
                .filter(target -> isJudged(target.key()) && target.estimand() > 0)
                .toList();
        List<Result> results = new ArrayList<>();
        for (IntervalKind kind : plan.kinds) {
            Methods methods = lab.scenario(
                            plan.world,
                            Stream.concat(plan.settings.stream(), kind.settings().stream())
                                    .toList())
                    .methods();
            List<Outcome.Rows> surveys = trial.rows(lab.scaled(REPLICATES), methods);
            results.add(new Result(
                    plan,
                    kind,
                    targets.stream()
                            .map(target -> RowCoverage.of(target, surveys, allowance))
                            .toList()));
        }
        return results;
    }

    /** Rates, 45q15 and scale-up's total: what a study would publish. */
    private static boolean isJudged(RowKey key) {
        return switch (key.quantity()) {
            case DEATH_RATE, Q45_15, CDR -> true;
            case DEATHS -> key.sex() == null;
            case DEGREE, Q35_15 -> false;
        };
    }

    private static RowCoverage.Allowance allowance(Trial trial) {
        int[] strata = trial.testbed().draw(1).get(0).survey().design().stratumOfCluster();
        boolean clustered = trial.scenario().survey().design() == SurveySpec.Kind.TWO_STAGE;
        return new RowCoverage.Allowance(
                strata.length - (int) Arrays.stream(strata).distinct().count(),
                trial.scenario().methods().bootstrap(),
                clustered
                        ? trial.villageShare(strata.length)
                        : (double) strata.length
                                / trial.testbed().census().people().onFrame());
    }
}
