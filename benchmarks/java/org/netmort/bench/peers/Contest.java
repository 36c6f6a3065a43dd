package org.netmort.bench.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.netmort.bench.peers.Contender.Task;
import org.netmort.bench.peers.SpeedRatio.Goal;
import org.netmort.core.Numbers;

/** Runs comparisons. Work that several of them share is done once. */
public final class Contest {
    private static final int NATION = 10_700_000;
    private static final int SURVEYS = 10_000;
    private static final double MOST_BYTES = 4e9;
    /** Peak memory moves a little with the timing of garbage collections. */
    private static final double SAME_MEMORY = 1.1;

    private static final int SMOKE_DIVISOR = 20;

    private final Peers peers;
    private final Path scratch;
    private final boolean smoke;
    private final Clock clock;
    private final Map<Task, Path> timed = new EnumMap<>(Task.class);
    private final Map<Job, Cost> costs = new HashMap<>();

    /** A whole run of rwanda-national. */
    private record Job(int people, int replicates, int cores) {}

    private record Cost(double seconds, double bytes) {}

    public Contest(String rscript, Path scratch, boolean smoke) {
        peers = new Peers(rscript);
        this.scratch = scratch.toAbsolutePath();
        this.smoke = smoke;
        clock = smoke ? Clock.ONCE : Clock.WARM;
    }

    /** Checks that R can run these, and returns its versions; empty if none of them needs it. */
    public Optional<String> peerVersions(List<PeerComparison> chosen) throws IOException {
        if (chosen.stream().noneMatch(PeerComparison::needsR)) {
            return Optional.empty();
        }
        return Optional.of(peers.versions(
                chosen.stream()
                        .map(PeerComparison::library)
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .toList(),
                folder()));
    }

    /** How the times were taken, a sentence to a line. */
    public List<String> method() {
        if (smoke) {
            return List.of("Each ran once, small and with no warm-up: these figures measure nothing.");
        }
        return List.of(
                "survey, plain, ties and ipw: each side warms up for " + clock.warmUpSeconds()
                        + " s, then the median of " + clock.batches() + " batches is taken.",
                "The others run once, cold. netmort's time there includes starting Java and writing the report.",
                "A ratio is shown only if both sides' answers agree. " + Processes.limit());
    }

    public List<SpeedRatio> run(PeerComparison comparison) throws IOException {
        return switch (comparison) {
            case SURVEY -> List.of(race(comparison, "one survey", Task.RWANDA, "R survey", "survey.R", 250));
            case PLAIN -> List.of(race(comparison, "one survey", Task.RWANDA, "plain R", "plain.R", 12));
            case TIES ->
                List.of(race(comparison, "ties of " + people(size(Task.TIES)), Task.TIES, "igraph", "sbm.R", 15));
            case NATIONAL -> national();
            case IPW -> List.of(race(comparison, "one quota survey", Task.CONGO, "R glm", "glm.R", 100));
            case CORES -> List.of(cores());
            case PEOPLE -> List.of(morePeople());
            case REPLICATES -> moreReplicates();
        };
    }

    private SpeedRatio race(
            PeerComparison comparison, String work, Task task, String peer, String script, double target)
            throws IOException {
        Path folder = timed.get(task);
        if (folder == null) {
            folder = folder();
            Processes.netmort(
                    folder,
                    1,
                    Stream.concat(Stream.of(task.name(), Integer.toString(size(task))), clock.words().stream())
                            .toList());
            timed.put(task, folder);
        }
        double theirs = peers.seconds(script, clock, folder);
        return new SpeedRatio(
                comparison,
                work,
                Processes.number(folder.resolve(Contender.SECONDS)),
                peer,
                theirs,
                Goal.FASTER,
                target,
                AgreedValue.disagreement(folder).orElse(""));
    }

    /** The people behind a task. A survey's own size does not depend on them. */
    private int size(Task task) {
        return task == Task.TIES ? scaled(100_000) : 500_000;
    }

    private List<SpeedRatio> national() throws IOException {
        Cost ours = cost(nation(2));
        Path folder = folder();
        int people = scaled(1_000_000);
        new TieWork(people).write(folder);
        double theirs = peers.seconds("sbm.R", Clock.ONCE, folder);
        return List.of(
                new SpeedRatio(
                        PeerComparison.NATIONAL,
                        people(scaled(NATION)),
                        ours.seconds,
                        "igraph, " + people(people),
                        theirs,
                        Goal.FASTER,
                        1,
                        AgreedValue.disagreement(folder).orElse("")),
                new SpeedRatio(
                        PeerComparison.NATIONAL,
                        "its peak memory",
                        ours.bytes,
                        "the limit",
                        MOST_BYTES,
                        Goal.MEMORY,
                        1,
                        ""));
    }

    private SpeedRatio cores() throws IOException {
        boolean possible = Runtime.getRuntime().availableProcessors() >= 2;
        return new SpeedRatio(
                PeerComparison.CORES,
                "two cores",
                possible ? cost(nation(2)).seconds : Double.NaN,
                "one core",
                possible ? cost(nation(1)).seconds : Double.NaN,
                Goal.FASTER,
                1.6,
                "");
    }

    /** Few replicates, so that they do not hide the cost of people. */
    private SpeedRatio morePeople() throws IOException {
        int few = scaled(NATION / 10);
        return new SpeedRatio(
                PeerComparison.PEOPLE,
                people(10 * few),
                cost(new Job(10 * few, 100, 2)).seconds,
                people(few),
                cost(new Job(few, 100, 2)).seconds,
                Goal.TIME,
                12,
                "");
    }

    /** Few people, so that they do not hide the cost of replicates. */
    private List<SpeedRatio> moreReplicates() throws IOException {
        int few = scaled(SURVEYS / 2);
        Cost small = cost(new Job(NATION / 100, few, 2));
        Cost large = cost(new Job(NATION / 100, 10 * few, 2));
        String against = Numbers.count(few) + " replicates";
        return List.of(
                new SpeedRatio(
                        PeerComparison.REPLICATES,
                        Numbers.count(10L * few) + " replicates",
                        large.seconds,
                        against,
                        small.seconds,
                        Goal.TIME,
                        12,
                        ""),
                new SpeedRatio(
                        PeerComparison.REPLICATES,
                        "their peak memory",
                        large.bytes,
                        against,
                        small.bytes,
                        Goal.MEMORY,
                        SAME_MEMORY,
                        ""));
    }

    private Job nation(int cores) {
        return new Job(scaled(NATION), scaled(SURVEYS), cores);
    }

    private Cost cost(Job job) throws IOException {
        Cost cost = costs.get(job);
        if (cost == null) {
            Path folder = folder();
            double seconds = Processes.netmort(
                    folder,
                    job.cores,
                    List.of(
                            "run",
                            "rwanda-national",
                            "--set",
                            "population.size=" + job.people,
                            "--set",
                            "replicates=" + job.replicates,
                            "--threads",
                            Integer.toString(job.cores),
                            "--out",
                            "results",
                            "--quiet"));
            cost = new Cost(seconds, Processes.number(folder.resolve(Contender.PEAK)));
            costs.put(job, cost);
        }
        return cost;
    }

    private int scaled(int size) {
        return smoke ? size / SMOKE_DIVISOR : size;
    }

    private static String people(int count) {
        return Numbers.count(count) + " people";
    }

    private Path folder() throws IOException {
        return Files.createTempDirectory(scratch, "step");
    }
}
