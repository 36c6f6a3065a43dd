package org.netmort.world.population;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.FastMath;

/**
 * Ages at death under proportional hazards. The frail die first, which would lower the rates of the old, so the baseline is
 * solved at each age for the whole cohort's survival to be the schedule's.
 */
final class Lifespans {
    /** The share of births to the more fertile half of women. */
    static final double LARGE_FAMILY_BIRTHS = 2.0 / 3;

    private static final int QUADRATURE_POINTS = 40;
    private static final double RAREST_SURVIVAL = 1e-12;

    private final double[][] cumulative = new double[2][Schedule.AGES + 1];

    /** For a relative risk whose log is normal with this deviation, times {@code largeFamilyRisk} in large families. */
    Lifespans(Schedule schedule, double logRiskSd, double largeFamilyRisk) {
        GaussIntegrator normal = new GaussIntegratorFactory().hermite(QUADRATURE_POINTS);
        for (int sex = 0; sex < 2; sex++) {
            for (int age = 1; age <= Schedule.AGES; age++) {
                double target = schedule.survival(sex, age);
                double before = cumulative[sex][age - 1];
                if (target == schedule.survival(sex, age - 1)) {
                    cumulative[sex][age] = before;
                } else if (target < RAREST_SURVIVAL) {
                    cumulative[sex][age] = 2 * before;
                } else {
                    cumulative[sex][age] = Math.max(before, solve(normal, logRiskSd, largeFamilyRisk, target));
                }
            }
        }
    }

    private static double solve(GaussIntegrator normal, double sd, double largeFamilyRisk, double target) {
        return FastMath.exp(new BrentSolver(1e-14, 1e-12, 0)
                .solve(
                        500,
                        logHazard -> {
                            double survival = normal.integrate(x -> {
                                double hazard = FastMath.exp(logHazard + Math.sqrt(2) * sd * x);
                                return LARGE_FAMILY_BIRTHS * FastMath.exp(-hazard * largeFamilyRisk)
                                        + (1 - LARGE_FAMILY_BIRTHS) * FastMath.exp(-hazard);
                            });
                            return survival / Math.sqrt(Math.PI) - Math.min(target, 1 - 1e-12);
                        },
                        -60,
                        60));
    }

    /** The baseline hazard that builds up by an exact age. */
    double hazardBy(int sex, double age) {
        double[] table = cumulative[sex];
        int year = Math.min((int) age, Schedule.AGES - 1);
        return table[year] + (table[year + 1] - table[year]) * (age - year);
    }

    /** The exact age by which this much baseline hazard has built up. */
    double ageAt(int sex, double hazard) {
        double[] table = cumulative[sex];
        int year = 0;
        for (int step = 64; step > 0; step >>= 1) {
            if (year + step < Schedule.AGES && table[year + step] <= hazard) {
                year += step;
            }
        }
        return Math.min(year + (hazard - table[year]) / (table[year + 1] - table[year]), BirthCurve.YEARS - 1);
    }
}
