package org.netmort.study.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.netmort.core.Numbers;
import org.netmort.demography.RowKey;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.wording.RowNames;

/** Whether the default 95% interval holds the estimand, row by row, in every design. */
final class Coverage {
    /** Enough for one row alone to fail at a true coverage of 90%. */
    static final int SURVEYS = 2800;

    /** The default interval needs only a standard error. Its noise at this number costs about 0.3 points of coverage. */
    static final int RESAMPLES = 128;

    static final double LEAST = 0.94;
    static final double MOST = 0.98;
    private static final int FEWEST_CLUSTERS = 12;

    static final String BY_AGE = """
        population: {size: 1000000}
        networks: {meal: {model: mixing, mean_degree: 108}, siblings: {model: siblings}}
        """;

    static final String CRUDE = """
        population: {demography: dr-congo, size: 400000, village_size: 400, regions: 3, household_size: 6.3, mortality: {scale: 1.85}}
        period: {recall_start: 2023-01-01, first_interview: 2023-03-01, last_interview: 2023-06-29}
        networks: {kin: {model: kin, nearby: village}, neighbours: {model: neighbours}}
        """;

    /** A design in a world. */
    record Plan(String label, String world, List<String> settings) {
        Plan(String label, String world, String... settings) {
            this(label, world, List.of(settings));
        }

        List<String> with(List<String> more) {
            return Stream.concat(settings.stream(), more.stream()).toList();
        }
    }

    static final Plan RWANDA = new Plan(
            "two-stage, 2,400 in 130 clusters",
            BY_AGE,
            "networks={meal: {model: mixing, mean_degree: 108}}",
            "survey={respondents: 2400, clusters: 130}",
            "estimators=[network-survival, scale-up]");
    static final Plan SMALL =
            new Plan("two-stage, 600 in 30 clusters", BY_AGE, "survey={respondents: 600, clusters: 30}");
    static final Plan SMART = households(600, 30);

    private static final List<Plan> PLANS = List.of(
            RWANDA,
            SMALL,
            new Plan("two-stage, 360 in 12 clusters", BY_AGE, "survey={respondents: 360, clusters: 12, strata: none}"),
            new Plan("simple, 500", BY_AGE, "survey={design: simple, respondents: 500}"),
            new Plan(
                    "stratified, 500, unequal",
                    BY_AGE,
                    "survey={design: stratified, respondents: 500, urban_oversampling: 3}"),
            households(200, 12),
            households(350, 25),
            SMART,
            households(900, 45),
            new Plan(
                    "quota, 500, raked",
                    CRUDE,
                    "survey={design: quota, respondents: 500, passing: {wealth: 0.4}}",
                    "weighting=[{method: raked, by: [sex, area, wealth]}]"));

    /** The rows of one design under one kind of interval. */
    record Result(Plan plan, List<RowCoverage> rows) {
        /** Each row that has an estimand, but for degrees. */
        static Result of(Plan plan, Trial trial, List<SurveyOutcome.Rows> surveys) {
            return new Result(
                    plan,
                    trial.targets().stream()
                            .filter(target ->
                                    target.key().quantity() != TargetDefinition.DEGREE && target.estimand() > 0)
                            .map(target -> RowCoverage.of(target, surveys))
                            .toList());
        }

        /** The rows of which the promise is made. */
        List<RowCoverage> judged() {
            return rows.stream().filter(Coverage::isPromised).toList();
        }

        String label(RowCoverage row) {
            RowKey key = row.key();
            return plan.label + ": " + key.estimator() + " " + key.quantity().label() + ", " + key.network() + ", "
                    + RowNames.group(key) + ", " + Numbers.count(row.deaths()) + " deaths";
        }
    }

    private Coverage() {}

    /** Fewer than 12 respondents cannot come from 12 clusters. A row with no figures is judged, and so fails. */
    static boolean isPromised(RowCoverage row) {
        boolean thin = row.respondents() > 0 && row.respondents() < FEWEST_CLUSTERS;
        return !thin && CellSize.of(row.deaths()) != CellSize.UNDER_FIVE;
    }

    private static Plan households(int households, int clusters) {
        String size = "households: " + households + ", clusters: " + clusters;
        return new Plan(
                "two-stage, " + households + " households in " + clusters + " clusters",
                CRUDE,
                "survey={" + size + ", household_survey: {" + size + "}}");
    }

    static Evidence examine(ValidationWorlds lab) {
        IntervalContest contest = new IntervalContest(lab);
        List<Result> results = new ArrayList<>();
        for (Plan plan : PLANS) {
            results.add(run(lab, plan));
            if (plan.equals(RWANDA)) {
                contest.judge(plan);
            } else if (plan.equals(SMALL) || plan.equals(SMART)) {
                contest.measure(plan);
            }
        }
        CoverageReport report = new CoverageReport(results, lab.scaled(SURVEYS), contest);
        return new Evidence(
                "Coverage of the intervals",
                Stream.concat(Stream.of(check(results)), contest.checks().stream())
                        .toList(),
                report.findings(),
                report::describe);
    }

    static Result run(ValidationWorlds lab, Plan plan) {
        Trial trial = lab.build(plan.world, plan.with(List.of("bootstrap=" + RESAMPLES)));
        return Result.of(plan, trial, trial.rows(lab.scaled(SURVEYS)));
    }

    static Check check(List<Result> results) {
        return new Check(
                "Coverage",
                "The default 95% interval holds the estimand 94 to 98% of the time, for each death rate, count and probability that rests on at least 5 deaths and 12 respondents, in surveys of 12 clusters or more.",
                "94 to 98%, give or take z binomial errors.",
                "An interval on a count cannot cover exactly 95%, and the default is built to err on the wide side. Each row is judged alone, so that sound rows cannot hide a bad one.",
                "a coverage",
                results.stream()
                        .flatMap(result -> result.judged().stream()
                                .map(row -> RowCoverage.pooled(result.label(row), List.of(row), LEAST, MOST)))
                        .toList());
    }
}
