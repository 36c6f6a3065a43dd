package org.netmort.study.plan;

import org.apache.commons.math3.distribution.TDistribution;
import org.netmort.demography.Days;

/**
 * The sample size of the SMART method: persons = t² × rate × 10,000 × design effect / (precision² × days).
 *
 * @param rate per 10,000 person-days
 * @param precision half the interval's width
 */
record SmartFormula(
        double t,
        double rate,
        double precision,
        double designEffect,
        double days,
        double householdSize,
        double nonResponse) {
    private static final int DEGREES_OF_FREEDOM = 29;

    /** Student's t for 30 clusters, to three decimals: SMART's 2.045 at 95%. */
    static double t(double confidence) {
        return Math.round(1000
                        * new TDistribution(null, DEGREES_OF_FREEDOM)
                                .inverseCumulativeProbability((1 + confidence) / 2))
                / 1000.0;
    }

    double persons() {
        return t * t * rate * Days.CDR_UNIT * designEffect / (precision * precision * days);
    }

    /** The households to interview, not rounded. */
    double interviewed() {
        return persons() / householdSize;
    }

    /** The households to visit. */
    double households() {
        return toVisit(interviewed());
    }

    double toVisit(double interviewed) {
        return Math.ceil(interviewed / (1 - nonResponse) - 1e-9);
    }
}
