package org.netmort.cli;

import java.io.IOException;
import org.netmort.core.compute.Workers;
import org.netmort.core.folder.OutputFolder;
import org.netmort.core.folder.Provenance;
import org.netmort.spi.Plugins;
import org.netmort.study.plan.Planner;
import org.netmort.study.plan.Plans;
import org.netmort.study.run.Preflight;
import org.netmort.study.scenario.ScenarioFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code netmort plan}. */
@Command(
        name = "plan",
        description = {
            "Finds the sample size that a stated precision or power needs.",
            "It compares networks, recall periods and cluster sizes by simulation, and says when bias is the limit."
        },
        sortOptions = false,
        modelTransformer = PlanOptions.class,
        footer = {
            "",
            "Writes plan.csv, curve.csv and report.html. Each flag is also a key under 'plan:' in the scenario.",
            "",
            "Example:",
            "  netmort plan rwanda-meal --width 0.08",
            "  netmort plan plan-smart --power 0.8 --threshold 1 --expected 2"
        })
final class PlanCommand extends ScenarioCommand {

    @Mixin
    ThreadOptions threads = new ThreadOptions();

    @Override
    public Integer call() throws IOException {
        ScenarioFile file = PlanOptions.apply(spec().commandLine().getParseResult(), scenario());
        Plugins estimators = input.plugins();
        Provenance provenance = Preflight.of(file, estimators).requireMemory().provenance("plan", input.jars);
        try (Workers workers = threads.workers();
                OutputFolder folder =
                        open(file.name().startsWith("plan") ? file.name() : file.name() + "-plan", provenance)) {
            Plans plans = new Planner(workers, estimators, this::note).plan(file);
            plans.write(folder.staging());
            folder.finish();
            out().print(plans.plainText());
            out().println("The report is " + folder.path().resolve("report.html")
                    + ", and every design is in plan.csv beside it.");
        }
        return Main.DONE;
    }
}
