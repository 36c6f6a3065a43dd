package org.netmort.cli.serve;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.netmort.core.Lists;
import org.netmort.core.config.Field;
import org.netmort.core.config.Node;
import org.netmort.core.config.Settings;

/** The declared keys of a scenario or an analysis, found by their dotted names. */
record KeyTree(Class<? extends Record> root) {
    /** A key's declaration, and the type at its place: that of an item, for a place within a list or a map. */
    record Slot(Field field, Type type) {}

    /** The keys of a sweep hold dots themselves. */
    static List<String> steps(String key) {
        return List.of(key.split("\\.", key.startsWith("sweep.") ? 2 : -1));
    }

    static List<Field> fields(Type type) {
        return type instanceof Class<?> plain && Field.isSection(plain) ? Field.visible(plain) : List.of();
    }

    /** The type of a list's or a map's items, and any other type itself. */
    static Type item(Type type) {
        return type instanceof ParameterizedType generic
                ? generic.getActualTypeArguments()[generic.getActualTypeArguments().length - 1]
                : type;
    }

    static boolean isList(Type type) {
        return type instanceof ParameterizedType generic && generic.getRawType() == List.class;
    }

    static Optional<Field> field(Type section, String name) {
        return fields(section).stream()
                .filter(field -> field.name().equals(name))
                .findFirst();
    }

    Optional<Slot> find(String key) {
        Optional<Slot> slot = Optional.empty();
        Type type = root;
        for (String step : steps(key)) {
            Type above = type;
            slot = above instanceof ParameterizedType
                    ? slot.map(holder -> new Slot(holder.field, item(above)))
                    : field(above, step).map(field -> new Slot(field, field.type()));
            if (slot.isEmpty()) {
                break;
            }
            type = slot.get().type;
        }
        return slot;
    }

    /** The same settings with no short forms of sections, so that each value has one dotted key. */
    Settings spelled(Settings settings) {
        return new Settings((Node.Mapping) spelled(settings.root(), root));
    }

    private static Node spelled(Node node, Type type) {
        if ((node instanceof Node.Scalar scalar && scalar.isNull())
                || fields(item(type)).isEmpty()) {
            return node;
        }
        if (isList(type)) {
            List<Node> items = node instanceof Node.Sequence list ? list.items() : List.of(node);
            return new Node.Sequence(Lists.mapped(items, each -> spelled(each, item(type))), node.origin());
        }
        if (!(node instanceof Node.Mapping mapping)) {
            return fields(type).stream()
                    .filter(field -> field.key().shorthand())
                    .findFirst()
                    .<Node>map(field -> new Node.Mapping(Map.of(field.name(), node), node.origin()))
                    .orElse(node);
        }
        Map<String, Node> entries = new LinkedHashMap<>();
        mapping.entries()
                .forEach((name, value) -> entries.put(
                        name,
                        spelled(
                                value,
                                type instanceof ParameterizedType
                                        ? item(type)
                                        : field(type, name).map(Field::type).orElse(Node.class))));
        return new Node.Mapping(entries, node.origin());
    }
}
