package org.netmort.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.netmort.core.compute.Workers;
import org.netmort.core.folder.Provenance;
import org.netmort.core.page.Document;
import org.netmort.spi.Plugins;
import org.netmort.study.run.Preflight;
import org.netmort.study.run.Runner;
import org.netmort.study.run.Shard;
import org.netmort.study.run.Summary;
import org.netmort.study.run.report.RunReport;
import org.netmort.study.run.stored.FolderRun;
import org.netmort.study.scenario.ScenarioFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code netmort run}. */
@Command(
        name = "run",
        description = {
            "Runs a scenario, and scores its estimators against the truth.",
            "A run that was stopped goes on when the same command is given again."
        },
        footer = {"", "Example:", "  netmort run rwanda-meal --set violations.true_positive_rate=0.8"})
final class RunCommand extends ScenarioCommand {
    @Mixin
    ThreadOptions threads = new ThreadOptions();

    @Option(names = "--shard", paramLabel = "I/N", description = "Runs only part I of N, for 'merge' to join.")
    @Nullable
    String part;

    @Override
    public Integer call() throws IOException {
        Shard shard = part == null ? Shard.WHOLE : Shard.parse(part);
        try (Workers workers = threads.workers();
                ProgressDisplay progress = new ProgressDisplay(err(), quiet)) {
            workers.ahead(() -> Provenance.of("run"));
            ScenarioFile file = scenario();
            Plugins estimators = input.plugins();
            Provenance run = Preflight.of(file, estimators).requireMemory(shard).provenance("run", input.jars);
            file.profilesRead().forEach(this::note);
            file.graphsRead().forEach(err()::println);
            warn(file.warnings());
            Runner runner = new Runner(workers, estimators, progress);
            if (part == null) {
                workers.ahead(Document::prepareCharts);
                FolderRun.Written written = FolderRun.run(runner, file, run, destination(), RunReport::write);
                progress.clear();
                return print(written, out());
            }
            Path folder = FolderRun.shard(runner, file, run, destination(), shard);
            progress.clear();
            out().println("Shard " + shard.label() + " is in " + folder
                    + ". When all are done, join their folders with 'netmort merge'.");
            return Main.DONE;
        }
    }

    /** Prints what {@code run} and {@code merge} found, and returns the exit status. */
    static int print(FolderRun.Written written, PrintWriter out) {
        out.print(Summary.text(written.result()));
        out.println("Results: " + written.folder().resolve("results.csv"));
        out.println("Report:  " + written.folder().resolve("report.html"));
        return written.result().missed().isEmpty() ? Main.DONE : Main.CHECK_FAILED;
    }
}
