package org.netmort.world.truth;

import org.netmort.demography.Cell;

/**
 * The factors of the bias identity in one cell of one network, each measured by a census from its own definition. One that
 * is not defined, as when a cell has no deaths or nobody on the frame, is NaN.
 *
 * @param k3 as k1, for the cell's indicator. It cancels in the death rate, but not in the degree or the deaths
 */
public record Factors(
        String network,
        Cell cell,
        int deaths,
        double personYears,
        double delta,
        double tau,
        double eta,
        double c1,
        double c2,
        double c3,
        double c4,
        double k1,
        double k2,
        double k3,
        double exposureRatio,
        double frameSizeRatio) {

    /** The estimand of network-survival's death rate over its truth. */
    public double rateRatio() {
        return reportRatio() * c1 / (c2 * c3) * exposureRatio / c4 / (1 + k2) / frameSizeRatio;
    }

    /** The same for the degree. */
    public double degreeRatio() {
        return c2 * c3 / c1 * frameSizeRatio * (1 + k2) / (1 + k3);
    }

    /** The same for the number of deaths. */
    public double deathsRatio() {
        return reportRatio() * frameSizeRatio / degreeRatio();
    }

    // With no report at all eta and k1 are 0/0, and the estimand is plainly 0.
    private double reportRatio() {
        return Double.isNaN(eta) ? 0 : delta * tau / eta * (1 + k1);
    }
}
