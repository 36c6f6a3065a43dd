package org.netmort.estimation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmort.compute.Seed;
import org.netmort.survey.Design;
import org.netmort.weighting.WeightingException;
import org.netmort.weighting.Weights;

/** The totals of every resample under one weighting, which is refitted in each. Resamples go in blocks, to bound memory. */
final class Bootstrap {
    private static final int LONGEST_BLOCK = 512;
    private static final int SHORTEST_BLOCK = 16;
    private static final int NUMBERS_IN_BLOCK = 4 << 20;

    private final Weights weights;
    private final int resamples;
    private final Seed seed;
    private final ClusterDraws draws;
    private final ClusterTotals.Layout layout;
    private String firstFailure = "";

    Bootstrap(Design design, Weights weights, int resamples, Seed seed) {
        this.weights = weights;
        this.resamples = resamples;
        this.seed = seed;
        draws = new ClusterDraws(design, seed.at("sample"));
        layout = ClusterTotals.Layout.of(design, weights.cells(), weights::cell, weights::starting);
    }

    int degreesOfFreedom() {
        return draws.degreesOfFreedom();
    }

    ClusterTotals.Builder builder(Columns columns) {
        return new ClusterTotals.Builder(layout, columns.width());
    }

    /** Why the weights could not be refitted, in the first resample where they could not; else empty. */
    String firstFailure() {
        return firstFailure;
    }

    /** For each table, its totals by column and resample. They are NaN where the refit failed. */
    List<double[][]> run(List<ClusterTotals> tables) {
        Refit refit = weights.isFitted() ? new Refit() : null;
        int height = draws.clusters() + (refit == null ? 0 : refit.height());
        int block = Math.min(resamples, Math.max(SHORTEST_BLOCK, Math.min(LONGEST_BLOCK, NUMBERS_IN_BLOCK / height)));
        List<double[][]> results = tables.stream()
                .map(table -> new double[table.width()][resamples])
                .toList();
        double[][] times = new double[draws.clusters()][block];
        double[] out = new double[block];
        for (int done = 0; done < resamples; done += block) {
            int count = Math.min(block, resamples - done);
            draws.next(times, count);
            double[][] adjustment = refit == null ? null : refit.next(times, count);
            for (int t = 0; t < tables.size(); t++) {
                for (int column = 0; column < tables.get(t).width(); column++) {
                    if (adjustment == null) {
                        tables.get(t).resample(column, times, out);
                    } else {
                        tables.get(t).resample(column, times, adjustment, out);
                    }
                    System.arraycopy(out, 0, results.get(t)[column], done, count);
                }
            }
        }
        return results;
    }

    /** Fits the weights to each resample's table of cells, resampling the reference sample too. */
    private final class Refit {
        private final int cells = weights.cells();
        private final ClusterTotals sample = layout.weightsByCell(cells);
        private final @Nullable Reference reference;
        private double[][] referenceTimes = new double[0][];

        Refit() {
            Design design = weights.reference();
            reference = design == null
                    ? null
                    : new Reference(
                            new ClusterDraws(design, seed.at("reference")),
                            ClusterTotals.Layout.of(
                                            design, cells, weights::referenceCell, row -> Weights.expected(design, row))
                                    .weightsByCell(cells));
        }

        int height() {
            return 3 * cells + (reference == null ? 0 : reference.draws().clusters());
        }

        double[][] next(double[][] times, int count) {
            int block = times[0].length;
            double[][] ours = byCell(sample, times);
            double[][] theirs = null;
            if (reference != null) {
                if (referenceTimes.length == 0) {
                    referenceTimes = new double[reference.draws().clusters()][block];
                }
                reference.draws().next(referenceTimes, count);
                theirs = byCell(reference.totals(), referenceTimes);
            }
            double[] targets = weights.outside();
            for (int r = 0; r < count; r++) {
                double[] factors = fit(slice(ours, r), theirs == null ? targets : slice(theirs, r));
                for (int cell = 0; cell < cells; cell++) {
                    ours[cell][r] = factors[cell];
                }
            }
            return ours;
        }

        private double[] fit(double[] ours, double[] theirs) {
            try {
                return weights.refit(ours, theirs);
            } catch (WeightingException e) {
                if (firstFailure.isEmpty()) {
                    firstFailure = String.valueOf(e.getMessage());
                }
                Arrays.fill(ours, Double.NaN);
                return ours;
            }
        }

        private double[][] byCell(ClusterTotals table, double[][] times) {
            double[][] totals = new double[cells][times[0].length];
            for (int cell = 0; cell < cells; cell++) {
                table.resample(cell, times, totals[cell]);
            }
            return totals;
        }

        private double[] slice(double[][] totals, int r) {
            double[] slice = new double[cells];
            for (int cell = 0; cell < cells; cell++) {
                slice[cell] = totals[cell][r];
            }
            return slice;
        }
    }

    private record Reference(ClusterDraws draws, ClusterTotals totals) {}
}
