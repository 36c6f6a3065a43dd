package org.netmort.cli;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.netmort.core.compute.Workers;
import org.netmort.core.folder.OutputFolder;
import org.netmort.core.folder.Provenance;
import org.netmort.spi.Plugins;
import org.netmort.study.run.FolderRun;
import org.netmort.study.run.Preflight;
import org.netmort.study.run.RunResult;
import org.netmort.study.run.Runner;
import org.netmort.study.run.Shard;
import org.netmort.study.run.report.RunReport;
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
final class RunCommand extends Subcommand {
    @Mixin
    ScenarioOptions scenario = new ScenarioOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    ThreadOptions threads = new ThreadOptions();

    @Mixin
    PluginOptions plugins = new PluginOptions();

    @Option(names = "--shard", paramLabel = "I/N", description = "Runs only part I of N, for 'merge' to join.")
    @Nullable
    String part;

    @Override
    public Integer call() throws IOException {
        Shard shard = part == null ? Shard.WHOLE : Shard.parse(part);
        ScenarioFile file = scenario.load();
        Plugins estimators = plugins.load();
        Provenance run = Preflight.of(file, estimators).requireMemory(shard).provenance("run", plugins.jars);
        file.warnings().forEach(warning -> err().println("Warning: " + warning));
        try (Workers workers = threads.workers();
                ProgressDisplay progress = new ProgressDisplay(err(), output.quiet)) {
            Runner runner = new Runner(workers, estimators, progress);
            try (OutputFolder folder = output.destination()
                    .open(
                            file.name() + (part == null ? "" : "-shard-" + shard.index() + "-of-" + shard.count()),
                            part == null ? run : FolderRun.provenance(run, shard),
                            FolderRun.reproduction(runner, file, shard))) {
                if (part == null) {
                    RunResult result = FolderRun.run(runner, file, folder, RunReport::write);
                    progress.clear();
                    return RunPrinter.print(result, folder.path(), out());
                }
                FolderRun.run(runner, file, shard, folder);
                progress.clear();
                out().println("Shard " + shard.label() + " is in " + folder.path()
                        + ". When all are done, join their folders with 'netmort merge'.");
                return Main.DONE;
            }
        }
    }
}
