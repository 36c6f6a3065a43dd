package org.netmort.survey.loglinear;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/** The limits of one model's total, from the multinomial profile likelihood of Cormack (1992). The upper is NaN if there is none. */
public record ProfileLikelihood(double lower, double upper) {
    private static final int MOST_FITS = 500;
    /** The search gives up at e to this power times the estimate. */
    private static final int FARTHEST = 10;

    /** For a model that has an estimate, and a quantile of the normal distribution. */
    public static ProfileLikelihood of(LogLinearFit fit, double z) {
        double listed = fit.listed();
        // Minus twice the log likelihood, against the log of one more than the unlisted deaths.
        UnivariateFunction misfit = x -> {
            double unlisted = FastMath.expm1(x);
            return fit.devianceWith(unlisted) + 2 * (factorialExcess(unlisted) - factorialExcess(listed + unlisted));
        };
        double guess = FastMath.log1p(fit.unlisted());
        UnivariatePointValuePair best = new BrentOptimizer(1e-6, 1e-6)
                .optimize(
                        new MaxEval(MOST_FITS),
                        new UnivariateObjectiveFunction(misfit),
                        GoalType.MINIMIZE,
                        new SearchInterval(0, guess + 1, guess));
        UnivariateFunction excess = x -> misfit.value(x) - best.getValue() - z * z;
        double top = best.getPoint();
        double lower = excess.value(0) <= 0 ? 0 : root(excess, 0, top);
        for (int reach = 1; reach <= FARTHEST; reach++) {
            if (excess.value(top + reach) > 0) {
                return new ProfileLikelihood(listed + lower, listed + root(excess, top + reach - 1, top + reach));
            }
        }
        return new ProfileLikelihood(listed + lower, Double.NaN);
    }

    private static double root(UnivariateFunction excess, double from, double to) {
        return FastMath.expm1(new BrentSolver(1e-8).solve(MOST_FITS, excess, from, to));
    }

    /** The log of n! less n log n − n, which is what a multinomial likelihood has beyond the Poisson deviance. */
    private static double factorialExcess(double n) {
        if (n > 1e4) {
            // Stirling's series, as the difference would lose its digits.
            return FastMath.log(2 * Math.PI * n) / 2 + 1 / (12 * n);
        }
        return n == 0 ? 0 : Gamma.logGamma(n + 1) - n * FastMath.log(n) + n;
    }
}
