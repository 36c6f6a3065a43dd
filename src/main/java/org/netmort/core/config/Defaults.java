package org.netmort.core.config;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Sections as they stand when nothing is written in them. */
public final class Defaults {
    private static final Settings NOTHING = Settings.parse("{}", "defaults", Path.of(""));

    private Defaults() {}

    public static <T extends Record> T of(Class<T> section) {
        return NOTHING.bind(section);
    }

    public static boolean isChanged(Record section, String key) {
        return differ(section, of(section.getClass()), key);
    }

    /** Whether two sections of one kind differ at a dotted key. */
    public static boolean differ(Record section, Record other, String key) {
        return !Objects.equals(value(section, key), value(other, key));
    }

    private static @Nullable Object value(Object section, String key) {
        for (Field field : Field.of(section.getClass())) {
            Object own = field.get(section);
            if (field.name().equals(key) && !field.key().inline()) {
                return own;
            }
            if (own != null && key.startsWith(field.name() + ".")) {
                return value(own, key.substring(key.indexOf('.') + 1));
            }
            if (own != null
                    && field.key().inline()
                    && Field.visible(own.getClass()).stream()
                            .anyMatch(each -> each.name().equals(key))) {
                return value(own, key);
            }
        }
        throw new IllegalArgumentException("There is no key " + key);
    }
}
