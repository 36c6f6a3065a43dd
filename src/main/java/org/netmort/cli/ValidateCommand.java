package org.netmort.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.netmort.core.InputException;
import org.netmort.core.Spelling;
import org.netmort.core.compute.Workers;
import org.netmort.core.folder.OutputFolder;
import org.netmort.core.folder.Provenance;
import org.netmort.study.validate.ExaminedEstimators;
import org.netmort.study.validate.Suite;
import org.netmort.study.validate.Validation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code netmort validate}. */
@Command(
        name = "validate",
        description = {
            "Checks the estimators and the simulator against theory and the published studies, and writes a report.",
            "It takes a few minutes, and exits with 1 if a check fails."
        },
        footer = {"", "Example:", "  netmort validate --seed 2 --out validation"})
final class ValidateCommand extends FolderCommand {
    @Option(names = "--seed", paramLabel = "N", description = "Fixes every random draw. Default: 1.")
    long seed = 1;

    @Option(
            names = "--only",
            paramLabel = "PART",
            split = ",",
            description =
                    "Runs only these parts: identity, dials, siblings, kin, signs, formulas, sampling, coverage, twins, rwanda, congo, league.")
    List<String> only = new ArrayList<>();

    @Mixin
    ThreadOptions threads = new ThreadOptions();

    ExaminedEstimators estimators = ExaminedEstimators.BUILT_IN;

    @Override
    public Integer call() throws IOException {
        Set<Suite.Part> parts = only.isEmpty()
                ? EnumSet.allOf(Suite.Part.class)
                : EnumSet.copyOf(only.stream().map(ValidateCommand::part).toList());
        List<Suite.Part> order = List.copyOf(parts);
        try (Workers workers = threads.workers();
                OutputFolder folder =
                        open("validation", Provenance.of("validate", seed).option("parts", order))) {
            Validation validation = Suite.run(
                    parts,
                    seed,
                    estimators,
                    workers,
                    part -> note("Part " + (order.indexOf(part) + 1) + " of " + order.size() + ": " + part.label()));
            validation.write(folder.staging());
            folder.finish();
            if (!validation.summary().isEmpty()) {
                out().println(validation.summary().plainText());
            }
            out().println(validation.verdict());
            out().println("Report: " + folder.path().resolve("report.html"));
            return validation.failures().isEmpty() ? Main.DONE : Main.CHECK_FAILED;
        }
    }

    private static Suite.Part part(String name) {
        List<String> names =
                Stream.of(Suite.Part.values()).map(Suite.Part::label).toList();
        if (!names.contains(name)) {
            throw new InputException("--only: there is no part '" + name + "'. " + Spelling.suggest(name, names));
        }
        return Suite.Part.values()[names.indexOf(name)];
    }
}
