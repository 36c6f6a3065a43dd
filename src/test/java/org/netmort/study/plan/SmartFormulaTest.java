package org.netmort.study.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class SmartFormulaTest {
    @Test
    void theWorkedExampleGives590Households() {
        SmartFormula formula = new SmartFormula(SmartFormula.t(0.95), 0.9, 0.4, 1.5, 90, 7, 0.05);
        assertThat(formula.t()).isEqualTo(2.045);
        // On paper: 4.182025 × 9,000 × 1.5 / (0.16 × 90).
        assertThat(formula.persons()).isCloseTo(3920.648, within(0.001));
        assertThat(formula.households()).isEqualTo(590);
    }

    @Test
    void aWholeNumberOfVisitsIsNotRoundedUpAgain() {
        assertThat(new SmartFormula(2, 1, 1, 1, 1, 1, 0.3).toVisit(21)).isEqualTo(30);
    }

    @Test
    void eachGoalGivesTheFormulaAHalfWidth() {
        assertThat(new Goal(Goal.Kind.WIDTH, 0.8, Double.NaN, 0.95, false).margin(0.9))
                .isEqualTo(0.4);
        assertThat(new Goal(Goal.Kind.RELATIVE_WIDTH, 0.5, Double.NaN, 0.95, false).margin(2))
                .isEqualTo(0.5);
        assertThat(new Goal(Goal.Kind.POWER, 1, 0.8, 0.95, false).margin(2))
                .isCloseTo(1.959964 / (1.959964 + 0.841621), within(1e-6));
    }
}
