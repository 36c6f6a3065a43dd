package org.netmort.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.netmort.core.folder.Destination;
import org.netmort.core.folder.OutputFolder;
import org.netmort.core.folder.Provenance;
import picocli.CommandLine.Option;

/** A command that writes a folder. */
abstract class FolderCommand extends Subcommand {

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "The folder for the results. Default: netmort-results/NAME, numbered if that holds other work.")
    @Nullable
    Path outFolder;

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
        return new Destination(outFolder, overwrite, this::note);
    }

    OutputFolder open(String name, Provenance provenance) {
        return destination().open(name, provenance);
    }

    /** Writes a line of progress, unless --quiet was given. */
    void note(String line) {
        if (!quiet) {
            err().println(line);
        }
    }
}
