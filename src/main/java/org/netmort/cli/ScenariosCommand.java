package org.netmort.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.Spelling;
import org.netmort.core.config.Field;
import org.netmort.core.config.Node;
import org.netmort.core.config.Settings;
import org.netmort.core.page.Table;
import org.netmort.study.scenario.BundledScenarios;
import org.netmort.study.scenario.Profile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code netmort scenarios}. */
@Command(
        name = "scenarios",
        description = "Lists the bundled scenarios and profiles, or prints one.",
        footer = {"", "Example:", "  netmort scenarios rwanda-meal > mine.yaml"})
final class ScenariosCommand extends Subcommand {
    private static final int COLUMNS = 100;

    @Parameters(
            arity = "0..1",
            paramLabel = "NAME",
            completionCandidates = ScenarioCommand.Names.class,
            description = "The scenario or profile to print.")
    @Nullable
    String name;

    @Override
    public Integer call() {
        out().print(name == null ? list() : text(name));
        return Main.DONE;
    }

    private static String text(String name) {
        return BundledScenarios.text(name)
                .or(() -> Optional.ofNullable(Profile.bundled().get(name)).map(profile -> text(name, profile)))
                .orElseThrow(() -> new InputException("there is no bundled scenario or profile '" + name + "'. "
                        + Spelling.suggest(
                                name,
                                Stream.concat(BundledScenarios.names().stream(), Profile.bundled().keySet().stream())
                                        .toList())));
    }

    private static String text(String name, Profile profile) {
        StringBuilder text = new StringBuilder();
        Stream.of(name + ": " + profile.description(), "Source: " + profile.source(), "Limits: " + profile.limits())
                .forEach(paragraph -> text.append(WordUtils.wrap(paragraph, COLUMNS, "\n", false))
                        .append("\n\n"));
        text.append("With 'profile: " + name + "', a scenario gets those of these keys that it does not set itself:\n");
        profile.keys().forEach((key, value) -> text.append("  " + key + ": " + value.inline() + "\n"));
        return text.toString();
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
        Table profiles = new Table("").text("profile", "adds", "what it stands for");
        Profile.bundled()
                .forEach((name, profile) -> profiles.row(name, Field.word(profile.kind()), profile.description()));
        return table.note("Run one with 'netmort run NAME', or print it with 'netmort scenarios NAME'.")
                        .plainText()
                + "\n"
                + profiles.note(
                                "Use one with --set profile=NAME. 'netmort scenarios NAME' gives its keys, source and limits.")
                        .plainText();
    }
}
