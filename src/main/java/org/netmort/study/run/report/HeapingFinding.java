package org.netmort.study.run.report;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.netmort.core.Numbers;
import org.netmort.survey.Diagnostics;

/**
 * Whether ages at death heap: a t test of the round ages, in a regression of the roots of the counts at ages 25 to 64.
 * Each five-year group has its own level, and all share a slope, because rates that step up at round ages in a young
 * population give an index near 112 with no heaping at all. The noise is the scatter of the single ages, so it includes
 * every repeated report of a death, from one cluster or from several.
 *
 * @param reports the reported deaths at ages 23 to 62
 * @param limit the index above which the test, at 2.5%, finds heaping
 */
record HeapingFinding(int reports, double index, double limit) {
    /** The United Nations calls ages "rough" from this value of Whipple's index on. */
    private static final double ROUGH = 125;

    private static final int FROM = 25;
    private static final int GROUPS = 8;
    private static final int AGES = 5 * GROUPS;
    private static final int TERMS = GROUPS + 2;
    private static final double T = new TDistribution(null, AGES - TERMS).inverseCumulativeProbability(0.975);
    /** The variance of the root of a count of independent reports. */
    private static final double LEAST_VARIANCE = 0.25;

    static HeapingFinding of(Diagnostics.Heaping heaping) {
        List<Integer> byAge = heaping.deathsByAge();
        IntUnaryOperator count = age -> age < byAge.size() ? byAge.get(age) : 0;
        double[] roots = new double[AGES];
        double[][] terms = new double[AGES][TERMS];
        for (int i = 0; i < AGES; i++) {
            roots[i] = Math.sqrt(count.applyAsInt(FROM + i));
            terms[i][0] = i % 5 == 0 ? 1 : 0;
            terms[i][1] = i % 5;
            terms[i][2 + i / 5] = 1;
        }
        OLSMultipleLinearRegression fit = new OLSMultipleLinearRegression();
        fit.setNoIntercept(true);
        fit.newSampleData(roots, terms);
        double error = Math.sqrt(Math.max(LEAST_VARIANCE, fit.estimateErrorVariance())
                * fit.estimateRegressionParametersVariance()[0][0]);
        double room = T * error - fit.estimateRegressionParameters()[0];

        int reports = IntStream.rangeClosed(23, 62).map(count).sum();
        int others = IntStream.rangeClosed(23, 62)
                .filter(age -> age % 5 != 0)
                .map(count)
                .sum();
        double round = IntStream.range(0, GROUPS)
                .mapToDouble(group -> Math.max(0, roots[5 * group] + room))
                .map(root -> root * root)
                .sum();
        double limit = others == 0 && room < 0 ? 100 : Math.max(100, 500 * round / (round + others));
        return new HeapingFinding(reports, heaping.whipple(), room < 0 ? limit : Math.max(limit, heaping.whipple()));
    }

    boolean isHeaped() {
        return index > limit;
    }

    String sentence() {
        String lead = "Whipple's index is " + Numbers.count(index) + " over the " + Numbers.count(reports)
                + " reported deaths at ages 23 to 62. It is 100 when no age is preferred, and 500 when all end in 0 or 5. ";
        if (isHeaped()) {
            return lead
                    + (index < ROUGH
                            ? "There is slight heaping."
                            : "Ages are heaped, or were given in groups. Heaping moves deaths across the bounds of age groups.");
        }
        return lead + "Chance, repeated reports of one death and the slope of deaths with age could give up to "
                + Numbers.count(limit) + " here, so "
                + (index < ROUGH ? "there is no sign of heaping." : "heaping is neither shown nor ruled out.");
    }
}
