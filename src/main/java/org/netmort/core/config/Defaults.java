package org.netmort.core.config;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Sections as they stand when nothing is written in them. */
public final class Defaults {
    private static final Settings NOTHING = Settings.parse("{}", "defaults", Path.of(""));
    private static final Map<Class<?>, Record> BOUND = new ConcurrentHashMap<>();

    private Defaults() {}

    public static <T extends Record> T of(Class<T> section) {
        // Not computeIfAbsent: a section's own checks may ask for the defaults of another.
        Record known = BOUND.get(section);
        if (known == null) {
            known = NOTHING.bind(section);
            BOUND.put(section, known);
        }
        return section.cast(known);
    }

    public static boolean isChanged(Record section, String key) {
        return differ(section, of(section.getClass()), key);
    }

    /** Whether two sections of one kind differ at a dotted key. */
    public static boolean differ(Record section, Record other, String key) {
        return !Objects.equals(value(section, key), value(other, key));
    }

    private static @Nullable Object value(Object section, String key) {
        int dot = key.indexOf('.');
        Object own = Field.value(section, dot < 0 ? key : key.substring(0, dot));
        if (own == null
                && Field.visible(section.getClass()).stream()
                        .noneMatch(field -> field.name().equals(key))) {
            throw new IllegalArgumentException("There is no key " + key);
        }
        return own == null || dot < 0 ? own : value(own, key.substring(dot + 1));
    }
}
