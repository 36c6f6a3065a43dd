package org.netmort.world.population;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.FastMath;
import org.netmort.core.compute.RandomDraws;

/**
 * Ages at death under proportional hazards. The frail die first, which would lower the rates of the old, so the baseline is
 * solved at each age for the whole cohort's survival to be that of its rates.
 */
final class Lifespans {
    private static final int QUADRATURE_POINTS = 40;
    private static final double RAREST_SURVIVAL = 1e-12;

    // Log cumulative hazards from -12 to 3.4, which is past the rarest survival.
    private static final double[] KNOTS =
            IntStream.rangeClosed(-60, 17).mapToDouble(k -> k / 5.0).toArray();

    private final GaussIntegrator normal = new GaussIntegratorFactory().hermite(QUADRATURE_POINTS);
    private final RateHistory history;
    private final PopulationSpec spec;
    private final double[][][] cumulative;

    /** For a relative risk whose log is normal, times {@code sibship_mortality} in large families. */
    Lifespans(RateHistory history, PopulationSpec spec) {
        this.history = history;
        this.spec = spec;
        DoubleUnaryOperator baseline = history.changes ? interpolated() : this::solve;
        cumulative = IntStream.range(0, 2)
                .mapToObj(sex -> history.byCohort(cohort -> table(cohort, sex, baseline)))
                .toArray(double[][][]::new);
    }

    private static double[] table(Schedule cohort, int sex, DoubleUnaryOperator baseline) {
        double[] table = new double[Schedule.AGES + 1];
        double earlier = 1;
        for (int age = 1; age <= Schedule.AGES; age++) {
            double target = cohort.survival(sex, age);
            double before = table[age - 1];
            if (target < RAREST_SURVIVAL) {
                table[age] = 2 * before;
            } else {
                table[age] = target == earlier ? before : Math.max(before, baseline.applyAsDouble(target));
            }
            earlier = target;
        }
        return table;
    }

    /** A history has hundreds of cohorts, and one smooth curve serves them all. */
    private DoubleUnaryOperator interpolated() {
        double[] logs = new double[KNOTS.length];
        for (int k = 0; k < logs.length; k++) logs[k] = FastMath.log(solve(FastMath.exp(-FastMath.exp(KNOTS[k]))));
        UnivariateFunction spline = new SplineInterpolator().interpolate(KNOTS, logs);
        return survival -> {
            double log = FastMath.log(-FastMath.log(survival));
            return FastMath.exp(log < KNOTS[0] ? logs[0] + log - KNOTS[0] : spline.value(log));
        };
    }

    private double solve(double target) {
        double wealth = spec.wealth().effect();
        double frailty = spec.frailty().effect();
        double village = RandomDraws.logSd(spec.villageMortalityCv());
        double sd = Math.sqrt(wealth * wealth + frailty * frailty + village * village);
        double large = spec.largeFamilyBirths();
        return FastMath.exp(new BrentSolver(1e-14, 1e-12, 0)
                .solve(
                        500,
                        logHazard -> {
                            double survival = normal.integrate(x -> {
                                double hazard = FastMath.exp(logHazard + Math.sqrt(2) * sd * x);
                                return large * FastMath.exp(-hazard * spec.sibshipMortality())
                                        + (1 - large) * FastMath.exp(-hazard);
                            });
                            return survival / Math.sqrt(Math.PI) - Math.min(target, 1 - 1e-12);
                        },
                        -60,
                        60));
    }

    /** The baseline hazard along the life of somebody born on this day. */
    LifeLine of(int sex, int birth) {
        return history.line(cumulative[sex], history.time(birth));
    }
}
