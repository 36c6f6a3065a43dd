package org.netmort.bench.peers;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.netmort.core.InputException;

/** R, and the scripts that it runs. */
final class Peers {
    private static final String VERSIONS = "versions.R";
    private final String rscript;

    Peers(String rscript) {
        // The scripts run in other folders.
        this.rscript = new File(rscript).getParent() == null ? rscript : new File(rscript).getAbsolutePath();
    }

    /** The versions of R, its BLAS and these packages. Refuses to go on if any is missing. */
    String versions(Collection<String> packages, Path folder) throws IOException {
        copy(VERSIONS, folder);
        ChildProcess child;
        try {
            child = ChildProcess.anywhere(
                    rscript,
                    folder,
                    Stream.concat(Stream.of(rscript, VERSIONS), packages.stream())
                            .toList());
        } catch (IOException e) {
            throw new InputException(
                    "cannot start " + rscript
                            + ". Install R, as with 'apt install r-base-core r-cran-survey r-cran-igraph', or name its Rscript with --rscript. 'netmort bench --peers cores people replicates' needs no R.");
        }
        try (child) {
            if (child.status() != 0) {
                throw new InputException(rscript + " cannot run the comparisons. " + child.said());
            }
        }
        return Files.readString(folder.resolve("versions.txt")).strip();
    }

    /** Puts a script in a folder, and returns the command that runs it there. */
    List<String> command(String script, Path folder) throws IOException {
        for (String name : List.of("common.R", "estimator.R", script)) {
            copy(name, folder);
        }
        return List.of(rscript, script);
    }

    private static void copy(String script, Path folder) throws IOException {
        try (InputStream in = Objects.requireNonNull(Peers.class.getResourceAsStream(script))) {
            Files.copy(in, folder.resolve(script), StandardCopyOption.REPLACE_EXISTING);
        }
    }
}
