package org.netmort.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.spi.Plugins;
import picocli.CommandLine.Option;

/** The options of every command that reads a scenario or an analysis. */
final class InputOptions {
    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Changes one key, as in --set survey.respondents=5000. Repeatable.")
    List<String> assignments = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "Fixes every random draw, in place of the file's seed.")
    @Nullable
    Long seed;

    @Option(
            names = "--plugin",
            paramLabel = "JAR",
            description = "Adds the estimators in a jar, whose code runs with your rights. Repeatable.")
    List<Path> jars = new ArrayList<>();

    /** Every change, the seed included, as {@code key.path=value}. */
    List<String> overrides() {
        return seed == null
                ? assignments
                : Stream.concat(assignments.stream(), Stream.of("seed=" + seed)).toList();
    }

    Plugins plugins() {
        try {
            return Plugins.load(jars);
        } catch (InputException e) {
            throw new InputException("--plugin: " + e.problem());
        }
    }
}
