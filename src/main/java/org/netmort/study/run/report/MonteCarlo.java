package org.netmort.study.run.report;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.netmort.study.run.MonteCarloMeasure;

/** What a finite number of surveys can show. Each judgement is wrong by chance at most one time in twenty. */
final class MonteCarlo {
    static final double Z = 1.96;
    /** A relative bias below this prints as 0.0%. */
    static final double NEGLIGIBLE = 0.0005;

    static final double ALPHA = 0.05;
    /** Coverage this close to nominal is usable, even when many surveys show that it is short. */
    private static final double SLIGHT = 0.03;

    private static final Map<List<Integer>, Double> CRITICAL = new ConcurrentHashMap<>();

    private MonteCarlo() {}

    /** How coverage compares with the nominal level. */
    enum Cover {
        UNKNOWN,
        HOLDS,
        ABOVE,
        SLIGHTLY_SHORT,
        SHORT;

        boolean isShort() {
            return this == SHORT || this == SLIGHTLY_SHORT;
        }
    }

    /** Half the 95% Monte Carlo interval of a mean over n surveys, widened by Bonferroni's rule for several comparisons. */
    static double margin(MonteCarloMeasure measure, int n, int comparisons) {
        if (n < 2) {
            return Double.NaN;
        }
        return measure.mcse()
                * CRITICAL.computeIfAbsent(
                        List.of(n, comparisons),
                        key -> new TDistribution(null, n - 1.0)
                                .inverseCumulativeProbability(1 - ALPHA / 2 / comparisons));
    }

    static boolean exceeds(double value, double margin) {
        return Math.abs(value) > Math.max(margin, NEGLIGIBLE);
    }

    static boolean isJudged(ResultLine line) {
        return ofTruth(line, 1) != Cover.UNKNOWN;
    }

    static boolean isBiased(ResultLine line, int comparisons) {
        return exceeds(line.bias(), margin(line.performance().relBias(), line.surveys(), comparisons));
    }

    static Cover ofTruth(ResultLine line, int comparisons) {
        return cover(line, line.coverage(), comparisons);
    }

    static Cover ofEstimand(ResultLine line, int comparisons) {
        return cover(line, line.estimandCoverage(), comparisons);
    }

    /** By the exact binomial test, since the standard error of an observed 0% or 100% is zero. */
    private static Cover cover(ResultLine line, double share, int comparisons) {
        int n = line.performance().intervals();
        if (n < 2
                || Double.isNaN(share)
                || (line.standardError() == 0
                        && line.condition().scenario().survey().sampling().invitesEverybody())) {
            return Cover.UNKNOWN;
        }
        BinomialDistribution chance = new BinomialDistribution(null, n, line.nominal());
        int hits = (int) Math.round(share * n);
        double tail = ALPHA / 2 / comparisons;
        if (chance.cumulativeProbability(hits) < tail) {
            return line.nominal() - share <= SLIGHT + 1e-9 ? Cover.SLIGHTLY_SHORT : Cover.SHORT;
        }
        return 1 - chance.cumulativeProbability(hits - 1) < tail ? Cover.ABOVE : Cover.HOLDS;
    }

    /** The ends of the range in which the observed coverage of sound intervals falls 95 times in 100. */
    static double[] soundCoverage(int n, double nominal) {
        BinomialDistribution chance = new BinomialDistribution(null, n, nominal);
        return new double[] {
            chance.inverseCumulativeProbability(ALPHA / 2) / (double) n,
            chance.inverseCumulativeProbability(1 - ALPHA / 2) / (double) n
        };
    }
}
