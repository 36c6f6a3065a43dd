package org.netmort.bench.peers;

import java.io.IOException;
import java.nio.file.Path;

/** Work that netmort and a peer both do. */
interface Work {
    /** What is timed. */
    Object run();

    /** Writes what the peer starts from, and what it must arrive at. */
    void write(Path folder) throws IOException;
}
