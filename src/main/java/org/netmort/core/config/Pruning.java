package org.netmort.core.config;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Takes faulty keys out of settings, so that the faults which they hid can be found. */
public final class Pruning {
    private Pruning() {}

    /** For a dotted key that was not written, the section above it goes; for a list's item, the list. */
    public static Settings without(Settings settings, Collection<String> keys) {
        Node root = settings.root();
        for (String key : keys) {
            root = remove(root, steps(settings.root(), key));
        }
        return new Settings((Node.Mapping) root);
    }

    private static List<String> steps(Node node, String key) {
        // A key that is unknown, or in a sweep, may hold dots itself.
        if (node instanceof Node.Mapping mapping && mapping.entries().containsKey(key)) {
            return List.of(key);
        }
        int dot = key.indexOf('.');
        Node child = dot < 0 ? null : Settings.child(node, key.substring(0, dot));
        if (child == null) {
            return List.of();
        }
        List<String> steps = new ArrayList<>(steps(child, key.substring(dot + 1)));
        if (node instanceof Node.Mapping || !steps.isEmpty()) {
            steps.add(0, key.substring(0, dot));
        }
        return steps;
    }

    private static Node remove(Node node, List<String> steps) {
        Node child = steps.isEmpty() ? null : Settings.child(node, steps.get(0));
        if (child == null) {
            return node;
        }
        Node pruned = remove(child, steps.subList(1, steps.size()));
        if (node instanceof Node.Sequence list) {
            List<Node> items = new ArrayList<>(list.items());
            items.set(Integer.parseInt(steps.get(0)) - 1, pruned);
            return new Node.Sequence(items, list.origin());
        }
        Map<String, Node> entries = new LinkedHashMap<>(((Node.Mapping) node).entries());
        entries.compute(steps.get(0), (name, old) -> steps.size() == 1 ? null : pruned);
        return new Node.Mapping(entries, node.origin());
    }
}
