package org.netmort.bench.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.netmort.demography.AgeRange;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.run.Replicate;
import org.netmort.study.testbed.Target;
import org.netmort.study.wording.Approach;

class RelativeErrorTest {
    private static Target target(String estimator, TargetDefinition quantity, Sex sex, int from, double truth) {
        RowKey key = new RowKey(estimator, "meal", "design", quantity, sex, new AgeRange(from, 60), null, null);
        return new Target(key, truth, truth, truth, null, "");
    }

    private static Replicate replicate(double first, double second) {
        return new Replicate(1, new double[] {first, 0, 0, 0, second, 0, 0, 0}, Map.of(1, "Empty."), List.of());
    }

    @Test
    void surveysAndNotRowsAreTheUnitsOfTheMonteCarloError() {
        List<Target> targets = List.of(
                target("a", TargetDefinition.DEATH_RATE, Sex.FEMALE, 15, 10),
                target("a", TargetDefinition.DEATH_RATE, Sex.MALE, 15, 100));
        RelativeError error =
                new RelativeError(targets.stream().map(Target::key).toList(), targets);
        // Mean squares of 0.01 and 0.25; mean errors of 0 and 0.4.
        List.of(replicate(11, 90), replicate(17, 110), replicate(50, Double.NaN))
                .forEach(error);
        assertThat(error.rmse().value()).isCloseTo(Math.sqrt(0.13), within(1e-12));
        assertThat(error.rmse().mcse()).isCloseTo(0.12 / (2 * Math.sqrt(0.13)), within(1e-12));
        assertThat(error.bias().value()).isCloseTo(0.2, within(1e-12));
        assertThat(List.of(error.surveys(), error.failed(), error.reason())).isEqualTo(List.of(2, 1, "Empty."));
    }

    @Test
    void rivalsAreJudgedOnlyOnRowsThatBothGive() {
        List<Yardstick> found = Yardstick.covering(List.of(
                target("counts", TargetDefinition.DEATHS, Sex.MALE, 15, 5),
                target("a", TargetDefinition.DEATH_RATE, Sex.MALE, 15, 1),
                target("a", TargetDefinition.DEATH_RATE, Sex.MALE, 45, 1),
                target("a", TargetDefinition.DEATH_RATE, Sex.FEMALE, 15, 0),
                target("b", TargetDefinition.DEATH_RATE, Sex.MALE, 45, 1),
                target("b", TargetDefinition.DEATH_RATE, Sex.FEMALE, 15, 0)));
        assertThat(found)
                .extracting(Yardstick::quantity)
                .containsExactly(TargetDefinition.DEATH_RATE, TargetDefinition.DEATHS);
        assertThat(found.get(0).approaches()).extracting(Approach::estimator).containsExactly("a", "b");
        assertThat(found.get(0).rows()).extracting(row -> row.ages().from()).containsExactly(45);
    }
}
