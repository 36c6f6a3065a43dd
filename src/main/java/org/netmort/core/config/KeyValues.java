package org.netmort.core.config;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Settings to be written, in order. A value that is null, NaN or empty is left out. */
public final class KeyValues {
    final Map<String, Object> entries = new LinkedHashMap<>();

    public static KeyValues of(String key, @Nullable Object value) {
        return new KeyValues().and(key, value);
    }

    /** The keys of a settings record. */
    public static KeyValues of(Record settings) {
        KeyValues all = new KeyValues();
        Field.values(settings).forEach(all::and);
        return all;
    }

    public KeyValues and(String key, @Nullable Object value) {
        Object plain = value instanceof KeyValues section ? section.entries : value;
        boolean empty = (plain instanceof Double number && number.isNaN())
                || (plain instanceof Collection<?> list && list.isEmpty())
                || (plain instanceof Map<?, ?> map && map.isEmpty());
        if (plain != null && !empty) {
            entries.put(key, plain);
        }
        return this;
    }

    public KeyValues and(KeyValues more) {
        entries.putAll(more.entries);
        return this;
    }

    public boolean has(String key) {
        return entries.containsKey(key);
    }

    public List<String> keys() {
        return List.copyOf(entries.keySet());
    }

    /** The value at a dotted key, through sections alone. */
    public Optional<Object> find(String dotted) {
        Object value = entries;
        for (String step : dotted.split("\\.", -1)) {
            value = value instanceof Map<?, ?> section ? section.get(step) : null;
        }
        return Optional.ofNullable(value);
    }

    /** A copy with some values set, whose keys are dotted. List items are numbered from 1. */
    public KeyValues changed(KeyValues changes) {
        KeyValues copy = new KeyValues().and(this);
        changes.entries.forEach((dotted, value) -> {
            List<String> steps = List.of(dotted.split("\\.", -1));
            copy.entries.compute(steps.get(0), (key, old) -> set(old, steps.subList(1, steps.size()), value));
        });
        return copy;
    }

    private static Object set(@Nullable Object node, List<String> steps, Object value) {
        if (steps.isEmpty()) {
            return value;
        }
        List<String> rest = steps.subList(1, steps.size());
        if (node instanceof List<?> list) {
            List<Object> items = new ArrayList<>(list);
            int index = Integer.parseInt(steps.get(0)) - 1;
            items.set(index, set(items.get(index), rest, value));
            return items;
        }
        Map<Object, Object> section = new LinkedHashMap<>();
        if ((node instanceof KeyValues keys ? keys.entries : node) instanceof Map<?, ?> old) {
            section.putAll(old);
        }
        section.put(steps.get(0), set(section.get(steps.get(0)), rest, value));
        return section;
    }

    /** Those whose keys pass a test. */
    public KeyValues only(Predicate<String> key) {
        KeyValues some = new KeyValues().and(this);
        some.entries.keySet().removeIf(key.negate());
        return some;
    }
}
