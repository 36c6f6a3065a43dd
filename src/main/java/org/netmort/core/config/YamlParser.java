package org.netmort.core.config;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds nodes from YAML events, which bounds the nesting and the expansion of aliases before either does harm. */
final class YamlParser {
    private static final int DEEPEST = 20;
    private static final int MOST_NODES = 100_000;
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    private final IntFunction<Node.Origin> lines;
    private final Iterator<Event> events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int nodes;

    private record Anchored(Node node, int size) {}

    private YamlParser(String text, IntFunction<Node.Origin> lines) {
        this.lines = lines;
        this.events = new Parse(
                        LoadSettings.builder().setBufferSize(text.length() + 1).build())
                .parseString(text)
                .iterator();
    }

    /** The text's one document; {@code lines} describes a line by its number. */
    static Node parse(String text, IntFunction<Node.Origin> lines) {
        try {
            return new YamlParser(text, lines).document();
        } catch (MarkedYamlEngineException e) {
            int line = e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(1);
            throw new InputException(lines.apply(line).place() + ": this is not valid YAML (" + e.getProblem()
                    + "). Indent with spaces, put a space after each colon, close each bracket and quote, and write"
                    + " Windows paths with / or in single quotes.");
        } catch (YamlEngineException e) {
            throw new InputException(lines.apply(1).place() + ": this is not YAML text (" + e.getMessage()
                    + "). Save it as plain text in UTF-8.");
        }
    }

    private Node document() {
        Node root = null;
        while (events.hasNext()) {
            Event event = events.next();
            if (!(event instanceof NodeEvent)) continue;
            if (root != null) throw fault(event, "a second document starts here. Keep one to a file.");
            root = node(event, origin(event), 0);
        }
        return root == null ? new Node.Scalar("", true, lines.apply(1)) : root;
    }

    private Node node(Event event, Node.Origin origin, int depth) {
        if (depth > DEEPEST) throw fault(event, "this is nested more than " + DEEPEST + " deep. Flatten it.");
        if (event instanceof AliasEvent alias) return expand(alias);
        int before = nodes;
        count(event, 1);
        Node node;
        if (event instanceof ScalarEvent scalar) {
            Node.Scalar value =
                    new Node.Scalar(scalar.getValue(), scalar.isPlain() && NULLS.contains(scalar.getValue()), origin);
            node = scalar.isPlain() ? TypedNumbers.doubting(value) : value;
        } else {
            node = event.getEventId() == Event.ID.SequenceStart ? sequence(origin, depth) : mapping(origin, depth);
        }
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(name -> anchors.put(name.getValue(), new Anchored(node, nodes - before)));
        return node;
    }

    private Node expand(AliasEvent alias) {
        Anchored anchored = anchors.get(alias.getAlias().getValue());
        if (anchored == null) throw fault(alias, "this alias has no anchor above it. Quote text that starts with *.");
        count(alias, anchored.size());
        return anchored.node();
    }

    private void count(Event event, int more) {
        nodes += more;
        if (nodes > MOST_NODES) throw fault(event, "the file holds more than 100,000 values. Shorten it.");
    }

    private Node sequence(Node.Origin origin, int depth) {
        List<Node> items = new ArrayList<>();
        BitSet tight = new BitSet();
        Event previous = null;
        for (Event next = events.next(); next.getEventId() != Event.ID.SequenceEnd; next = events.next()) {
            tight.set(items.size(), isTight(previous, next));
            items.add(node(next, origin(next), depth + 1));
            previous = next;
        }
        return new Node.Sequence(TypedNumbers.doubting(items, tight), origin);
    }

    /** Whether only a comma stands between two unquoted values. */
    private static boolean isTight(@Nullable Event previous, Event next) {
        return previous instanceof ScalarEvent first
                && next instanceof ScalarEvent second
                && first.isPlain()
                && second.isPlain()
                && first.getEndMark().orElseThrow().getIndex() + 1
                        == second.getStartMark().orElseThrow().getIndex();
    }

    private Node mapping(Node.Origin origin, int depth) {
        Map<String, Node> entries = new LinkedHashMap<>();
        Event previous = null;
        for (Event next = events.next(); next.getEventId() != Event.ID.MappingEnd; next = events.next()) {
            if (!(next instanceof ScalarEvent key)) throw fault(next, "a key must be a word, not a list or section.");
            String head = previous instanceof ScalarEvent before && isTight(before, key) ? before.getValue() : "";
            previous = events.next();
            Node value = node(previous, origin(key), depth + 1);
            // With a value of its own, the number is a key, as in {15: 1,45: 2}.
            if (TypedNumbers.isSplit(head, key.getValue()) && value instanceof Node.Scalar none && none.isNull()) {
                throw fault(key, TypedNumbers.split(head, key.getValue()));
            }
            Node earlier = entries.put(key.getValue(), value);
            if (earlier != null) {
                throw fault(
                        key,
                        "duplicate key '" + key.getValue() + "', first given at "
                                + earlier.origin().place() + ". Keep one.");
            }
        }
        return new Node.Mapping(entries, origin);
    }

    private Node.Origin origin(Event event) {
        return lines.apply(event.getStartMark().map(mark -> mark.getLine() + 1).orElse(1));
    }

    private InputException fault(Event event, String problem) {
        return new InputException(origin(event).place() + ": " + problem);
    }
}
