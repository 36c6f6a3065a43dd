package org.netmort.study.twin;

import java.util.List;
import org.netmort.survey.files.ScenarioDraft;
import org.netmort.survey.statistics.Cause;

/**
 * A cause and the value that the fit has given it.
 *
 * @param usual the value that it is pulled toward
 * @param evidence the share of the value that comes from the survey, and not from that
 * @param statistics the names of those that bear on it
 */
public record FittedKey(Cause cause, double usual, double value, double evidence, List<String> statistics) {
    /**
     * What one statistic says of a cause, on the cause's scale.
     *
     * @param change how far the cause must move for simulated surveys to match it
     * @param noise how far chance in one survey would move that
     */
    record Reading(String statistic, double change, double noise) {}

    static FittedKey unfitted(Cause cause, double usual) {
        return new FittedKey(cause, usual, bounded(cause, cause.scale().of(usual)), 0, List.of());
    }

    /** The mean of the usual value and of what each statistic asks for, weighted by their precisions. */
    FittedKey given(List<Reading> readings) {
        Cause.Scale scale = cause.scale();
        double prior = 1 / (cause.doubt() * cause.doubt());
        double precision = prior;
        double sum = prior * scale.of(usual);
        for (Reading reading : readings) {
            // A statistic that never varies is as good as known.
            double weight = 1 / Math.max(1e-8, reading.noise * reading.noise);
            precision += weight;
            sum += weight * (scale.of(value) + reading.change);
        }
        List<String> names = readings.stream().map(Reading::statistic).toList();
        return new FittedKey(cause, usual, bounded(cause, sum / precision), 1 - prior / precision, names);
    }

    private static double bounded(Cause cause, double scaled) {
        Cause.Scale scale = cause.scale();
        double within = Math.max(scale.of(cause.least()), Math.min(scale.of(cause.most()), scaled));
        double value = scale.value(within);
        return scale == Cause.Scale.LOG_OF_COUNT ? value : ScenarioDraft.rounded(Math.rint(100 * value) / 100);
    }

    String key() {
        return cause.key();
    }

    /** One that is 0 unless a survey shows otherwise, and is 0, need not be written. */
    boolean isWritten() {
        return value != 0 || usual != 0;
    }

    /** Whether it would have gone further, were that believable or possible. */
    boolean isAtLimit() {
        return value >= cause.most();
    }

    boolean isMostlyUsual() {
        return evidence < 0.5;
    }
}
