package org.netmort.world.network;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.core.page.Prose;

/** Gathers a graph file's ties, faults and omissions. Nodes are numbered as they come, and those with no tie last. */
final class GraphDraft {
    /** Ties to one known population are counted in a short. */
    private static final int MOST_TIES = 30_000;

    private static final int LINES_SHOWN = 3;

    private final String key;
    private final Path file;
    private final int people;
    private final CompactGraph graph = new CompactGraph(4);
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Set<String> untied = new LinkedHashSet<>();
    private final Map<String, Places> faults = new LinkedHashMap<>();
    private long ties;
    private long loops;
    private long repeats;
    private long zeros;

    /** How often something was met, and on which lines first. */
    static final class Places {
        private final Set<String> first = new LinkedHashSet<>();
        private long count;

        void add(int line) {
            count++;
            if (first.size() < LINES_SHOWN) {
                first.add(Integer.toString(line));
            }
        }

        boolean any() {
            return count > 0;
        }

        @Override
        public String toString() {
            return (first.size() == 1 ? "line " : "lines ")
                    + String.join(", ", first)
                    + (count > first.size() ? " (" + Numbers.count(count) + " in all)" : "");
        }
    }

    GraphDraft(String key, Path file, int people) {
        this.key = key;
        this.file = file;
        this.people = people;
    }

    Path file() {
        return file;
    }

    int node(String name) {
        int number =
                numbers.computeIfAbsent(Normalizer.normalize(name, Normalizer.Form.NFC), unused -> graph.addVertex());
        requireRoom(graph.size());
        return number;
    }

    private void requireRoom(int nodes) {
        if (nodes > people) {
            throw refusal("it has more nodes than the population's " + Numbers.count(people)
                    + " people. Raise population.size.");
        }
    }

    /** A node that belongs to the graph even if no tie names it. */
    void mention(String name) {
        untied.add(name);
        requireRoom(untied.size());
    }

    /** A pair with its weight, of which only the sign matters. */
    void pair(String a, String b, double weight, int line) {
        if (!(weight >= 0)) {
            fault(line, "a tie's value is missing, negative or not a number. Write 0 for no tie, and more for a tie.");
        } else if (weight == 0) {
            zeros++;
            mention(a);
            mention(b);
        } else if (Normalizer.normalize(a, Normalizer.Form.NFC).equals(Normalizer.normalize(b, Normalizer.Form.NFC))) {
            loops++;
            mention(a);
        } else {
            tie(node(a), node(b), line);
        }
    }

    private void tie(int a, int b, int line) {
        if (graph.addEdge(a, b) == null) {
            repeats++;
            return;
        }
        ties++;
        if (Math.max(graph.degreeOf(a), graph.degreeOf(b)) > MOST_TIES) {
            fault(
                    line,
                    "a node here has over 30,000 ties. Check which columns are the nodes, and name them in 'columns'.");
            throw refusal();
        }
    }

    /** The problem's words are its kind, so they must not vary with the line. */
    void fault(int line, String problem) {
        faults.computeIfAbsent(problem, unused -> new Places()).add(line);
    }

    void fault(Places places, String problem) {
        faults.put(problem, places);
    }

    /** The faults so far, with those of the whole file that end the reading. */
    InputException refusal(String... problems) {
        List<String> all = new ArrayList<>();
        faults.forEach((problem, places) -> all.add(file + ", " + places + ": " + problem));
        for (String problem : problems) {
            all.add(file + ": " + problem);
        }
        return InputException.atKey(key, String.join("\n  ", all));
    }

    /** The graph, which was read in the way that these words describe. */
    GraphFile finish(String how) {
        if (!faults.isEmpty()) {
            throw refusal();
        }
        if (ties == 0) {
            throw refusal("it holds no ties. Write one to a line, as two node names.");
        }
        untied.forEach(this::node);
        long alone = numbers.values().stream()
                .filter(node -> graph.degreeOf(node) == 0)
                .count();
        List<String> dropped = new ArrayList<>();
        count(dropped, loops, "self-loop");
        count(dropped, repeats, "repeated or reversed tie");
        count(dropped, zeros, "zero-valued pair");
        return new GraphFile(
                graph,
                ties,
                "Read " + file.getFileName() + " as " + how + ": " + Prose.count(graph.size(), "node")
                        + (alone == 0 ? "" : " (" + Numbers.count(alone) + " with no tie)") + " and "
                        + Prose.count(ties, "mutual tie") + "."
                        + (dropped.isEmpty() ? "" : " Left out " + Prose.list(dropped) + "."));
    }

    private static void count(List<String> parts, long count, String noun) {
        if (count > 0) {
            parts.add(Prose.count(count, noun));
        }
    }
}
