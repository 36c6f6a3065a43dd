package org.netmort.cli;

import org.netmort.study.check.FileCheck;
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
            completionCandidates = ScenarioCommand.Names.class,
            description =
                    "A scenario's or an analysis's YAML file, the name of a bundled scenario, or a table for estimate or score.")
    String source = "";

    @Mixin
    InputOptions input = new InputOptions();

    @Mixin
    ThreadOptions threads = new ThreadOptions();

    @Option(
            names = {"-q", "--quiet"},
            description = "Prints nothing if the file is sound.")
    boolean quiet;

    @Override
    public Integer call() {
        FileCheck check = FileCheck.of(source, input.overrides(), input.plugins(), threads::workers);
        warn(check.warnings());
        if (!quiet) {
            check.lines().forEach(out()::println);
        }
        return Main.DONE;
    }
}
