package org.netmort.study.validate;

import java.util.List;
import org.netmort.core.config.Key;

/** Some changes to a world, and what the report calls them. */
record Variant(
        @Key(doc = "Its name.") String label,
        @Key(doc = "Each is key.path=value.") List<String> set) {}
