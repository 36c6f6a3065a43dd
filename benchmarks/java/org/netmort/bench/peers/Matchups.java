package org.netmort.bench.peers;

import java.util.List;
import java.util.Optional;
import org.netmort.bench.peers.Contender.Task;
import org.netmort.bench.peers.Entrant.Repeated;
import org.netmort.bench.peers.Entrant.Script;
import org.netmort.bench.peers.Entrant.WholeRun;
import org.netmort.bench.peers.SpeedRatio.Goal;
import org.netmort.core.Numbers;

/** The sizes, sides and targets of each comparison. */
record Matchups(boolean smoke) {
    private static final int NATION = 10_700_000;
    private static final int SURVEYS = 10_000;
    private static final double MOST_BYTES = 2.5e9;
    /** Peak memory moves a little with the timing of garbage collections. */
    private static final double SAME_MEMORY = 1.1;

    private static final int SMOKE_DIVISOR = 20;
    /** A survey's own size does not depend on them. */
    private static final int SURVEYED_PEOPLE = 500_000;

    List<Matchup> of(PeerComparison comparison) {
        return switch (comparison) {
            case SURVEY -> race(comparison, "one survey", "R survey", onSurvey("survey.R", Task.RWANDA, 0.8), 250);
            case PLAIN -> race(comparison, "one survey", "plain R", onSurvey("plain.R", Task.RWANDA, 0.01), 20);
            case TIES -> {
                int people = scaled(100_000);
                Script igraph = new Script("sbm.R", Task.TIES, people, !smoke, 3.7);
                yield race(comparison, "ties of " + people(people), "igraph", igraph, 25);
            }
            case NATIONAL -> national();
            case IPW -> race(comparison, "one quota survey", "R glm", onSurvey("glm.R", Task.CONGO, 15), 100);
            case CORES -> List.of(cores());
            case PEOPLE -> List.of(morePeople());
            case REPLICATES -> moreReplicates();
        };
    }

    private Script onSurvey(String file, Task task, double usualSeconds) {
        return new Script(file, task, SURVEYED_PEOPLE, !smoke, usualSeconds);
    }

    private static List<Matchup> race(
            PeerComparison comparison, String work, String peer, Script theirs, double target) {
        Entrant ours = new Repeated(theirs.task(), theirs.people(), theirs.warm());
        return List.of(new Matchup(comparison, work, ours, peer, theirs, Goal.FASTER, target));
    }

    private List<Matchup> national() {
        int people = scaled(1_000_000);
        Script igraph = new Script("sbm.R", Task.TIES, people, false, 37);
        return List.of(
                new Matchup(
                        PeerComparison.NATIONAL,
                        people(scaled(NATION)),
                        nation(2),
                        "igraph, " + people(people),
                        igraph,
                        Goal.FASTER,
                        1),
                new Matchup(
                        PeerComparison.NATIONAL,
                        "its peak memory",
                        nation(2),
                        "the limit",
                        Optional.empty(),
                        MOST_BYTES,
                        Goal.MEMORY,
                        1));
    }

    private Matchup cores() {
        Optional<Entrant> one =
                Runtime.getRuntime().availableProcessors() >= 2 ? Optional.of(nation(1)) : Optional.empty();
        return new Matchup(PeerComparison.CORES, "two cores", nation(2), "one core", one, Double.NaN, Goal.FASTER, 1.7);
    }

    /** Few replicates, so that they do not hide the cost of people. */
    private Matchup morePeople() {
        int few = smoke ? 53_500 : 500_000;
        return new Matchup(
                PeerComparison.PEOPLE,
                people(10 * few),
                new WholeRun(10 * few, 100, 2),
                people(few),
                new WholeRun(few, 100, 2),
                Goal.TIME,
                12);
    }

    /** Few people, so that they do not hide the cost of replicates. */
    private List<Matchup> moreReplicates() {
        int few = scaled(3000);
        Entrant small = new WholeRun(NATION / 100, few, 2);
        Entrant large = new WholeRun(NATION / 100, 10 * few, 2);
        String against = Numbers.count(few) + " replicates";
        return List.of(
                new Matchup(
                        PeerComparison.REPLICATES,
                        Numbers.count(10L * few) + " replicates",
                        large,
                        against,
                        small,
                        Goal.TIME,
                        12),
                new Matchup(
                        PeerComparison.REPLICATES,
                        "their peak memory",
                        large,
                        against,
                        small,
                        Goal.MEMORY,
                        SAME_MEMORY));
    }

    private Entrant nation(int cores) {
        return new WholeRun(scaled(NATION), scaled(SURVEYS), cores);
    }

    private int scaled(int size) {
        return smoke ? size / SMOKE_DIVISOR : size;
    }

    private static String people(int count) {
        return Numbers.count(count) + " people";
    }
}
