package org.netmort.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.Spelling;
import org.netmort.core.config.Node;
import org.netmort.core.config.Settings;
import org.netmort.core.page.Table;
import org.netmort.study.scenario.BundledScenarios;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code netmort scenarios}. */
@Command(
        name = "scenarios",
        description = "Lists the bundled scenarios, or prints one to start from.",
        footer = {"", "Example:", "  netmort scenarios rwanda-meal > mine.yaml"})
final class ScenariosCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "NAME",
            completionCandidates = ScenarioCommand.Names.class,
            description = "The scenario to print.")
    @Nullable
    String name;

    @Override
    public Integer call() {
        out().print(name == null ? list() : text(name));
        return Main.DONE;
    }

    private static String text(String name) {
        return BundledScenarios.text(name)
                .orElseThrow(() -> new InputException("there is no bundled scenario '" + name + "'. "
                        + Spelling.suggest(name, BundledScenarios.names())));
    }

    private static String list() {
        Table table = new Table("").text("scenario", "what it asks");
        for (String name : BundledScenarios.names()) {
            String description = Settings.parse(text(name), name, Path.of(""))
                    .find("description")
                    .map(Node::inline)
                    .orElse("");
            table.row(name, description.strip().replaceFirst("(?s)(?<=[.?])\\s+\\p{Lu}.*", ""));
        }
        return table.note("Run one with 'netmort run NAME', or print it with 'netmort scenarios NAME'.")
                .plainText();
    }
}
