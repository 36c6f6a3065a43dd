package org.netmort.bench.peers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.netmort.bench.peers.SpeedRatio.Goal;

class SpeedRatioTest {
    private static SpeedRatio ratio(List<Double> ours, List<Double> theirs, Goal goal, double target) {
        return new SpeedRatio(PeerComparison.PLAIN, "", ours, "", theirs, goal, target, "");
    }

    @Test
    void eachRoundIsSetAgainstItsOwnOtherSide() {
        SpeedRatio found =
                ratio(List.of(1.0, 2.0, 4.0, 8.0, 1.0), List.of(30.0, 20.0, 100.0, 160.0, 5.0), Goal.FASTER, 20);
        assertThat(List.of(found.lowest(), found.ratio(), found.highest())).containsExactly(5.0, 20.0, 30.0);
        assertThat(List.of(found.value(), found.other())).containsExactly(2.0, 30.0);
        assertThat(found.isMet()).isTrue();
    }

    @Test
    void theMedianIsJudgedAndNotTheBestRound() {
        SpeedRatio found = ratio(List.of(8.0, 12.0, 13.0, 20.0), List.of(1.0, 1.0, 1.0, 1.0), Goal.TIME, 12);
        assertThat(found.ratio()).isEqualTo(12.5);
        assertThat(found.isMet()).isFalse();
    }
}
