package org.netmort.core.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Decides whether work that another build of netmort stored may pass for this build's. */
@FunctionalInterface
public interface Reproduction {
    /** For work that is never taken over. */
    Reproduction NEVER = files -> false;

    /** Whether this build would have written what these files hold. It must not change them. */
    boolean reproduces(List<Path> files) throws IOException;
}
