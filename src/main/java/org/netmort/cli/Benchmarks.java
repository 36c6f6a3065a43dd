package org.netmort.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.netmort.core.page.Table;
import org.netmort.spi.Plugins;
import org.netmort.study.scenario.Condition;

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

    /**
     * A scenario's estimators to time.
     *
     * @param addsPlugins whether the plugins' estimators join those that the scenario names
     * @param scales multiples of the scenario's sample sizes
     * @param mayShift whether a size that cannot be drawn may give way to one nearer the scenario's
     * @param thorough whether to time for longer
     */
    record ScenarioRequest(
            String name,
            Condition condition,
            Plugins plugins,
            boolean addsPlugins,
            List<Double> scales,
            boolean mayShift,
            int replicates,
            int threads,
            boolean thorough,
            boolean smoke) {}

    /** The tables to show, and whether every check and target was met. */
    record Outcome(String text, boolean passed) {}

    /** The names that a request selects, with what each one times. */
    Table list(Request request);

    /** Runs them, writing their figures to {@code csv} and their working files in {@code scratch}. */
    Outcome run(Request request, Path csv, Path scratch, Consumer<String> progress) throws IOException;

    /** Times a scenario's estimators, writes the figures and the report, and returns a summary. */
    String time(ScenarioRequest request, Path csv, Path page, Consumer<String> progress) throws IOException;
}
