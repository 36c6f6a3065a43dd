package org.netmort.survey.weighting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.netmort.core.compute.Seed;

class ExactSumsTest {
    @Test
    void sumsMatchExactArithmeticInEitherOrder() {
        UniformRandomProvider random = new Seed(1).stream();
        double[] terms = random.doubles(2000)
                .map(u -> Math.scalb(u - 0.5, random.nextInt(200) - 100))
                .toArray();
        ExactSums sums = new ExactSums(2);
        BigDecimal exact = BigDecimal.ZERO;
        for (int i = 0; i < terms.length; i++) {
            sums.add(0, terms[i]);
            sums.add(1, terms[terms.length - 1 - i]);
            exact = exact.add(new BigDecimal(terms[i]));
        }
        assertThat(sums.get(0))
                .isEqualTo(sums.get(1))
                .isCloseTo(exact.doubleValue(), within(Math.ulp(exact.doubleValue())));
    }

    @Test
    void cancellationLosesNothingAndInfinityIsUndefined() {
        ExactSums sums = new ExactSums(2);
        for (double term : new double[] {1e300, -0.1, -1e300}) {
            sums.add(0, term);
        }
        sums.add(1, Double.POSITIVE_INFINITY);
        assertThat(sums.get(0)).isEqualTo(-0.1);
        assertThat(sums.get(1)).isNaN();
    }
}
