package org.netmort.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.config.Settings;
import picocli.CommandLine.Option;

/** The options that change a YAML file's settings. */
final class SettingsOptions {
    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Changes one key, as in --set survey.respondents=5000. Repeatable.")
    List<String> assignments = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "Fixes every random draw, in place of the file's seed.")
    @Nullable
    Long seed;

    /** Every change, the seed included, as {@code key.path=value}. */
    List<String> overrides() {
        return seed == null
                ? assignments
                : Stream.concat(assignments.stream(), Stream.of("seed=" + seed)).toList();
    }

    Settings apply(Settings written) {
        Settings settings = written;
        for (String assignment : overrides()) {
            settings = settings.override(assignment);
        }
        return settings;
    }
}
