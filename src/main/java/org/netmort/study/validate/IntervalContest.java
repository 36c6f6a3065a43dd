package org.netmort.study.validate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.netmort.core.Lists;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.scenario.Scenario;

/** Every kind of interval on the same cluster samples. Only where deaths are many does theory say enough to check them. */
final class IntervalContest {
    /** Fewer than a row needs, since the check pools rows. */
    static final int JUDGED_SURVEYS = 800;

    static final int MEASURED_SURVEYS = 300;
    static final int RESAMPLES = 512;

    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
    private static final double Z = NORMAL.inverseCumulativeProbability(0.975);

    /** The two-sided coverage error for a total as skewed as a gamma variable, per unit of its relative variance. */
    private static final double SKEW_LOSS = 0.9;

    private final ValidationWorlds lab;
    private final Map<IntervalKind, List<RowCoverage>> rows = new EnumMap<>(IntervalKind.class);
    private final ChapterDraft draft;

    /** Every design that enters is in the tables. A judged one's rows with many deaths are also in the checks. */
    enum Entry {
        MEASURED,
        JUDGED
    }

    /** One design's surveys under each kind of interval. */
    private record Round(Coverage.Plan plan, Trial trial, Map<IntervalKind, List<SurveyOutcome.Rows>> surveys) {
        Coverage.Result result(IntervalKind kind) {
            return Coverage.Result.of(plan, trial, under(kind));
        }

        List<SurveyOutcome.Rows> under(IntervalKind kind) {
            return surveys.getOrDefault(kind, List.of());
        }
    }

    IntervalContest(ValidationWorlds lab, ChapterDraft draft) {
        this.lab = lab;
        this.draft = draft;
    }

    List<RowCoverage> rows(IntervalKind kind, CellSize size) {
        return size.among(rows.getOrDefault(kind, List.of()));
    }

    void enter(Coverage.Plan plan, Entry entry) {
        Round round = play(plan, entry == Entry.JUDGED ? JUDGED_SURVEYS : MEASURED_SURVEYS);
        if (entry != Entry.JUDGED) return;
        int[] strata = round.trial.answers().design().stratumOfCluster();
        double freedom =
                strata.length - (double) Arrays.stream(strata).distinct().count();
        // Normal quantiles where t's are due, read off a finite number of resamples.
        double least =
                (2 * new TDistribution(null, freedom).cumulativeProbability(Z) - 1) * (RESAMPLES - 1) / (RESAMPLES + 1);
        // The bootstrap draws with replacement, and the survey without.
        double most = 2 * NORMAL.cumulativeProbability(Z / Math.sqrt(1 - round.trial.villageShare(strata.length))) - 1;
        for (IntervalKind kind : IntervalKind.values()) {
            Coverage.Result result = round.result(kind);
            List<RowCoverage> large = CellSize.LARGE.among(result.rows());
            if (kind == IntervalKind.DEFAULT) {
                large.forEach(row ->
                        draft.compare("widths", Comparison.mean(result.label(row), widthRatios(round, row), 0.9, 1.1)));
                continue;
            }
            // The other quantities are made of the same reports, and would add no trials.
            List<RowCoverage> rates =
                    Lists.where(large, row -> row.key().quantity().equals(TargetDefinition.DEATH_RATE));
            double loss = SKEW_LOSS * Across.mean(rates, RowCoverage::variance);
            String label = plan.label() + ": " + kind.label() + ", " + rates.size() + " death rates";
            draft.compare("others", RowCoverage.pooled(label, rates, least - loss, most + loss));
        }
    }

    private Round play(Coverage.Plan plan, int surveys) {
        Round round = new Round(plan, lab.build(plan.world(), plan.set()), new EnumMap<>(IntervalKind.class));
        for (IntervalKind kind : IntervalKind.values()) {
            Scenario scenario = lab.scenario(plan.world(), plan.set(), kind.settings(RESAMPLES));
            round.surveys.put(kind, round.trial.rows(lab.scaled(surveys), scenario.methods()));
            rows.computeIfAbsent(kind, first -> new ArrayList<>())
                    .addAll(round.result(kind).rows());
        }
        return round;
    }

    private static double[] widthRatios(Round round, RowCoverage row) {
        ToDoubleFunction<SurveyOutcome.Rows> width =
                rows -> rows.get(row.key()).upper() - rows.get(row.key()).lower();
        return Published.ratios(
                Across.each(round.under(IntervalKind.DEFAULT), width),
                Across.each(round.under(IntervalKind.PERCENTILE), width));
    }
}
