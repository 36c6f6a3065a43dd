package org.netmort.study.validate;

/** The error of a ratio of two estimated totals, from their relative variances and covariance. */
record RatioTheory(double ofNumerator, double ofDenominator, double covariance) {
    /** The expansion is in powers of the denominator's relative variance, and is trusted only this far. */
    static final double MOST_VARIANCE = 0.05;

    boolean applies() {
        return ofDenominator <= MOST_VARIANCE;
    }

    double bias() {
        return ofDenominator - covariance;
    }

    /** The next term of the bias is three times the squared variance for a normal total, and less for a skewed one. */
    double biasRemainder() {
        return 3 * ofDenominator * ofDenominator;
    }

    double variance() {
        return ofNumerator + ofDenominator - 2 * covariance;
    }

    /** What the next two terms add to the mean squared error, as a share of it: this at most for normal totals, and less for skewed ones. */
    double varianceRemainder() {
        return (3 * ofDenominator + 6 * bias() * bias() / variance()) * (1 + 10 * ofDenominator);
    }
}
