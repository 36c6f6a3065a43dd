package org.netmort.cli;

import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.compute.Workers;
import picocli.CommandLine.Option;

/** How many cores to use. */
final class ThreadOptions {
    static final int MOST = 1024;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Cores to use. Default: all. The results are the same with any number.")
    @Nullable
    Integer threads;

    int count() {
        return threads == null ? Runtime.getRuntime().availableProcessors() : checked(threads);
    }

    static int checked(int threads) {
        if (threads < 1 || threads > MOST) {
            throw new InputException("--threads " + threads + ": give a number from 1 to " + MOST + ".");
        }
        return threads;
    }

    Workers workers() {
        return new Workers(count());
    }
}
