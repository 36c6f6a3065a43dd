package org.netmort.docs;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.netmort.core.Numbers;
import org.netmort.core.config.Field;
import org.netmort.core.config.Key;
import org.netmort.demography.ByCell;

/** Writes the reference page of a file's keys from their declarations. */
final class KeyReference {
    private static final String INTRODUCTION = """
<!-- Written from the keys' declarations by `mvn test -Dtest=ReferenceTest -Dnetmort.rewrite`. -->

A key marked * can stand for its whole section: where `model` is marked, `kin` means `{model: kin}`. A list may be
given as its one item. A value *by cell* is one number, or numbers by sex and by the lower bounds of ages, as in
`{female: 0.8, male: {15: 0.9, 55: 0.7}}`. In a dotted key, N is an item's place in its list, from 1.
""";

    private final StringBuilder page = new StringBuilder();
    private final Map<Class<?>, String> described = new HashMap<>();

    static String of(Class<?> type, String title) {
        KeyReference reference = new KeyReference();
        reference.page.append("# ").append(title).append("\n\n").append(INTRODUCTION);
        reference.section(type, "");
        return reference.page.toString();
    }

    private void section(Class<?> type, String path) {
        page.append("\n## ")
                .append(path.isEmpty() ? "Top level" : path)
                .append("\n\n| key | value | default | meaning |\n| --- | --- | --- | --- |\n");
        List<Runnable> later = new ArrayList<>();
        for (Field field : Field.visible(type)) {
            String value =
                    value(field.type(), field.key(), path.isEmpty() ? field.name() : path + "." + field.name(), later);
            String fallback = field.isRequired()
                    ? "required"
                    : field.key().def().isEmpty() ? "" : "`" + field.key().def() + "`";
            page.append("| `" + field.name() + "`" + (field.key().shorthand() ? " *" : "") + " | " + value + " | "
                    + fallback + " | " + field.key().doc() + " |\n");
        }
        later.forEach(Runnable::run);
    }

    private String value(Type type, Key key, String path, List<Runnable> later) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            return generic.getRawType() == List.class
                    ? "list: " + value(arguments[0], key, path + ".N", later)
                    : "by name: " + value(arguments[1], key, path + ".NAME", later);
        }
        Class<?> plain = (Class<?>) type;
        if (!plain.isRecord() || plain == ByCell.class) {
            return scalar(plain, key);
        }
        if (described.putIfAbsent(plain, path) == null) {
            later.add(() -> section(plain, path));
        }
        return "[section](#" + described.get(plain).toLowerCase(Locale.ROOT).replace(".", "") + ")";
    }

    private static String scalar(Class<?> type, Key key) {
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .map(constant -> "`" + Field.word((Enum<?>) constant) + "`")
                    .collect(Collectors.joining(", "));
        }
        return switch (type.getSimpleName()) {
            case "double", "Double" -> "number" + range(key);
            case "int", "Integer", "long", "Long" -> "whole number" + range(key);
            case "ByCell" -> "by cell" + range(key);
            case "boolean", "Boolean" -> "true or false";
            case "LocalDate" -> "date";
            case "Path" -> "file";
            case "Node" -> "any value";
            default -> "text";
        };
    }

    private static String range(Key key) {
        String least =
                key.positive() ? " above 0" : Double.isFinite(key.min()) ? " from " + Numbers.full(key.min()) : "";
        return least + (Double.isFinite(key.max()) ? " up to " + Numbers.full(key.max()) : "");
    }
}
