package org.netmort.scenario;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.netmort.config.Field;
import org.netmort.config.Settings;

/** Sections as they stand when nothing is written in them. */
final class Defaults {
    private static final Settings NOTHING = Settings.parse("{}", "defaults", Path.of(""));

    private Defaults() {}

    static <T extends Record> T of(Class<T> section) {
        return NOTHING.bind(section);
    }

    static boolean isChanged(Record section, String key) {
        return differ(section, of(section.getClass()), key);
    }

    /** Whether two sections of one kind differ at a dotted key. */
    static boolean differ(Record section, Record other, String key) {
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
