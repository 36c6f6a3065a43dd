package org.netmort.cli;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.netmort.core.folder.Destination;
import org.netmort.core.folder.OutputFolder;
import org.netmort.core.folder.Provenance;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that writes a folder. */
final class OutputOptions {
    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec spec;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "The folder for the results. Default: netmort-results/NAME, numbered if that holds other work.")
    @Nullable
    Path folder;

    @Option(
            names = "--overwrite",
            description =
                    "Replaces another run's results in that folder. Files that netmort did not write are never touched.")
    boolean overwrite;

    @Option(
            names = {"-q", "--quiet"},
            description = "Shows no progress.")
    boolean quiet;

    Destination destination() {
        return new Destination(folder, overwrite, this::note);
    }

    OutputFolder open(String name, Provenance provenance) {
        return destination().open(name, provenance);
    }

    /** Writes a line of progress, unless --quiet was given. */
    void note(String line) {
        if (!quiet) {
            Objects.requireNonNull(spec).commandLine().getErr().println(line);
        }
    }
}
