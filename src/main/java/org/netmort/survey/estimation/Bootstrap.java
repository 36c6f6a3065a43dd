package org.netmort.survey.estimation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmort.core.compute.Seed;
import org.netmort.survey.Design;
import org.netmort.survey.weighting.Refitting;
import org.netmort.survey.weighting.Weights;

/** The totals of every resample under one weighting, which is refitted in each. Resamples go in blocks, to bound memory. */
final class Bootstrap {
    private static final int LONGEST_BLOCK = 256;
    private static final int SHORTEST_BLOCK = 32;
    /** About what a processor core caches. */
    private static final int NUMBERS_IN_BLOCK = 1 << 18;

    private final Design design;
    private final Weights weights;
    private final int resamples;
    private final Seed seed;
    private final ClusterTotals.Layout layout;
    private String firstFailure = "";

    Bootstrap(Design design, Weights weights, int resamples, Seed seed) {
        this.design = design;
        this.weights = weights;
        this.resamples = resamples;
        this.seed = seed;
        layout = ClusterTotals.Layout.of(design, weights.cells(), weights::cell, weights::starting);
    }

    ClusterTotals emptyTable(RespondentColumns columns) {
        return new ClusterTotals(layout, columns.width());
    }

    /** Why the weights could not be refitted, in the first resample where they could not; else empty. */
    String firstFailure() {
        return firstFailure;
    }

    /** For each table, its totals by column and resample. They are NaN where the refit failed. */
    List<double[][]> run(List<ClusterTotals> tables) {
        int block = block();
        ClusterDraws draws = new ClusterDraws(design, seed.at("sample"), block);
        Refit refit = weights.isFitted() ? new Refit(block) : null;
        List<double[][]> results = tables.stream()
                .map(table -> new double[table.width()][resamples])
                .toList();

        for (int done = 0; done < resamples; done += block) {
            int count = Math.min(block, resamples - done);
            double[][] times = draws.next();
            double[][] adjustment = refit == null ? null : refit.next(times, count);
            for (int t = 0; t < tables.size(); t++) {
                tables.get(t).resample(times, adjustment, results.get(t), done);
            }
        }
        return results;
    }

    /** A power of two, which vectorised loops take with no remainder. */
    private int block() {
        Design reference = weights.reference();
        int height = design.stratumOfCluster().length
                + 2 * weights.cells()
                + (reference == null ? 0 : reference.stratumOfCluster().length);
        int longest = Math.max(SHORTEST_BLOCK, Math.min(LONGEST_BLOCK, NUMBERS_IN_BLOCK / height));
        return Math.min(resamples, Integer.highestOneBit(longest));
    }

    /** Fits the weights to each resample's table of cells, resampling the reference sample too. */
    private final class Refit {
        private final CellTotals sample = new CellTotals(layout);
        private final Refitting refitting;
        private final @Nullable Reference reference;

        Refit(int block) {
            refitting = weights.refitting(block);
            Design outside = weights.reference();
            reference = outside == null
                    ? null
                    : new Reference(
                            new ClusterDraws(outside, seed.at("reference"), block),
                            new CellTotals(ClusterTotals.Layout.of(
                                    outside,
                                    weights.cells(),
                                    weights::referenceCell,
                                    row -> Weights.expected(outside, row))));
        }

        /** Each cell's adjustment in the first {@code count} resamples of a block. */
        double[][] next(double[][] times, int count) {
            sample.resample(times, refitting.sample());
            if (reference != null) {
                reference.table().resample(reference.draws().next(), refitting.outside());
            }
            double[][] adjustments = refitting.fit(count);
            firstFailure = refitting.firstFailure();
            return adjustments;
        }
    }

    private record Reference(ClusterDraws draws, CellTotals table) {}
}
