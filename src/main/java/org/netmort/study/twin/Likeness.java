package org.netmort.study.twin;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * A statistic of the survey beside those of simulated surveys. A number that cannot be had is NaN.
 *
 * @param simulated its mean over the simulated surveys that could give it
 * @param low with {@code high}, the range of the middle 95% of them
 */
public record Likeness(
        String statistic, boolean fitted, double survey, double simulated, double sd, double low, double high) {
    static Likeness of(String statistic, boolean fitted, double survey, double[] simulated) {
        DescriptiveStatistics all = new DescriptiveStatistics(
                Arrays.stream(simulated).filter(Double::isFinite).toArray());
        return new Likeness(
                statistic,
                fitted,
                survey,
                all.getMean(),
                all.getStandardDeviation(),
                all.getPercentile(2.5),
                all.getPercentile(97.5));
    }

    /** Simulated over real; NaN unless both are positive. */
    public double ratio() {
        return survey > 0 && simulated > 0 ? simulated / survey : Double.NaN;
    }

    /** Whether the survey could pass for a simulated one. A design hardly varies, so a small gap is allowed beside. */
    boolean isInRange() {
        return (survey >= low && survey <= high) || Math.abs(survey - simulated) <= 0.05 * Math.abs(survey);
    }
}
