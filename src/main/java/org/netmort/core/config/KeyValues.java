package org.netmort.core.config;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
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
}
