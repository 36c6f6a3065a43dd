package org.netmort.bench.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs comparisons in rounds, in which the sides take turns. Comparisons with the same netmort side share its turns. */
public final class Contest {
    private final List<PeerComparison> chosen;
    private final List<Matchup> matchups;
    private final Peers peers;
    private final Path scratch;
    private final int rounds;
    private final boolean smoke;

    public Contest(List<PeerComparison> chosen, int rounds, boolean smoke, String rscript, Path scratch) {
        this.chosen = chosen;
        matchups = chosen.stream()
                .flatMap(comparison -> new Matchups(smoke).of(comparison).stream())
                .toList();
        peers = new Peers(rscript);
        this.scratch = scratch.toAbsolutePath();
        this.rounds = rounds;
        this.smoke = smoke;
    }

    /** Checks that R can run them, and returns its versions; empty if none of them needs it. */
    public Optional<String> peerVersions() throws IOException {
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

    public double expectedSeconds() {
        return entrants(matchups).stream()
                .mapToDouble(entrant -> entrant.expectedSeconds(rounds))
                .sum();
    }

    /** How the times were taken, a sentence to a line. */
    public List<String> method() {
        if (smoke) {
            return List.of("Each ran small and with no warm-up: these figures measure nothing.");
        }
        return List.of(
                "The sides took turns in " + rounds
                        + " rounds. Each figure is a median, and the range is that of the rounds' ratios.",
                "survey, plain, ties and ipw: each side warms up for " + WarmSide.WARM_UP_SECONDS
                        + " s and stays alive. A turn is " + WarmSide.TURN_SECONDS + " s, and at least one call.",
                "The others run cold. netmort's time there includes starting Java and writing the report.",
                "A ratio is shown only if both sides' answers agree. " + ChildProcess.limit());
    }

    public List<SpeedRatio> run(Consumer<String> progress) throws IOException {
        Map<Entrant, List<Matchup>> heats = matchups.stream()
                .collect(Collectors.groupingBy(Matchup::ours, LinkedHashMap::new, Collectors.toList()));
        List<SpeedRatio> ratios = new ArrayList<>();
        for (List<Matchup> heat : heats.values()) {
            ratios.addAll(run(heat, progress));
        }
        ratios.sort(Comparator.comparing(SpeedRatio::comparison));
        return ratios;
    }

    private List<SpeedRatio> run(List<Matchup> heat, Consumer<String> progress) throws IOException {
        String names = heat.stream()
                .map(matchup -> matchup.comparison().label())
                .distinct()
                .collect(Collectors.joining(" and "));
        progress.accept("Preparing " + names);
        Map<Entrant, Side> sides = new LinkedHashMap<>();
        Map<Entrant, List<Side.Cost>> costs = new LinkedHashMap<>();
        try {
            List<Entrant> order = new ArrayList<>(entrants(heat));
            for (int round = 1; round <= rounds; round++) {
                for (Entrant entrant : order) {
                    // Entered only now, so that no side starts up during another's turn.
                    if (round == 1) sides.put(entrant, entrant.enter(folder(), peers));
                    Side.Cost cost = Objects.requireNonNull(sides.get(entrant)).turn();
                    costs.computeIfAbsent(entrant, key -> new ArrayList<>()).add(cost);
                }
                progress.accept("Timed " + names + ", round " + round + " of " + rounds);
                // So that a machine that is slowing down favours neither side.
                Collections.reverse(order);
            }
            return heat.stream().map(matchup -> matchup.judge(costs, sides)).toList();
        } finally {
            for (Side side : sides.values()) {
                side.close();
            }
        }
    }

    /** In an order that puts a shared side between the two that it is set against. */
    private static List<Entrant> entrants(List<Matchup> matchups) {
        return matchups.stream()
                .flatMap(matchup -> Stream.concat(matchup.theirs().stream(), Stream.of(matchup.ours())))
                .distinct()
                .toList();
    }

    private Path folder() throws IOException {
        return Files.createTempDirectory(scratch, "side");
    }
}
