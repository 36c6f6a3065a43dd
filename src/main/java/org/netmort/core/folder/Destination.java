package org.netmort.core.folder;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;

/**
 * Where the user wants results.
 *
 * @param folder null for the first of {@code netmort-results/NAME}, {@code NAME-2} and so on that holds nothing else
 * @param overwrite whether another run's results there may be replaced
 * @param notes hears what the user should know about the choice
 */
public record Destination(@Nullable Path folder, boolean overwrite, Consumer<String> notes) {
    public static Destination of(Path folder) {
        return new Destination(folder, false, note -> {});
    }

    /** The folder that was asked for, or the usual one for this name. */
    public Path preferred(String name) {
        return folder != null ? folder : Path.of("netmort-results", safe(name));
    }

    /** Takes a folder for this work, or refuses with the reason. */
    public OutputFolder open(String name, Provenance provenance) {
        return open(name, provenance, Reproduction.NEVER);
    }

    /** The same, but takes over what another build did of this work, if this one reproduces it. */
    public OutputFolder open(String name, Provenance provenance, Reproduction test) {
        Path first = preferred(name);
        String kept = "other work";
        try {
            for (int n = 1; ; n++) {
                Path path = n == 1 ? first : first.resolveSibling(first.getFileName() + "-" + n);
                Handover.attempt(path, provenance, test, notes);
                Optional<String> obstacle = OutputFolder.obstacle(path, provenance, overwrite);
                if (obstacle.isEmpty()) {
                    if (n > 1) {
                        notes.accept(first + " holds " + kept + ", which is kept. Writing to " + path + ".");
                    }
                    return OutputFolder.take(path, provenance, this);
                }
                if (folder != null || overwrite) {
                    throw new InputException(obstacle.get());
                }
                if (n == 1) {
                    kept = OutputFolder.begun(path)
                            .filter(begun -> !begun.isFromThisBuild())
                            .map(begun -> "an unfinished run of " + begun.maker() + " that this build cannot continue")
                            .orElse(kept);
                }
            }
        } catch (IOException e) {
            throw new InputException(
                    "Cannot write to " + first + " (" + Disk.reason(e) + "). Give another folder with --out.");
        }
    }

    private static String safe(String name) {
        String plain = name.replaceAll("[^\\p{L}\\p{N}_.-]+", "-").replaceAll("^[.-]+|[.-]+$", "");
        if (plain.codePointCount(0, plain.length()) > 60) {
            plain = plain.substring(0, plain.offsetByCodePoints(0, 60));
        }
        try {
            return Path.of(plain.isEmpty() ? "results" : plain).toString();
        } catch (InvalidPathException e) {
            return plain.replaceAll("[^\\w.-]", "_");
        }
    }
}
