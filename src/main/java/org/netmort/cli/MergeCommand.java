package org.netmort.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.netmort.core.compute.Workers;
import org.netmort.spi.Plugins;
import org.netmort.study.run.Runner;
import org.netmort.study.run.report.RunReport;
import org.netmort.study.run.stored.Merge;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code netmort merge}. */
@Command(
        name = "merge",
        description = "Joins the shards of a run into the results of an unbroken one.",
        footer = {"", "Example:", "  netmort merge netmort-results/degree-ratio-shard-*"})
final class MergeCommand extends FolderCommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "DIR",
            description = "The shards' folders in any order, or a folder that holds them.")
    List<Path> shards = new ArrayList<>();

    @Mixin
    ThreadOptions threads = new ThreadOptions();

    @Override
    public Integer call() throws IOException {
        try (Workers workers = threads.workers();
                ProgressDisplay progress = new ProgressDisplay(err(), quiet)) {
            Merge merge = Merge.of(shards, new Runner(workers, Plugins.of(), progress));
            return RunCommand.print(merge.write(destination(), RunReport::write), out());
        }
    }
}
