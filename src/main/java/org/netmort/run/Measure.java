package org.netmort.run;

/** A performance measure and its Monte Carlo standard error. Either is NaN where it cannot be had. */
public record Measure(double value, double mcse) {
    public static final Measure NONE = new Measure(Double.NaN, Double.NaN);

    public static Measure share(long hits, long of) {
        double p = (double) hits / of;
        return new Measure(p, Math.sqrt(p * (1 - p) / of));
    }
}
