package org.netmort.core.config;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.table.Encodings;

/** A YAML file of settings, which can be overridden by dotted key, bound to a record, and asked where a key stands. */
public record Settings(Node.Mapping root) {
    private static final int MOST_BYTES = 1 << 20;

    /** Reads a file in UTF-8, UTF-16 or the Windows code page. */
    public static Settings read(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + ": there is no such file. Check the path.");
        }
        try {
            if (Files.size(file) > MOST_BYTES) {
                throw new InputException(file + ": this is over 1 MB, too large for settings. Give the YAML file.");
            }
            StringWriter text = new StringWriter();
            try (Reader reader = Encodings.open(file)) {
                reader.transferTo(text);
            }
            return parse(
                    text.toString(),
                    file.toString(),
                    requireNonNull(file.toAbsolutePath().getParent()));
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read (" + e.getMessage() + "). Check its permissions.");
        }
    }

    /** Parses text that messages call {@code name}, and whose paths start from {@code folder}. */
    public static Settings parse(String text, String name, Path folder) {
        Node root = YamlParser.parse(text, line -> new Node.Origin(name + ", line " + line, folder));
        if (root instanceof Node.Mapping mapping) {
            return new Settings(mapping);
        }
        throw new InputException(
                name + ": there are no settings here. Write lines of 'key: value', starting with 'format: 1'.");
    }

    /** Settings that no file holds, so that all have one origin. */
    public static Settings of(KeyValues keys, Node.Origin origin) {
        return new Settings(
                (Node.Mapping) YamlParser.parse(new YamlWriter().add(keys).toString(), line -> origin));
    }

    /** Applies {@code key.path=value} from the command line. Paths in it start from the working folder. */
    public Settings override(String assignment) {
        int equals = assignment.indexOf('=');
        if (equals < 1) {
            throw new InputException("--set " + assignment + ": write it as key.path=value.");
        }
        Node.Origin origin = new Node.Origin("--set " + assignment, Path.of("").toAbsolutePath());
        return with(
                assignment.substring(0, equals).strip(),
                YamlParser.parse(assignment.substring(equals + 1), line -> origin));
    }

    /** These settings with one dotted key replaced. List items are numbered from 1. */
    public Settings with(String key, Node value) {
        return new Settings((Node.Mapping) replace(root, key, key, value));
    }

    private static Node replace(@Nullable Node node, String rest, String key, Node value) {
        if (node instanceof Node.Scalar single && !single.isNull()) {
            String parent = key.substring(0, key.length() - rest.length() - 1);
            throw new InputException(value.origin().place() + ": " + key + ": '" + parent + "' is the single value '"
                    + single.text() + "', which this would lose. Give all of it, as " + parent + "={key: value, ...}.");
        }
        // The keys of a sweep hold dots themselves.
        int dot = key.equals("sweep." + rest) ? -1 : rest.indexOf('.');
        String step = dot < 0 ? rest : rest.substring(0, dot);
        Node child = dot < 0 ? value : replace(child(node, step), rest.substring(dot + 1), key, value);
        if (node instanceof Node.Sequence list) {
            if (child(list, step) == null) {
                throw new InputException(
                        value.origin().place() + ": " + key + ": '" + step + "' is not an item of this list."
                                + " Number its items from 1 to " + list.items().size() + ", or set the whole list.");
            }
            List<Node> items = new ArrayList<>(list.items());
            items.set(Integer.parseInt(step) - 1, child);
            return new Node.Sequence(items, list.origin());
        }
        Map<String, Node> entries = new LinkedHashMap<>(node instanceof Node.Mapping old ? old.entries() : Map.of());
        entries.put(step, child);
        return new Node.Mapping(entries, node instanceof Node.Mapping ? node.origin() : value.origin());
    }

    static @Nullable Node child(@Nullable Node node, String step) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().get(step);
        }
        if (node instanceof Node.Sequence list && step.matches("[1-9]\\d{0,5}")) {
            int index = Integer.parseInt(step) - 1;
            return index < list.items().size() ? list.items().get(index) : null;
        }
        return null;
    }

    /** The node at a dotted key, if it was written. */
    public Optional<Node> find(String key) {
        Node node = root;
        for (String step : key.split("\\.", -1)) {
            node = child(node, step);
        }
        return Optional.ofNullable(node);
    }

    /** A sentence for each number that may not have been read as it was meant. */
    public List<String> warnings() {
        return doubts(root).distinct().toList();
    }

    private static Stream<String> doubts(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().values().stream().flatMap(Settings::doubts);
        }
        if (node instanceof Node.Sequence list) {
            return list.items().stream().flatMap(Settings::doubts);
        }
        Node.Origin origin = node.origin();
        return origin.doubt().isEmpty() ? Stream.empty() : Stream.of(origin.place() + ": " + origin.doubt());
    }

    /** Binds the settings to a record of {@link Key} components. */
    public <T extends Record> T bind(Class<T> type) {
        return bind(type, new Binder());
    }

    /** The same, reusing what a binder made of settings much like these. */
    public <T extends Record> T bind(Class<T> type, Binder binder) {
        return locating(() -> binder.bind(root, type));
    }

    /** Does some work, and adds the file and line to any fault that names only a key. */
    public <T> T locating(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw locate(e);
        }
    }

    /** The fault with the place of its key, or of the nearest section above a key that was not written. */
    public InputException locate(InputException faults) {
        return faults.mapUnplaced((key, fault) -> fault.placed(place(key) + ": " + fault.getMessage()));
    }

    private String place(String key) {
        Node node = root;
        for (String step : key.split("\\.", -1)) {
            Node next = child(node, step);
            if (next == null) {
                break;
            }
            node = next;
        }
        return node.origin().place();
    }
}
