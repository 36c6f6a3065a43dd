package org.netmort.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.netmort.core.compute.Workers;
import org.netmort.core.folder.OutputFolder;
import org.netmort.spi.Plugins;
import org.netmort.study.estimate.AnalysisFile;
import org.netmort.study.estimate.LoadedAnalysis;
import org.netmort.study.estimate.StartingScenario;
import org.netmort.study.twin.Twin;
import org.netmort.study.twin.TwinFit;
import org.netmort.study.twin.TwinReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code netmort twin}. */
@Command(
        name = "twin",
        description = "Fits a scenario to a survey, so that simulated surveys are as noisy as it is.",
        footer = {
            "",
            "Writes scenario.yaml, which run and plan take as it is, twin.csv and report.html.",
            "",
            "Example:",
            "  netmort twin examples/network/analysis.yaml"
        })
final class TwinCommand extends FolderCommand {
    @Parameters(
            index = "0",
            paramLabel = "ANALYSIS",
            description = "What estimate takes: an analysis, its folder, an ENA file or a DHS recode.")
    Path source = Path.of("");

    @Mixin
    InputOptions input = new InputOptions();

    @Mixin
    ThreadOptions threads = new ThreadOptions();

    @Override
    public Integer call() throws IOException {
        threads.count();
        AnalysisFile file = AnalysisFile.of(source);
        note("Reading the survey's files.");
        Plugins plugins = input.plugins();
        LoadedAnalysis loaded = file.read(input.overrides(), plugins);
        try (Workers workers = threads.workers();
                OutputFolder folder = open(loaded.title() + "-twin", file.provenance("twin", loaded, input.jars))) {
            loaded.reading().designNotes().forEach(this::note);
            note("Measuring the survey.");
            Twin twin = new TwinFit(loaded.estimate(workers), plugins, workers, this::note).twin();
            TwinReport report = new TwinReport(twin);
            report.write(folder.staging());
            folder.finish();
            warn(report.warnings());
            out().print(report.plainText());
            out().println("The report is " + folder.path().resolve("report.html") + ". Next: netmort plan "
                    + folder.path().resolve(StartingScenario.FILE));
        }
        return Main.DONE;
    }
}
