package org.netmort.cli.serve;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.config.Node;
import org.netmort.core.config.Settings;
import org.netmort.core.page.Prose;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** Changes one key in the text of a YAML file, and leaves the user's comments and layout as they are. */
record YamlText(String text, KeyTree keys) {
    private static final Pattern PLAIN = Pattern.compile("(?!(?i:null)$)-?[\\p{L}\\d_][\\p{L}\\d_./+-]*");

    /** The value is YAML. A blank removes the key, and any section that it leaves empty. */
    String with(String key, String value) {
        if (keys.find(key).isEmpty()) {
            throw new InputException("There is no key '" + key + "'.");
        }
        List<String> steps = KeyTree.steps(key);
        Node.Mapping before = read(text);
        Node after = requireNonNull(changed(before, steps, 0, value.isBlank() ? null : parse(key, value)));
        if (flow(after).equals(flow(before))) {
            return text;
        }
        try {
            var written = new Compose(LoadSettings.builder().build())
                    .composeString(text)
                    .orElseThrow();
            String spliced = spliced(written, after, steps);
            if (flow(read(spliced)).equals(flow(read(flow(after))))) {
                return spliced;
            }
        } catch (InputException | YamlEngineException e) {
            return block((Node.Mapping) after, "");
        }
        // Aliases and other rare layouts keep their meaning, but not their comments.
        return block((Node.Mapping) after, "");
    }

    private Node.Mapping read(String yaml) {
        return keys.spelled(Settings.parse(yaml, "the YAML", Path.of(""))).root();
    }

    private static Node parse(String key, String value) {
        Settings typed = Settings.parse("value: " + Prose.oneLine(value), key, Path.of(""));
        if (!typed.warnings().isEmpty()) { // Writing it out afresh would hide the doubt from the command.
            throw new InputException(String.join(" ", typed.warnings()));
        }
        return typed.find("value").orElseThrow();
    }

    private @Nullable Node changed(@Nullable Node node, List<String> steps, int depth, @Nullable Node value) {
        if (depth == steps.size()) {
            return value;
        }
        if (value == null && !(node instanceof Node.Mapping || node instanceof Node.Sequence)) {
            return node;
        }
        Node.Origin origin = new Node.Origin("", Path.of(""));
        String step = steps.get(depth);
        Optional<KeyTree.Slot> slot = keys.find(String.join(".", steps.subList(0, depth)));
        if (slot.filter(here -> KeyTree.isList(here.type())).isPresent()) {
            List<Node> items = new ArrayList<>(node instanceof Node.Sequence list ? list.items() : List.of());
            int index =
                    step.matches("[1-9]\\d{0,3}") ? Math.min(Integer.parseInt(step) - 1, items.size()) : items.size();
            Node item = changed(index < items.size() ? items.remove(index) : null, steps, depth + 1, value);
            if (item != null) {
                items.add(index, item);
            }
            return items.isEmpty() ? null : new Node.Sequence(items, origin);
        }
        Map<String, Node> entries = new LinkedHashMap<>(node instanceof Node.Mapping old ? old.entries() : Map.of());
        boolean wasEmpty = entries.isEmpty();
        entries.compute(step, (name, old) -> changed(old, steps, depth + 1, value));
        // An item of a list or a map means something even with no keys.
        boolean section =
                slot.filter(here -> here.type().equals(here.field().type())).isPresent();
        return entries.isEmpty() && section && !wasEmpty ? null : new Node.Mapping(entries, origin);
    }

    /** Rewrites the smallest written piece that holds the change. */
    private String spliced(org.snakeyaml.engine.v2.nodes.Node written, Node after, List<String> steps) {
        if (!steps.isEmpty()
                && after instanceof Node.Sequence list
                && steps.get(0).matches("[1-9]\\d{0,3}")) {
            var items = written instanceof SequenceNode sequence ? sequence.getValue() : List.of(written);
            int index = Integer.parseInt(steps.get(0)) - 1;
            if (items.size() == list.items().size() && index < items.size()) {
                return spliced(items.get(index), list.items().get(index), steps.subList(1, steps.size()));
            }
        }
        if (steps.isEmpty() || !(written instanceof MappingNode mapping) || !(after instanceof Node.Mapping section)) {
            return replaced(start(written), end(written), (start(written) == end(written) ? " " : "") + flow(after));
        }
        Node child = section.entries().get(steps.get(0));
        Optional<NodeTuple> entry = mapping.getValue().stream()
                .filter(each -> each.getKeyNode() instanceof ScalarNode name
                        && name.getValue().equals(steps.get(0)))
                .findFirst();
        if (entry.isPresent() && child != null) {
            return spliced(entry.get().getValueNode(), child, steps.subList(1, steps.size()));
        }
        if (mapping.getFlowStyle() == FlowStyle.FLOW) {
            return replaced(start(written), end(written), flow(after));
        }
        if (entry.isPresent()) {
            int line = text.lastIndexOf('\n', start(entry.get().getKeyNode())) + 1;
            return replaced(
                    line, Math.min(text.length(), lineEnd(end(entry.get().getValueNode())) + 1), "");
        }
        int at = lineEnd(end(written));
        String indent = " ".repeat(written.getStartMark().orElseThrow().getColumn());
        return child == null
                ? text
                : replaced(at, at, "\n" + entry(steps.get(0), child, indent).stripTrailing());
    }

    private String replaced(int from, int to, String piece) {
        return text.substring(0, from) + piece + text.substring(to);
    }

    private int lineEnd(int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    private int start(org.snakeyaml.engine.v2.nodes.Node node) {
        return text.offsetByCodePoints(0, node.getStartMark().orElseThrow().getIndex());
    }

    /** A block's own end lies after the comments that follow it. */
    private int end(org.snakeyaml.engine.v2.nodes.Node node) {
        if (node instanceof MappingNode mapping && mapping.getFlowStyle() == FlowStyle.BLOCK) {
            return end(mapping.getValue().get(mapping.getValue().size() - 1).getValueNode());
        }
        if (node instanceof SequenceNode list && list.getFlowStyle() == FlowStyle.BLOCK) {
            return end(list.getValue().get(list.getValue().size() - 1));
        }
        return text.offsetByCodePoints(0, node.getEndMark().orElseThrow().getIndex());
    }

    private static String block(Node.Mapping mapping, String indent) {
        return mapping.entries().entrySet().stream()
                .map(each -> entry(each.getKey(), each.getValue(), indent))
                .collect(Collectors.joining());
    }

    private static String entry(String key, Node value, String indent) {
        String start = indent + word(key) + ":";
        if (flow(value).length() > 60 && value instanceof Node.Mapping mapping) {
            return start + "\n" + block(mapping, indent + "  ");
        }
        if (flow(value).length() > 60
                && value instanceof Node.Sequence list
                && list.items().size() == 1
                && list.items().get(0) instanceof Node.Mapping only) {
            return start + "\n" + indent + "  - " + block(only, indent + "    ").stripLeading();
        }
        return start + " " + flow(value) + "\n";
    }

    static String flow(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().entrySet().stream()
                    .map(each -> word(each.getKey()) + ": " + flow(each.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (node instanceof Node.Sequence list) {
            return list.items().stream().map(YamlText::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        return ((Node.Scalar) node).isNull() ? "null" : word(node.inline());
    }

    /** Text as one YAML value. */
    static String word(String text) {
        return PLAIN.matcher(text).matches() ? text : new TextNode(text).toString();
    }
}
