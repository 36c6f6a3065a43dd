package org.netmort.core.config;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The JSON Schema of a settings record, from its {@link Key} declarations. It is draft 7, which every editor reads. */
public final class JsonSchema {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    private final ObjectNode definitions = JSON.objectNode();

    private JsonSchema() {}

    public static String of(Class<? extends Record> type, String title) {
        JsonSchema schema = new JsonSchema();
        ObjectNode root = JSON.objectNode()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", title);
        root.setAll(schema.keys(type));
        root.set("definitions", schema.definitions);
        return root.toPrettyString().replace("\r\n", "\n") + "\n";
    }

    private ObjectNode keys(Class<?> type) {
        ObjectNode schema = typed("object").put("additionalProperties", false);
        ObjectNode properties = schema.putObject("properties");
        ArrayNode required = JSON.arrayNode();
        for (Field field : Field.visible(type)) {
            ObjectNode value = value(field.type(), field.key());
            // A key with nothing after it leaves a section empty.
            ObjectNode property = field.nullable() || field.holdsOthers() ? anyOf(value, typed("null")) : value;
            properties.set(
                    field.name(),
                    property.put(
                            "description",
                            field.key().doc()
                                    + (field.key().def().isEmpty()
                                            ? ""
                                            : " Default: " + field.key().def() + ".")));
            if (field.isRequired()) {
                required.add(field.name());
            }
        }
        if (!required.isEmpty()) {
            schema.set("required", required);
        }
        return schema;
    }

    private ObjectNode value(Type type, Key key) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            ObjectNode item = value(arguments[arguments.length - 1], key);
            return generic.getRawType() == List.class
                    ? anyOf(typed("array").set("items", item), item)
                    : typed("object").set("additionalProperties", item);
        }
        Class<?> plain = (Class<?>) type;
        if (plain == Node.class) {
            return JSON.objectNode();
        }
        return Field.isSection(plain)
                ? section(plain)
                : Syntax.of(plain)
                        .map(syntax -> syntax.schema(number("number", key)))
                        .orElseGet(() -> scalar(plain, key));
    }

    private ObjectNode section(Class<?> type) {
        String name =
                type.getName().substring(type.getPackageName().length() + 1).replace("$", "");
        if (!definitions.has(name)) {
            ObjectNode keys = keys(type);
            definitions.set(
                    name,
                    Field.visible(type).stream()
                            .filter(field -> field.key().shorthand())
                            .findFirst()
                            .map(field -> anyOf(keys, bare(field)))
                            .orElse(keys));
        }
        return JSON.objectNode().put("$ref", "#/definitions/" + name);
    }

    /** A value that stands for its whole section, which a mapping never does. */
    private ObjectNode bare(Field field) {
        return value(field.type(), field.key()).set("not", typed("object"));
    }

    private static ObjectNode scalar(Class<?> type, Key key) {
        if (type == double.class || type == Double.class) {
            return number("number", key);
        }
        if (List.of(int.class, Integer.class, long.class, Long.class).contains(type)) {
            return number("integer", key);
        }
        if (type == boolean.class || type == Boolean.class) {
            return anyOf(typed("boolean"), choices(Stream.of("yes", "no")));
        }
        if (type == LocalDate.class) {
            return typed("string").put("pattern", "^\\d{4}-\\d{2}-\\d{2}$");
        }
        if (type.isEnum()) {
            return choices(Arrays.stream(type.getEnumConstants()).map(constant -> Field.word((Enum<?>) constant)));
        }
        // Codes and column names may be written as numbers.
        return JSON.objectNode()
                .set("type", JSON.arrayNode().add("string").add("number").add("boolean"));
    }

    private static ObjectNode number(String type, Key key) {
        ObjectNode schema = typed(type);
        if (key.positive()) {
            schema.put("exclusiveMinimum", 0);
        }
        if (Double.isFinite(key.min())) {
            schema.set("minimum", Resolved.tree(key.min(), Path::toString));
        }
        if (Double.isFinite(key.max())) {
            schema.set("maximum", Resolved.tree(key.max(), Path::toString));
        }
        return schema;
    }

    private static ObjectNode choices(Stream<String> words) {
        ObjectNode schema = JSON.objectNode();
        words.forEach(schema.putArray("enum")::add);
        return schema;
    }

    public static ObjectNode typed(String type) {
        return JSON.objectNode().put("type", type);
    }

    public static ObjectNode anyOf(ObjectNode... options) {
        return JSON.objectNode().set("anyOf", JSON.arrayNode().addAll(List.of(options)));
    }
}
