package org.netmort.core.config;

import java.util.List;

/**
 * Keys that features add to a settings record. Declare a component as {@code @Key(doc = "", sections = Some.class)
 * Sections more}: the keys of each record that the registry lists then stand in its place, in the registry's order.
 */
public record Sections(List<Record> all) {
    /** Lists records of {@link Key} components. It needs a constructor with no arguments. */
    public interface Registry {
        List<Class<? extends Record>> sections();
    }

    /** A registered section, which has its defaults if nothing of it was written. */
    public <T> T get(Class<T> section) {
        return all.stream()
                .filter(section::isInstance)
                .map(section::cast)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(section + " is not registered"));
    }
}
