package org.netmort.core.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class ScaleTest {
    private static List<String> labels(Axis axis, Double... values) {
        return Scale.covering(axis, List.of(values), 8).ticks().stream()
                .map(Scale.Tick::label)
                .toList();
    }

    @Test
    void ticksAreRound() {
        assertThat(labels(Axis.linear(""), 0.0, 0.3))
                .containsExactly("0.00", "0.05", "0.10", "0.15", "0.20", "0.25", "0.30");
        assertThat(labels(Axis.linear("").including(0), 3900.0))
                .containsExactly("0", "1,000", "2,000", "3,000", "4,000");
        assertThat(labels(Axis.percent(""), -0.2, 0.2)).containsExactly("−20%", "−10%", "0%", "10%", "20%");
    }

    @Test
    void logTicksSuitTheRange() {
        assertThat(labels(Axis.log(""), 0.001, 0.02, 0.0)).containsExactly("0.001", "0.002", "0.005", "0.01", "0.02");
        assertThat(labels(Axis.log(""), 1.0, 1e5)).containsExactly("1", "10", "100", "1,000", "10,000", "100,000");
        assertThat(labels(Axis.log(""), 30.0, 34.0)).containsExactly("30", "31", "32", "33", "34");
    }

    @Test
    void anEndThatCannotBeShownRunsToItsOwnEdge() {
        Scale log = Scale.covering(Axis.log(""), List.of(1.0, 10.0), 8);
        assertThat(List.of(log.reach(-1), log.reach(0), log.reach(Double.POSITIVE_INFINITY)))
                .containsExactly(0.0, 0.0, 1.0);
        assertThat(log.reach(Double.NaN)).isNaN();
        Scale downward = Scale.ofCategories("", List.of("a", "b"), true);
        assertThat(downward.share(0)).isEqualTo(0.75);
        assertThat(downward.reach(Double.NEGATIVE_INFINITY)).isEqualTo(1);
    }

    @Test
    void roundingErrorIsNotMagnified() {
        Scale scale = Scale.covering(Axis.linear(""), List.of(1.0, 1 + 1e-14), 8);
        assertThat(scale.share(1)).isCloseTo(0.5, within(1e-9));
    }

    @Test
    void anyRangeHasDistinctLabelsOnTheAxis() {
        for (Axis axis : List.of(Axis.linear(""), Axis.percent(""), Axis.log(""))) {
            for (double low = 1e-10; low < 1e13; low *= 37) {
                for (double ratio : new double[] {1, 1.001, 1.3, 4, 9, 30, 1e3, 1e9, 1e30}) {
                    Scale scale = Scale.covering(axis, List.of(low, low * ratio), 8);
                    assertThat(scale.ticks())
                            .extracting(Scale.Tick::label)
                            .hasSizeBetween(2, 10)
                            .doesNotHaveDuplicates();
                    assertThat(scale.ticks()).allMatch(tick -> Math.abs(scale.share(tick.value()) - 0.5) < 0.5001);
                }
            }
        }
    }
}
