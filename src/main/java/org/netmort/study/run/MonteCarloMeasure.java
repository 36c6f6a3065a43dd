package org.netmort.study.run;

/** A performance measure and its Monte Carlo standard error. Either is NaN where it cannot be had. */
public record MonteCarloMeasure(double value, double mcse) {
    public static final MonteCarloMeasure NONE = new MonteCarloMeasure(Double.NaN, Double.NaN);

    public static MonteCarloMeasure share(long hits, long of) {
        double p = (double) hits / of;
        return new MonteCarloMeasure(p, Math.sqrt(p * (1 - p) / of));
    }
}
