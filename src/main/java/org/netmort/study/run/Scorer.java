package org.netmort.study.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.netmort.core.Lists;
import org.netmort.study.scenario.Condition;
import org.netmort.study.testbed.Target;
import org.netmort.study.wording.RowKinds;
import org.netmort.survey.estimation.Estimates;

/** Turns a condition's replicates, given in order, into its results. */
public final class Scorer implements Consumer<Replicate> {
    private final Condition condition;
    private final Baseline baseline;
    private final List<Target> targets;
    private final List<PerformanceSums> tallies;
    private final Map<Sample, Sizes> sizes = new LinkedHashMap<>();

    private record Sample(String dataset, String weighting) {}

    private record Sizes(Moments respondents, Moments effective) {}

    public Scorer(Condition condition, Baseline baseline) {
        this.condition = condition;
        this.baseline = baseline;
        this.targets = baseline.census().targets();
        double threshold = condition.scenario().emergencyThreshold();
        this.tallies = Lists.mapped(
                targets, target -> new PerformanceSums(RowKinds.isCrude(target.key()) ? threshold : Double.NaN));
    }

    @Override
    public void accept(Replicate replicate) {
        for (int r = 0; r < tallies.size(); r++) {
            if (Double.isNaN(replicate.estimate(r))) {
                continue;
            }
            Target target = targets.get(r);
            tallies.get(r)
                    .add(
                            target.truth(),
                            target.estimand(),
                            replicate.estimate(r),
                            replicate.se(r),
                            replicate.lower(r),
                            replicate.upper(r));
        }
        replicate.failures().forEach((row, reason) -> tallies.get(row).fail(reason));
        for (Estimates.Weights weights : replicate.weights()) {
            Sizes own = sizes.computeIfAbsent(
                    new Sample(weights.dataset(), weights.weighting()),
                    sample -> new Sizes(new Moments(), new Moments()));
            own.respondents().add(weights.respondents());
            own.effective().add(weights.effectiveSize());
        }
    }

    public ConditionResult result() {
        List<ScoredRow> rows = IntStream.range(0, targets.size())
                .mapToObj(r -> new ScoredRow(
                        targets.get(r),
                        tallies.get(r).performance(),
                        tallies.get(r).failures()))
                .toList();
        List<ConditionResult.SampleSize> samples = new ArrayList<>();
        sizes.forEach((sample, own) -> samples.add(new ConditionResult.SampleSize(
                sample.dataset(),
                sample.weighting(),
                own.respondents().mean().value(),
                own.effective().mean(),
                own.respondents().count() - own.effective().count())));
        return new ConditionResult(condition, baseline.census(), rows, baseline.diagnostics(), List.copyOf(samples));
    }
}
