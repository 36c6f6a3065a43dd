package org.netmort.study.plan;

import java.util.Arrays;
import java.util.List;
import org.netmort.study.scenario.PlanSpec;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.testbed.Census;

/**
 * The sizes that one search moves along, as whole steps.
 *
 * @param stride the interviews or households that a step adds
 * @param available the most of them that the population could hold
 */
record SampleSizeSteps(Kind kind, int stride, int first, int start, int available, int allowed) {
    private static final int UNCLUSTERED_STRIDE = 10;
    private static final int FEWEST_INTERVIEWS = 100;
    private static final double[] TAKES = {0.25, 0.5, 1, 2, 4};

    /** What a step adds: one cluster, one more in each cluster, or some interviews. */
    enum Kind {
        CLUSTERS,
        TAKE,
        INTERVIEWS
    }

    static List<SampleSizeSteps> of(SizedSurvey source, PlanSpec plan, Scenario scenario, Census.Totals people) {
        SurveySize written = source.written(scenario.survey(), people);
        int available =
                source.countsHouseholds() ? people.households() : source.isMain() ? people.onFrame() : people.alive();
        int regions = scenario.population().regions();
        if (written.clusters() == 0) {
            return List.of(of(
                    Kind.INTERVIEWS,
                    UNCLUSTERED_STRIDE,
                    steps(Math.max(FEWEST_INTERVIEWS, 4 * regions), UNCLUSTERED_STRIDE),
                    written,
                    available,
                    plan));
        }
        // A cluster holds at least one whole household.
        int leastTake = source.countsHouseholds() ? 2 : (int) Math.ceil(1.2 * people.onFrame() / people.households());
        if (!plan.clusters().isEmpty()) {
            return plan.clusters().stream()
                    .map(clusters -> of(Kind.TAKE, clusters, leastTake, written, available, plan))
                    .toList();
        }
        int strata = !source.isMain()
                ? 1
                : switch (scenario.survey().strata()) {
                    case REGION_URBAN -> 2 * regions;
                    case REGION -> regions;
                    default -> 2;
                };
        double own = Math.max(leastTake, (double) written.units() / written.clusters());
        List<Integer> takes = !plan.perCluster().isEmpty()
                ? plan.perCluster()
                : Arrays.stream(plan.costs().cluster() > 0 ? TAKES : new double[] {1})
                        .mapToObj(times -> (int) Math.round(times * own))
                        .filter(take -> take >= leastTake)
                        .distinct()
                        .toList();
        return takes.stream()
                .map(take ->
                        of(Kind.CLUSTERS, take, Math.max(plan.minClusters(), 2 * strata), written, available, plan))
                .toList();
    }

    private static SampleSizeSteps of(
            Kind kind, int stride, int first, SurveySize written, int available, PlanSpec plan) {
        return new SampleSizeSteps(kind, stride, first, steps(written.units(), stride), available, plan.maxSize());
    }

    private static int steps(int units, int stride) {
        return (units + stride - 1) / stride;
    }

    int last() {
        return Math.min(Math.min(available, allowed) / stride, kind == Kind.CLUSTERS ? 100_000 : Integer.MAX_VALUE);
    }

    SurveySize size(int step) {
        return new SurveySize(
                step * stride,
                switch (kind) {
                    case CLUSTERS -> step;
                    case TAKE -> stride;
                    case INTERVIEWS -> 0;
                });
    }
}
