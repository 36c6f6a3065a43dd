package org.netmort.survey.estimation;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/** One quantile of the gamma distributions of scale 1. Every row of every survey needs two, so a general solver is too slow. */
final class GammaQuantile {
    /** From this shape on, the expansion alone is right to eight digits. */
    private static final double LARGE_SHAPE = 100;
    /** Newton's error is about the square of its last step. */
    private static final double LAST_STEP = 1e-5;

    private final double logShare;
    private final double z;

    /** The quantile with this share of the distribution below it. */
    GammaQuantile(double share) {
        logShare = FastMath.log(share);
        z = Math.sqrt(2) * Erf.erfInv(2 * share - 1);
    }

    /** The same quantile of the standard normal distribution. */
    double normal() {
        return z;
    }

    double at(double shape) {
        if (shape >= LARGE_SHAPE) return cornishFisher(shape);
        double logGamma = Gamma.logGamma(shape);
        // The share below x is at most x^shape / shape!, and is that when x is tiny.
        double x = FastMath.exp((logShare + logGamma + FastMath.log(shape)) / shape);
        if (x < 1e-12) return x;
        if (shape >= 1) x = Math.max(x, cornishFisher(shape));
        // The log of the share is concave in log x, so Newton's method converges from any start.
        double step;
        do {
            double logBelow = FastMath.log(Gamma.regularizedGammaP(shape, x));
            step = (logShare - logBelow) * FastMath.exp(logBelow + logGamma + x - shape * FastMath.log(x));
            x *= FastMath.exp(step);
        } while (Math.abs(step) > LAST_STEP);
        return x;
    }

    private double cornishFisher(double shape) {
        double root = Math.sqrt(shape);
        double z2 = z * z;
        return shape
                + z * root
                + (z2 - 1) / 3
                + z * (z2 - 7) / (36 * root)
                - (z2 * (3 * z2 + 7) - 16) / (810 * shape)
                + z * (z2 * (9 * z2 + 256) - 433) / (38_880 * shape * root);
    }
}
