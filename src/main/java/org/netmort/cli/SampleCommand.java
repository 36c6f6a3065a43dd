package org.netmort.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.netmort.core.InputException;
import org.netmort.core.compute.Workers;
import org.netmort.core.folder.Destination;
import org.netmort.core.folder.OutputFolder;
import org.netmort.core.folder.Provenance;
import org.netmort.core.table.CsvOut;
import org.netmort.demography.RowKey;
import org.netmort.spi.Plugins;
import org.netmort.study.estimate.SurveyWriter;
import org.netmort.study.scenario.Condition;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.study.testbed.Simulator;
import org.netmort.study.testbed.Target;
import org.netmort.study.testbed.Testbed;
import org.netmort.study.testbed.Workload;
import org.netmort.survey.Dataset;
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
final class SampleCommand extends Subcommand {
    private static final Pattern RANGE = Pattern.compile("([1-9]\\d{0,7})(?:[-:]([1-9]\\d{0,7}))?");
    private static final int MOST_SURVEYS = 10_000;

    @Mixin
    ScenarioOptions scenario = new ScenarioOptions();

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
    OutputOptions output = new OutputOptions();

    @Mixin
    PluginOptions plugins = new PluginOptions();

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
        ScenarioFile file = scenario.load();
        Condition condition = condition(file);
        Plugins loaded = plugins.load();
        Workload workload = condition.locating(() -> {
            Workload needs = Workload.of(condition.scenario(), loaded);
            needs.requireMemory();
            return needs;
        });
        Provenance shared = Provenance.of("sample", condition.scenario().seed())
                .input(condition.scenario(), file.folder())
                .option("condition", number)
                .files(workload.inputFiles())
                .files(plugins.jars);
        String name = file.name() + (file.conditions().size() > 1 ? "-condition-" + number : "");
        Path parent = output.destination().preferred(name + "-samples");
        try (Workers workers = threads.workers()) {
            Testbed testbed = null;
            for (int k = first; k <= last; k++) {
                boolean ties = network && k == first;
                Destination destination = several
                        ? new Destination(parent.resolve(Integer.toString(k)), output.overwrite, output::note)
                        : output.destination();
                try (OutputFolder folder = destination.open(
                        name + "-sample-" + k, shared.option("replicate", k).option("network", ties))) {
                    // Built only now, so that a folder that cannot be used is refused at once.
                    if (testbed == null) {
                        testbed = condition.locating(
                                () -> new Simulator(workers, loaded, stage -> output.note("Simulating: " + stage))
                                        .build(condition.scenario()));
                    }
                    List<String> written = write(testbed, condition, name, k, folder.staging(), ties);
                    folder.finish();
                    if (!several) {
                        describe(folder.path(), written);
                    }
                }
            }
        }
        if (several) {
            out().println("Wrote replicates " + first + " to " + last + ", each to its numbered folder in " + parent
                    + ".");
        }
        return Main.DONE;
    }

    private Condition condition(ScenarioFile file) {
        int count = file.conditions().size();
        if (number < 1 || number > count) {
            throw new InputException("--condition " + number + ": "
                    + (count == 1
                            ? "this scenario has no sweep, so leave the option out."
                            : "give a number from 1 to " + count + "."));
        }
        Condition condition = file.conditions().get(number - 1);
        if (count > 1) {
            output.note("Condition " + number + " of " + count + ": " + condition.label()
                    + ". Choose another with --condition.");
        }
        return condition;
    }

    private List<String> write(
            Testbed testbed, Condition condition, String name, int replicate, Path folder, boolean ties) {
        List<Dataset> datasets = condition.locating(() -> testbed.draw(replicate));
        List<String> written = new ArrayList<>(SurveyWriter.write(
                name + "-replicate-" + replicate,
                datasets,
                condition.scenario().methods(),
                testbed.bootstrapSeed(replicate).value(),
                folder));
        try (CsvOut truth = CsvOut.to(
                folder.resolve("truth.csv"),
                Stream.concat(RowKey.COLUMNS.stream(), Stream.of("truth", "estimand"))
                        .toList())) {
            for (Target target : testbed.census().targets()) {
                target.key().values().forEach(truth::text);
                truth.number(target.truth()).number(target.estimand()).endRow();
            }
        }
        written.add("truth.csv");
        if (ties) {
            output.note("Writing people and ties.");
            testbed.writeNetwork(folder);
            written.addAll(List.of("people.csv", "ties.csv"));
        }
        return written;
    }

    private void describe(Path folder, List<String> written) {
        out().println("Wrote " + String.join(", ", written) + " to " + folder + ".");
        out().println("Next: netmort estimate " + folder.resolve(SurveyWriter.ANALYSIS));
    }
}
