package org.netmort.study.scenario;

import java.util.Map;
import org.netmort.core.config.Bundled;
import org.netmort.core.config.Key;
import org.netmort.core.config.Node;

/** A named set of keys that real surveys or validation studies gave. */
public record Profile(
        @Key(doc = "Whether it makes surveys less precise, or biased.")
        Kind kind,

        @Key(doc = "What it stands for, in a line.") String description,
        @Key(doc = "Where its figures come from.") String source,
        @Key(doc = "What they cannot be trusted for.") String limits,

        @Key(doc = "Dotted keys and their values. A * stands for each network.")
        Map<String, Node> keys) {

    /** What a profile adds to a scenario. */
    public enum Kind {
        NOISE,
        ERRORS
    }

    private record Library(@Key(doc = "By name.") Map<String, Profile> profiles) {
        static final Library BUNDLED =
                Bundled.beside(Profile.class, "profiles.yaml").bind(Library.class);
    }

    /** Those that ship inside the jar, by name. */
    public static Map<String, Profile> bundled() {
        return Library.BUNDLED.profiles;
    }
}
