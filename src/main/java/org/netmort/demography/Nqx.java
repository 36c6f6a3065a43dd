package org.netmort.demography;

import java.util.function.IntToDoubleFunction;

/** How death rates become a probability of dying between two ages. */
public enum Nqx {
    /** 1 - exp(-sum of years x rate): exact when the rate is constant within each group. */
    EXPONENTIAL,
    /** 5qx = 5m / (1 + 2.4m) for each five years, as DHS reports have it. */
    DHS;

    /** What {@code years} at this rate add to the cumulative hazard. */
    public double hazard(double rate, int years) {
        if (this == EXPONENTIAL) return years * rate;
        return -years / 5.0 * Math.log1p(-Math.min(1, 5 * rate / (1 + 2.4 * rate)));
    }

    /** The probability of dying over {@code span} for one sex, given each cell's rate; NaN if the cells start too late. */
    public double probability(Cells cells, Sex sex, AgeRange span, IntToDoubleFunction rateOfCell) {
        double hazard = 0;
        int covered = 0;
        for (int c = 0; c < cells.size(); c++) {
            int years = cells.get(c).sex() == sex ? cells.get(c).ages().overlap(span) : 0;
            if (years > 0) hazard += hazard(rateOfCell.applyAsDouble(c), years);
            covered += years;
        }
        return covered == span.to() - span.from() ? -Math.expm1(-hazard) : Double.NaN;
    }
}
