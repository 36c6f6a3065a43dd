package org.netmort.scenario;

import java.nio.file.Path;
import java.util.Objects;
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
        Field field = Field.of(section.getClass()).stream()
                .filter(each -> each.name().equals(key))
                .findFirst()
                .orElseThrow();
        return !Objects.equals(field.get(section), field.get(of(section.getClass())));
    }
}
