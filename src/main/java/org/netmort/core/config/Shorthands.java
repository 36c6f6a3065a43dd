package org.netmort.core.config;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes out sections that stand as a bare value, so that another of their keys can be set beside it. */
public final class Shorthands {
    private Shorthands() {}

    /** The settings of a record, meaning the same, with every section above a dotted key given its own keys. */
    public static Settings above(String key, Settings settings, Class<? extends Record> root) {
        Settings full = settings;
        Type type = root;
        for (int from = 0, dot = key.indexOf('.'); dot >= 0; from = dot + 1, dot = key.indexOf('.', from)) {
            type = under(type, key.substring(from, dot));
            String section = key.substring(0, dot);
            Node written = full.find(section).orElse(null);
            Optional<Field> meant = fields(type).stream()
                    .filter(field -> field.key().shorthand())
                    .findFirst();
            boolean bare = written instanceof Node.Scalar scalar && !scalar.isNull();
            if (written != null && bare && meant.isPresent()) {
                full = full.with(section, new Node.Mapping(Map.of(meant.get().name(), written), written.origin()));
            }
        }
        return full;
    }

    private static Type under(Type type, String step) {
        if (type instanceof ParameterizedType generic) {
            return generic.getActualTypeArguments()[generic.getActualTypeArguments().length - 1];
        }
        return fields(type).stream()
                .filter(field -> field.name().equals(step))
                .map(Field::type)
                .findFirst()
                .orElse(Object.class);
    }

    private static List<Field> fields(Type type) {
        return type instanceof Class<?> plain && Field.isSection(plain) ? Field.visible(plain) : List.of();
    }
}
