package org.netmort.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.netmort.core.InputException;
import org.netmort.core.compute.Workers;
import org.netmort.core.folder.Destination;
import org.netmort.core.folder.Provenance;
import org.netmort.spi.Estimator;
import org.netmort.spi.Plugins;
import org.netmort.study.run.Preflight;
import org.netmort.study.run.Progress;
import org.netmort.study.run.RunResult;
import org.netmort.study.run.Runner;
import org.netmort.study.run.report.RunReport;
import org.netmort.study.run.stored.FolderRun;
import org.netmort.study.scenario.BundledScenarios;
import org.netmort.study.scenario.ScenarioFile;

/**
 * A scenario, ready to run from Java. Immutable: each change gives a new one.
 *
 * <pre>{@code
 * Results results = Netmort.scenario("rwanda-meal").set("violations.true_positive_rate", 0.8).run();
 * }</pre>
 */
public final class Netmort {
    private final Function<List<String>, ScenarioFile> source;
    private final List<String> overrides;
    private final List<Estimator> estimators;
    private final int threads;

    private Netmort(
            Function<List<String>, ScenarioFile> source,
            List<String> overrides,
            List<Estimator> estimators,
            int threads) {
        this.source = source;
        this.overrides = overrides;
        this.estimators = estimators;
        this.threads = threads;
    }

    private static Netmort of(Function<List<String>, ScenarioFile> source) {
        return new Netmort(source, List.of(), List.of(), Runtime.getRuntime().availableProcessors());
    }

    /** A YAML file, or the name of a bundled scenario. */
    public static Netmort scenario(String fileOrName) {
        return of(overrides -> ScenarioFile.load(fileOrName, overrides));
    }

    /** A scenario as YAML text, whose paths start from the working folder. */
    public static Netmort yaml(String text) {
        return of(overrides -> ScenarioFile.parse(text, overrides.toArray(String[]::new)));
    }

    /** The names of the bundled scenarios. */
    public static List<String> scenarios() {
        return BundledScenarios.names();
    }

    /** Changes a dotted key, as {@code --set} does. The value is a number, a list, or YAML text. */
    public Netmort set(String key, Object value) {
        return new Netmort(source, plus(overrides, key + "=" + value), estimators, threads);
    }

    /** Adds an estimator of your own. */
    public Netmort estimator(Estimator estimator) {
        return new Netmort(source, overrides, plus(estimators, estimator), threads);
    }

    /** Default: all cores. The results are the same with any number. */
    public Netmort threads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("A run needs at least one thread, not " + count);
        }
        return new Netmort(source, overrides, estimators, count);
    }

    /**
     * Runs in memory, and writes no file.
     *
     * @throws NetmortException if the scenario is refused
     */
    public Results run() {
        return execute((runner, work) -> runner.run(work.file()));
    }

    /**
     * Runs as {@code netmort run --out folder} does, with its files and report.
     *
     * @throws NetmortException if the scenario is refused, or the folder holds other work or cannot be written
     */
    public Results run(Path folder) {
        return execute((runner, work) -> {
            Provenance record = work.provenance("run", List.of());
            // Code in memory has no hash, so nothing shows that an earlier attempt ran the same estimators.
            if (!estimators.isEmpty()) {
                record = record.option("estimators_in_code", UUID.randomUUID().toString());
            }
            try {
                return FolderRun.run(runner, work.file(), record, Destination.of(folder), RunReport::write)
                        .result();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private Results execute(BiFunction<Runner, Preflight, RunResult> run) {
        try (Workers workers = new Workers(threads)) {
            Plugins plugins = Plugins.of(estimators.toArray(Estimator[]::new));
            Preflight work = Preflight.of(source.apply(overrides), plugins).requireMemory();
            return new Results(run.apply(new Runner(workers, plugins, Progress.NONE), work));
        } catch (InputException | UncheckedIOException e) {
            throw new NetmortException(String.valueOf(e.getMessage()), e);
        }
    }

    private static <T> List<T> plus(List<T> list, T item) {
        return Stream.concat(list.stream(), Stream.of(item)).toList();
    }
}
