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
        String[] steps = key.split("\\.", 2);
        Object own = Field.values(section).get(steps[0]);
        if (own == null
                && Field.visible(section.getClass()).stream()
                        .noneMatch(field -> field.name().equals(key))) {
            throw new IllegalArgumentException("There is no key " + key);
        }
        return own == null || steps.length == 1 ? own : value(own, steps[1]);
    }
}
