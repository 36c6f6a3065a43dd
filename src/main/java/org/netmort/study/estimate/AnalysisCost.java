package org.netmort.study.estimate;

import org.netmort.survey.Dataset;

/** Roughly what an analysis costs, from the measurements in docs/analyses.md. */
public record AnalysisCost(double seconds, double bytes) {
    private static final double START_SECONDS = 4;
    private static final double SECONDS_PER_ROW = 2.5e-5;
    private static final double SECONDS_PER_CLUSTER_DRAW = 3e-8;
    private static final double START_BYTES = 120e6;
    private static final double BYTES_PER_ROW = 1400;

    public static AnalysisCost of(LoadedAnalysis loaded, int estimates) {
        double resamples = loaded.analysis().methods().bootstrap();
        double rows = 0;
        double draws = 0;
        for (Dataset dataset : loaded.datasets()) {
            rows += dataset.survey().size();
            draws += resamples
                    * dataset.weightings().size()
                    * dataset.survey().design().stratumOfCluster().length;
        }
        return new AnalysisCost(
                START_SECONDS + SECONDS_PER_ROW * rows + SECONDS_PER_CLUSTER_DRAW * draws,
                START_BYTES + BYTES_PER_ROW * rows + Double.BYTES * resamples * estimates);
    }
}
