package org.netmort.core.config;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A piece of a YAML file that remembers where it was written. */
public sealed interface Node {
    Origin origin();

    /** The node on one line, as YAML. */
    String inline();

    /** The same, as if all of it were written in one place. */
    Node at(Origin place);

    /**
     * Where a node was written: its description for messages, and the folder that its paths start from.
     *
     * @param doubt how its typing may have been misread; usually empty
     */
    record Origin(String place, Path folder, String doubt) {
        public Origin(String place, Path folder) {
            this(place, folder, "");
        }
    }

    /** A single value. */
    record Scalar(String text, boolean isNull, Origin origin) implements Node {
        @Override
        public String inline() {
            return text;
        }

        @Override
        public Node at(Origin place) {
            return new Scalar(text, isNull, place);
        }
    }

    /** A list. */
    record Sequence(List<Node> items, Origin origin) implements Node {
        @Override
        public String inline() {
            return items.stream().map(Node::inline).collect(Collectors.joining(", ", "[", "]"));
        }

        @Override
        public Node at(Origin place) {
            return new Sequence(items.stream().map(item -> item.at(place)).toList(), place);
        }
    }

    /** Keys and their values, in the order written. Each value's origin is its key's line. */
    record Mapping(Map<String, Node> entries, Origin origin) implements Node {
        @Override
        public String inline() {
            return entries.entrySet().stream()
                    .map(entry -> entry.getKey() + ": " + entry.getValue().inline())
                    .collect(Collectors.joining(", ", "{", "}"));
        }

        @Override
        public Node at(Origin place) {
            Map<String, Node> moved = new LinkedHashMap<>();
            entries.forEach((key, value) -> moved.put(key, value.at(place)));
            return new Mapping(moved, place);
        }
    }
}
