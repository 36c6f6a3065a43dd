package org.netmort.study.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.netmort.core.Faults;
import org.netmort.core.InputException;
import org.netmort.core.config.Binder;
import org.netmort.core.config.Key;
import org.netmort.core.config.Node;
import org.netmort.core.config.Settings;
import org.netmort.core.config.Shorthands;

/** Expands a scenario's sweep into its grid of conditions. */
final class Sweep {
    private static final int MOST_CONDITIONS = 10_000;
    private static final String DRAW = "population.draw";
    private static final Set<String> FIXED =
            Set.of("format", "name", "description", "sweep", "expect", "observed", "populations");

    private Sweep() {}

    /** The keys that shape the grid. They are read first, since the rest may be whole only with a swept value. */
    private record Grid(
            @Key(doc = "", def = "1", min = 1, max = 1000) int populations,
            @Key(doc = "") Map<String, List<Node>> sweep) {}

    static List<Condition> conditions(Settings settings) {
        Map<String, List<Node>> axes = settings.locating(() -> axes(settings));
        List<String> keys = List.copyOf(axes.keySet());
        int count = axes.values().stream().mapToInt(List::size).reduce(1, (a, b) -> a * b);
        List<Condition> conditions = new ArrayList<>();
        Faults faults = new Faults();
        Binder binder = new Binder();
        for (int c = 0; c < count; c++) {
            Settings own = settings;
            Map<String, String> swept = new LinkedHashMap<>();
            int stride = count;
            for (String key : keys) {
                List<Node> values = Objects.requireNonNull(axes.get(key));
                stride /= values.size();
                Node value = values.get(c / stride % values.size());
                own = Shorthands.above(key, own, Scenario.class).with(key, value);
                swept.put(key, value.inline());
            }
            try {
                Profiled profiled = Profiled.of(own, binder);
                own = Profiled.lay(profiled.set(), own);
                conditions.add(new Condition(
                        c + 1, Collections.unmodifiableMap(swept), own.bind(Scenario.class, binder), own, profiled));
            } catch (InputException e) {
                faults.add(e);
            }
        }
        faults.throwIfAny();
        return List.copyOf(conditions);
    }

    private static Map<String, List<Node>> axes(Settings settings) {
        Map<String, Node> own = new LinkedHashMap<>(settings.root().entries());
        own.keySet().retainAll(Set.of("populations", "sweep"));
        Grid grid = new Settings(new Node.Mapping(own, settings.root().origin())).bind(Grid.class);
        Map<String, List<Node>> axes = new LinkedHashMap<>();
        if (grid.populations() > 1) {
            if (grid.sweep().containsKey(DRAW)
                    || settings.find(DRAW)
                            .filter(draw -> !draw.inline().equals("1"))
                            .isPresent()) {
                throw InputException.atKey("populations", "this sweeps " + DRAW + ", which is also given. Keep one.");
            }
            Node.Origin origin = settings.find("populations").orElseThrow().origin();
            axes.put(
                    DRAW,
                    IntStream.rangeClosed(1, grid.populations())
                            .<Node>mapToObj(draw -> new Node.Scalar(Integer.toString(draw), false, origin))
                            .toList());
        }
        long count = grid.populations();
        for (var axis : grid.sweep().entrySet()) {
            check(axis.getKey(), axis.getValue(), axes.keySet());
            axes.put(axis.getKey(), axis.getValue());
            count *= axis.getValue().size();
            if (count > MOST_CONDITIONS) {
                throw InputException.atKey(
                        "sweep", "the grid has more than 10,000 conditions. Sweep fewer keys or values.");
            }
        }
        return axes;
    }

    private static void check(String key, List<Node> values, Set<String> earlier) {
        if (FIXED.contains(key.split("\\.", -1)[0])) {
            throw InputException.atKey(
                    "sweep", "'" + key + "' belongs to the whole run, and cannot be swept. Remove it from the sweep.");
        }
        if (values.isEmpty()) {
            throw InputException.atKey("sweep", "'" + key + "' has no values. List some, such as [0.5, 1].");
        }
        if (values.stream().map(Node::inline).distinct().count() < values.size()) {
            throw InputException.atKey("sweep", "'" + key + "' has a value twice. Keep one.");
        }
        for (String other : earlier) {
            if (other.startsWith(key + ".")) {
                throw InputException.atKey("sweep", "'" + key + "' would undo '" + other + "'. Put it first.");
            }
        }
    }
}
