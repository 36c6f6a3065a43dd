package org.netmort.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.netmort.core.page.Table;

/** What {@code netmort bench} runs. The benchmarks are found as a service, so that nothing else needs them or JMH. */
public interface Benchmarks {
    /**
     * What was asked for.
     *
     * @param words parts of the names to run; none runs all
     * @param smoke whether only to check that each one runs
     * @param rounds how many turns each side of a comparison takes
     */
    record Request(List<String> words, boolean peers, boolean allSizes, boolean smoke, int rounds, String rscript) {}

    /** The tables to show, and whether every check and target was met. */
    record Outcome(String text, boolean passed) {}

    /** The names that a request selects, with what each one times. */
    Table list(Request request);

    /** Runs them, writing their figures to {@code csv} and their working files in {@code scratch}. */
    Outcome run(Request request, Path csv, Path scratch, Consumer<String> progress) throws IOException;
}
