package org.netmort.study.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class PerformanceSumsTest {
    private static final double NONE = Double.NaN;

    private static void is(MonteCarloMeasure measure, double value, double mcse) {
        assertThat(measure.value()).isCloseTo(value, within(1e-12));
        assertThat(measure.mcse()).isCloseTo(mcse, within(1e-12));
    }

    /** Estimates 1, 2 and 6 of a truth of 2: their variance is 7, and the squared errors are 1, 0 and 16. */
    @Test
    void matchesACaseWorkedOnPaper() {
        PerformanceSums tally = new PerformanceSums(1.5);
        tally.add(2, 4, 1, 1, 0, 2);
        tally.add(2, 4, 2, 2, 1, 3);
        tally.fail("No deaths.");
        tally.add(2, 4, 6, 2, 3, 8);
        Performance p = tally.performance();
        double third = Math.sqrt(2.0 / 27);
        assertThat(List.of(p.n(), p.failed(), p.intervals())).containsExactly(3, 1, 3);
        is(p.bias(), 1, Math.sqrt(7.0 / 3));
        is(p.relBias(), 0.5, Math.sqrt(7.0 / 3) / 2);
        is(p.empSe(), Math.sqrt(7), Math.sqrt(7) / 2);
        is(p.mse(), 17.0 / 3, Math.sqrt(241) / 3);
        is(p.rmse(), Math.sqrt(17.0 / 3), Math.sqrt(241) / 6 / Math.sqrt(17.0 / 3));
        is(p.modelSe(), Math.sqrt(3), Math.sqrt(3.0 / 36));
        is(p.coverage(), 2.0 / 3, third);
        is(p.estimandCoverage(), 1.0 / 3, third);
        is(p.width(), 3, 1);
        is(p.detection(), 2.0 / 3, third);
        is(p.intervalAbove(), 1.0 / 3, third);
        assertThat(p.falseAlarm()).isEqualTo(MonteCarloMeasure.NONE);
    }

    /** The errors are 1, 0 and 2, with a variance of 1, however far apart the estimates lie. */
    @Test
    void theErrorOfTheBiasIgnoresHowTheTruthVaries() {
        PerformanceSums tally = new PerformanceSums(NONE);
        tally.add(10, NONE, 11, NONE, NONE, NONE);
        tally.add(50, NONE, 50, NONE, NONE, NONE);
        tally.add(90, NONE, 92, NONE, NONE, NONE);
        is(tally.performance().bias(), 1, Math.sqrt(1.0 / 3));
    }

    @Test
    void whatIsMissingSpoilsNothingElse() {
        PerformanceSums tally = new PerformanceSums(1);
        tally.add(0, NONE, 0.5, NONE, NONE, NONE);
        tally.add(0, NONE, 1.5, NONE, NONE, NONE);
        Performance p = tally.performance();
        is(p.bias(), 1, 0.5);
        is(p.falseAlarm(), 0.5, Math.sqrt(0.125));
        assertThat(List.of(p.relBias(), p.modelSe(), p.coverage(), p.width(), p.detection()))
                .containsOnly(MonteCarloMeasure.NONE);
    }

    @Test
    void aLargeMeanCostsNoPrecision() {
        PerformanceSums tally = new PerformanceSums(NONE);
        for (int i = 1; i <= 3; i++) {
            tally.add(1e9, NONE, 1e9 + i, NONE, NONE, NONE);
        }
        assertThat(tally.performance().empSe().value()).isEqualTo(1);
    }

    @Test
    void reasonsThatAllDifferTakeBoundedRoom() {
        PerformanceSums tally = new PerformanceSums(NONE);
        for (int i = 0; i < 100; i++) {
            tally.fail("Reason " + i);
        }
        assertThat(tally.failures()).hasSize(5).startsWith(new ScoredRow.Failure("Other reasons.", 96));
        assertThat(tally.performance().mean()).isEqualTo(MonteCarloMeasure.NONE);
    }
}
