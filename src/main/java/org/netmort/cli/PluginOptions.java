package org.netmort.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.netmort.core.InputException;
import org.netmort.spi.Plugins;
import picocli.CommandLine.Option;

/** Estimators of the user's own. */
final class PluginOptions {
    @Option(
            names = "--plugin",
            paramLabel = "JAR",
            description = "Adds the estimators in a jar, whose code runs with your rights. Repeatable.")
    List<Path> jars = new ArrayList<>();

    Plugins load() {
        try {
            return Plugins.load(jars);
        } catch (InputException e) {
            throw new InputException("--plugin: " + e.problem());
        }
    }
}
