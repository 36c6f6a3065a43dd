package org.netmort.cli;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netmort.core.InputException;
import org.netmort.core.compute.Workers;
import org.netmort.study.estimate.SurveyWriter;
import org.netmort.study.sample.SampleExport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code netmort sample}. */
@Command(
        name = "sample",
        description = "Writes one simulated survey as CSV files, with an analysis.yaml that reads them and the truth.",
        footer = {
            "",
            "Examples:",
            "  netmort sample rwanda-meal --replicate 3 --out survey",
            "  netmort estimate survey/analysis.yaml"
        })
final class SampleCommand extends ScenarioCommand {
    private static final Pattern RANGE = Pattern.compile("([1-9]\\d{0,7})(?:[-:]([1-9]\\d{0,7}))?");
    private static final int MOST_SURVEYS = 10_000;

    @Option(
            names = "--replicate",
            paramLabel = "K",
            description =
                    "Which survey, from 1 (the default). A range, such as 1-200, writes each to a numbered folder.")
    String replicates = "1";

    @Option(names = "--condition", paramLabel = "C", description = "Which condition of a sweep, from 1 (the default).")
    int number = 1;

    @Option(
            names = "--network",
            description =
                    "Adds people.csv and ties.csv: everybody, and every tie once. With a range, only the first folder gets them.")
    boolean network;

    @Mixin
    ThreadOptions threads = new ThreadOptions();

    @Override
    public Integer call() {
        Matcher range = RANGE.matcher(replicates);
        if (!range.matches()) {
            throw new InputException("--replicate " + replicates + ": give a number from 1, or a range such as 1-200.");
        }
        boolean several = range.group(2) != null;
        int first = Integer.parseInt(range.group(1));
        int last = several ? Integer.parseInt(range.group(2)) : first;
        if (last < first || last - first >= MOST_SURVEYS) {
            throw new InputException("--replicate " + replicates + ": give a rising range of at most 10,000 surveys.");
        }
        SampleExport export = new SampleExport(scenario(), number, input.plugins(), input.jars, destination());
        try (Workers workers = threads.workers()) {
            if (several) {
                Path parent = export.writeRange(first, last, network, workers);
                out().println("Wrote replicates " + first + " to " + last + ", each to its numbered folder in " + parent
                        + ".");
            } else {
                SampleExport.Written written = export.writeOne(first, network, workers);
                out().println("Wrote " + String.join(", ", written.files()) + " to " + written.folder() + ".");
                out().println("Next: netmort estimate " + written.folder().resolve(SurveyWriter.ANALYSIS));
            }
        }
        return Main.DONE;
    }
}
