package org.netmort.core.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.netmort.core.Numbers;

/** Settings written out with every default filled in. JSON is YAML, so the result reads back as the same settings. */
public final class Resolved {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    private Resolved() {}

    /** The tree of a settings record, or of any value in one; {@code paths} says how to write a file's name. */
    public static JsonNode tree(Object value, Function<Path, String> paths) {
        Optional<Syntax> syntax = Syntax.of(value.getClass());
        if (syntax.isPresent()) return tree(syntax.get().plain(value), paths);
        if (value instanceof KeyValues keys) return tree(keys.entries, paths);
        if (value instanceof Node node) return node(node, paths);
        if (value instanceof Record) return tree(Field.values(value), paths);
        if (value instanceof List<?> list) {
            ArrayNode array = JSON.arrayNode();
            list.forEach(item -> array.add(tree(item, paths)));
            return array;
        }
        if (value instanceof Map<?, ?> map) {
            ObjectNode object = JSON.objectNode();
            map.forEach((name, item) -> object.set(name.toString(), tree(item, paths)));
            return object;
        }
        if (value instanceof Double number) return JSON.numberNode(new BigDecimal(Numbers.full(number)));
        if (value instanceof Number whole) return JSON.numberNode(whole.longValue());
        if (value instanceof Boolean flag) return JSON.booleanNode(flag);
        if (value instanceof Enum<?> choice) return JSON.textNode(Field.word(choice));
        return JSON.textNode(value instanceof Path path ? paths.apply(path) : value.toString());
    }

    /** The keys that were written, with their values as they were bound. */
    public static JsonNode written(Settings written, Record bound, Function<Path, String> paths) {
        return only(written.root(), tree(bound, paths));
    }

    private static JsonNode only(Node written, JsonNode resolved) {
        if (!(written instanceof Node.Mapping mapping) || !resolved.isObject()) {
            return resolved.isMissingNode() ? JSON.nullNode() : resolved;
        }
        ObjectNode object = JSON.objectNode();
        mapping.entries().forEach((name, value) -> object.set(name, only(value, resolved.path(name))));
        return object;
    }

    private static JsonNode node(Node node, Function<Path, String> paths) {
        if (node instanceof Node.Mapping mapping) return tree(mapping.entries(), paths);
        if (node instanceof Node.Sequence sequence) return tree(sequence.items(), paths);
        return ((Node.Scalar) node).isNull() ? JSON.nullNode() : JSON.textNode(node.inline());
    }
}
