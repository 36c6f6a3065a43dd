package org.netmort.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.netmort.bench.loops.Loop;
import org.netmort.bench.machine.Machine;
import org.netmort.bench.peers.PeerComparison;
import org.netmort.bench.scenario.SpeedStudy;
import org.netmort.cli.Benchmarks;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.core.Spelling;
import org.netmort.core.page.Table;

/** Chooses the benchmarks that a request names, and runs them. */
public final class BenchmarkSuite implements Benchmarks {
    @Override
    public Table list(Request request) {
        Table table = new Table("").text("Name", request.peers() ? "Times" : "Sizes");
        if (request.peers()) {
            comparisons(request).forEach(comparison -> table.row(comparison.label(), comparison.description()));
        } else {
            loops(request)
                    .forEach(loop -> table.row(
                            loop.name(),
                            loop.sizes().stream().map(Numbers::count).collect(Collectors.joining("; ")) + " "
                                    + loop.unit()));
        }
        return table;
    }

    @Override
    public Outcome run(Request request, Path csv, Path scratch, Consumer<String> progress) throws IOException {
        String machine = String.join("\n", Machine.describe()) + "\n";
        Outcome outcome = request.peers()
                ? PeerReport.run(comparisons(request), request, csv, scratch, progress)
                : LoopReport.run(loops(request), request, csv, progress);
        return new Outcome(machine + outcome.text(), outcome.passed());
    }

    @Override
    public String time(ScenarioRequest request, Path csv, Path page, Consumer<String> progress) throws IOException {
        return SpeedStudy.run(request, csv, page, progress);
    }

    private static List<Loop> loops(Request request) {
        return choose(Loop.all(), Loop::name, request.words());
    }

    private static List<PeerComparison> comparisons(Request request) {
        return choose(List.of(PeerComparison.values()), PeerComparison::label, request.words());
    }

    /** A word that is a whole name, or a whole part of one, chooses only those: "sibling" is not "sibling-individual". */
    private static <T> List<T> choose(List<T> all, Function<T, String> name, List<String> words) {
        List<String> names = all.stream().map(name).toList();
        Set<String> chosen = new HashSet<>();
        for (String word : words) {
            String part = word.toLowerCase(Locale.ROOT);
            List<String> whole = names.stream()
                    .filter(known -> ("/" + known + "/").contains("/" + part + "/"))
                    .toList();
            List<String> found = whole.isEmpty()
                    ? names.stream().filter(known -> known.contains(part)).toList()
                    : whole;
            if (found.isEmpty()) {
                List<String> parts = names.stream()
                        .flatMap(Pattern.compile("/")::splitAsStream)
                        .distinct()
                        .toList();
                throw new InputException(
                        "there is no benchmark '" + word + "'. " + Spelling.suggest(word, parts)
                                + " 'netmort bench --list' and 'netmort bench --peers --list' name them all. For a scenario, use --scenario.");
            }
            chosen.addAll(found);
        }
        return all.stream()
                .filter(item -> words.isEmpty() || chosen.contains(name.apply(item)))
                .toList();
    }
}
