package org.netmort;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** The reference results, which are not part of the project. */
public final class Reference {
    private Reference() {}
    /** One of their folders. Skips the calling test when it is absent. */
    public static Path folder(String name) {
        Path folder =
                Path.of(Objects.requireNonNullElse(System.getenv("NETMORT_REFERENCE"), "../shared/reference"), name);
        if (!Files.isDirectory(folder)) {
            System.err.println("Skipped: " + folder + " is absent. Set NETMORT_REFERENCE to the reference folder.");
        }
        assumeTrue(Files.isDirectory(folder), folder + " is absent");
        return folder;
    }
}
