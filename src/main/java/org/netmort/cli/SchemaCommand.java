package org.netmort.cli;

import org.netmort.core.config.Field;
import org.netmort.core.config.JsonSchema;
import org.netmort.study.estimate.Analysis;
import org.netmort.study.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code netmort schema}. */
@Command(
        name = "schema",
        description = "Prints the JSON Schema of a scenario or an analysis, which gives an editor completion.",
        footer = {"", "Example:", "  netmort schema scenario > scenario.schema.json"})
final class SchemaCommand extends Subcommand {
    @Parameters(index = "0", arity = "0..1", paramLabel = "KIND", description = "scenario (the default) or analysis.")
    Kind kind = Kind.SCENARIO;

    /** The files that have a schema. */
    enum Kind {
        SCENARIO,
        ANALYSIS
    }

    @Override
    public Integer call() {
        out().print(JsonSchema.of(
                kind == Kind.SCENARIO ? Scenario.class : Analysis.class, "netmort " + Field.word(kind)));
        return Main.DONE;
    }
}
