package org.netmort.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.core.compute.Workers;
import org.netmort.core.folder.OutputFolder;
import org.netmort.core.folder.Provenance;
import org.netmort.study.estimate.AnalysisDraft;
import org.netmort.study.estimate.AnalysisFile;
import org.netmort.study.estimate.Findings;
import org.netmort.study.estimate.FindingsWriter;
import org.netmort.study.estimate.LoadedAnalysis;
import org.netmort.study.estimate.StartingScenario;
import org.netmort.study.estimate.report.EstimateReport;
import org.netmort.survey.files.BareFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code netmort estimate}. */
@Command(
        name = "estimate",
        description = "Runs the estimators on a survey's files.",
        footer = {
            "",
            "Writes estimates.csv, report.html, the checks and exclusions, and scenario.yaml, which simulates a survey like this one.",
            "",
            "Example:",
            "  netmort estimate examples/network/analysis.yaml"
        })
final class EstimateCommand extends FolderCommand {
    @Parameters(
            index = "0",
            paramLabel = "ANALYSIS",
            description =
                    "A YAML file that names the survey's files, a folder that holds analysis.yaml, or a standard file by itself: ENA's, or a DHS recode. Any other table gets a draft of its analysis.")
    Path source = Path.of("");

    @Mixin
    InputOptions input = new InputOptions();

    @Mixin
    ThreadOptions threads = new ThreadOptions();

    @Override
    public Integer call() throws IOException {
        try (Workers workers = threads.workers()) {
            AnalysisFile file = AnalysisFile.of(source);
            Optional<BareFile> unknown = file.unknownTable();
            if (unknown.isPresent()) {
                throw new InputException(draft(unknown.get(), file.title()));
            }
            estimate(file, workers);
        }
        return Main.DONE;
    }

    /** Writes a draft of the table's analysis, and says what to do with it. */
    private String draft(BareFile table, String title) throws IOException {
        AnalysisDraft draft = new AnalysisDraft(table);
        try (OutputFolder folder =
                open(title + "-draft", Provenance.of("estimate").files(List.of(table.path())))) {
            Files.writeString(folder.file(AnalysisDraft.FILE), draft.text(folder.path(), title));
            folder.finish();
            return draft.advice(folder.path().resolve(AnalysisDraft.FILE));
        }
    }

    private void estimate(AnalysisFile file, Workers workers) throws IOException {
        note("Reading the survey's files.");
        LoadedAnalysis loaded = file.read(input.overrides(), input.plugins());
        // Hashing a large file takes as long as the bootstrap.
        Supplier<Findings> estimating = workers.alongside(() -> loaded.estimate(workers));
        try (OutputFolder folder = open(loaded.title(), file.provenance("estimate", loaded, input.jars))) {
            loaded.reading().designNotes().forEach(this::note);
            boolean sampled =
                    loaded.datasets().stream().anyMatch(each -> each.survey().size() > 1);
            int resamples = sampled ? loaded.analysis().methods().bootstrap() : 0;
            note(resamples == 0 ? "Estimating." : "Estimating, with " + Numbers.count(resamples) + " resamples.");
            Findings findings = estimating.get();
            EstimateReport report = new EstimateReport(findings);
            FindingsWriter.write(findings, folder.staging());
            Files.writeString(folder.file(StartingScenario.FILE), StartingScenario.of(findings));
            file.writeUsed(loaded, folder);
            report.document().writeHtml(folder.file("report.html"));
            folder.finish();
            warn(report.warnings());
            out().print(report.plainText());
            out().println();
            out().println("The report is " + folder.path().resolve("report.html") + ", and every row is in "
                    + FindingsWriter.ESTIMATES + " beside it.");
        }
    }
}
