package org.netmort.cli;

import java.util.List;
import java.util.function.ToLongFunction;
import org.netmort.core.Numbers;
import org.netmort.core.compute.Workers;
import org.netmort.core.page.Prose;
import org.netmort.study.run.Preflight;
import org.netmort.study.run.Rehearsal;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.study.testbed.Workload;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code netmort check}. */
@Command(
        name = "check",
        description = "Checks a scenario or an analysis, and says how much work and memory it will take.",
        footer = {"", "Example:", "  netmort check rwanda-meal --set population.size=10700000"})
final class CheckCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE",
            completionCandidates = ScenarioOptions.Names.class,
            description = "A scenario's or an analysis's YAML file, or the name of a bundled scenario.")
    String source = "";

    @Mixin
    SettingsOptions settings = new SettingsOptions();

    @Mixin
    ThreadOptions threads = new ThreadOptions();

    @Mixin
    PluginOptions plugins = new PluginOptions();

    @Option(
            names = {"-q", "--quiet"},
            description = "Prints nothing if the file is sound.")
    boolean quiet;

    @Override
    public Integer call() {
        List<String> lines = AnalysisFile.find(source)
                .map(file -> AnalysisCheck.lines(source, file.read(settings, plugins.load()), err()))
                .orElseGet(this::scenario);
        if (!quiet) {
            lines.forEach(out()::println);
        }
        return Main.DONE;
    }

    private List<String> scenario() {
        Rehearsal.Outcome outcome;
        try (Workers workers = threads.workers()) {
            outcome = Rehearsal.of(source, settings.overrides(), plugins.load(), workers);
        }
        Preflight work = outcome.work();
        ScenarioFile file = work.file();
        int unbuilt = file.conditions().size() - outcome.built();
        file.warnings().forEach(warning -> err().println("Warning: " + warning));
        int cores = threads.count();
        String most = file.conditions().size() > 1 ? "up to " : "";
        return List.of(
                source + " is a valid scenario.",
                "  conditions   " + Numbers.count(file.conditions().size()),
                "  populations  " + Numbers.count(work.populations()),
                "  people       " + most + Numbers.count(largest(work, Workload::people)) + ", the dead included",
                "  ties         " + most + Numbers.count(largest(work, Workload::ties)),
                "  surveys      " + Numbers.count(work.surveys()),
                "  memory       about " + megabytes(work.bytes()) + ", of the "
                        + megabytes(Runtime.getRuntime().maxMemory()) + " that Java may use",
                "  time         " + most + "roughly " + Prose.duration(work.coreSeconds() / cores) + " on "
                        + Prose.count(cores, "core"),
                "  tried        "
                        + (unbuilt == 0
                                ? "every condition was built"
                                : Prose.count(unbuilt, "condition")
                                        + " not built, to be quick; a run may yet find a dial out of reach"));
    }

    private static long largest(Preflight work, ToLongFunction<Workload> size) {
        return work.workloads().stream().mapToLong(size).max().orElse(0);
    }

    static String megabytes(long bytes) {
        return Numbers.count(Math.ceil(bytes / 1e6)) + " MB";
    }
}
