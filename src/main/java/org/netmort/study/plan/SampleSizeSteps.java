package org.netmort.study.plan;

import static org.netmort.core.Lists.mapped;

import java.util.Arrays;
import java.util.List;
import org.netmort.sampling.SampleRequest;
import org.netmort.sampling.SurveySpec;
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

    /** What a step adds: one cluster, one more in each cluster, or some interviews or whole villages. */
    enum Kind {
        CLUSTERS,
        TAKE,
        INTERVIEWS
    }

    static List<SampleSizeSteps> of(SizedSurvey source, PlanSpec plan, Scenario scenario, Census.Totals people) {
        SampleRequest written = source.written();
        int regions = scenario.population().regions();
        if (written.countsVillages()) {
            return List.of(of(Kind.INTERVIEWS, 1, plan.minClusters(), source, plan));
        }
        if (written.clusters() == 0) {
            int first = steps(Math.max(FEWEST_INTERVIEWS, 4 * regions), UNCLUSTERED_STRIDE);
            return List.of(of(Kind.INTERVIEWS, UNCLUSTERED_STRIDE, first, source, plan));
        }
        // A cluster holds at least one whole household.
        int leastTake = written.countsHouseholds() ? 2 : (int) Math.ceil(1.2 * people.onFrame() / people.households());
        if (!plan.clusters().isEmpty()) {
            return mapped(plan.clusters(), clusters -> of(Kind.TAKE, clusters, leastTake, source, plan));
        }
        SurveySpec.Strata asked = written.selection().strata();
        int strata = source.isMain() || asked != SurveySpec.Strata.AUTO ? asked.needed(regions) : 1;
        double own = Math.max(leastTake, (double) written.units() / written.clusters());
        List<Integer> takes = !plan.perCluster().isEmpty()
                ? plan.perCluster()
                : Arrays.stream(plan.costs().cluster() > 0 ? TAKES : new double[] {1})
                        .mapToObj(times -> (int) Math.round(times * own))
                        .filter(take -> take >= leastTake)
                        .distinct()
                        .toList();
        return mapped(takes, take -> of(Kind.CLUSTERS, take, Math.max(plan.minClusters(), 2 * strata), source, plan));
    }

    private static SampleSizeSteps of(Kind kind, int stride, int first, SizedSurvey source, PlanSpec plan) {
        int start = steps(source.written().units(), stride);
        return new SampleSizeSteps(kind, stride, first, start, source.available(), plan.maxSize());
    }

    private static int steps(int units, int stride) {
        return (units + stride - 1) / stride;
    }

    int last() {
        return Math.min(Math.min(available, allowed) / stride, kind == Kind.CLUSTERS ? 100_000 : Integer.MAX_VALUE);
    }

    SizedSurvey.Size size(int step) {
        return new SizedSurvey.Size(step * stride, kind == Kind.CLUSTERS ? step : kind == Kind.TAKE ? stride : 0);
    }
}
