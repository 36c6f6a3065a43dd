package org.netmort.bench.peers;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.netmort.bench.peers.SpeedRatio.Goal;

/**
 * One ratio to be measured.
 *
 * @param theirs empty where there is no other side
 * @param fixed what then stands for the other's figure: a limit, or NaN if this machine cannot measure it
 */
record Matchup(
        PeerComparison comparison,
        String work,
        Entrant ours,
        String against,
        Optional<Entrant> theirs,
        double fixed,
        Goal goal,
        double target) {
    Matchup(
            PeerComparison comparison,
            String work,
            Entrant ours,
            String against,
            Entrant theirs,
            Goal goal,
            double target) {
        this(comparison, work, ours, against, Optional.of(theirs), Double.NaN, goal, target);
    }

    SpeedRatio judge(Map<Entrant, List<Side.Cost>> costs, Map<Entrant, Side> sides) {
        List<Double> values = figures(costs, ours);
        return new SpeedRatio(
                comparison,
                work,
                values,
                against,
                theirs.map(entrant -> figures(costs, entrant)).orElse(Collections.nCopies(values.size(), fixed)),
                goal,
                target,
                theirs.map(sides::get).map(Side::disagreement).orElse(""));
    }

    private List<Double> figures(Map<Entrant, List<Side.Cost>> costs, Entrant entrant) {
        return Objects.requireNonNull(costs.get(entrant)).stream()
                .map(cost -> goal == Goal.MEMORY ? cost.bytes() : cost.seconds())
                .toList();
    }
}
