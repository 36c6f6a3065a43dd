package org.netmort.core.config;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.netmort.core.InputException;

/** Keeps the settings that lie in the local page's working folder from naming any file outside it. */
public final class Fence {
    /** The system property that holds the folder's real path. It is how the page's commands inherit the fence. */
    public static final String PROPERTY = "netmort.fence";

    private Fence() {}

    /** Whether a file lies in a folder, both as written and once links are followed. The file need not exist. */
    public static boolean holds(Path realFolder, Path file) {
        Path existing = file.toAbsolutePath().normalize();
        if (!existing.startsWith(realFolder)) {
            return false;
        }
        while (existing != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
            existing = existing.getParent();
        }
        try {
            return existing != null && existing.toRealPath().startsWith(realFolder);
        } catch (IOException e) { // A link to nowhere.
            return false;
        }
    }

    static Path check(Path file, Node written, String key) {
        String fence = System.getProperty(PROPERTY);
        if (fence != null
                && written.origin().folder().toAbsolutePath().startsWith(fence)
                && !holds(Path.of(fence), file)) {
            throw InputException.atKey(
                    key,
                    "'" + written.inline()
                            + "' is outside the page's working folder. Add the file on the page, and give its name alone.");
        }
        return file;
    }
}
