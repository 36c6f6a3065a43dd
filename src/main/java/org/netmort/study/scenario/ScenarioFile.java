package org.netmort.study.scenario;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netmort.core.Faults;
import org.netmort.core.InputException;
import org.netmort.core.Spelling;
import org.netmort.core.config.Node;
import org.netmort.core.config.Pruning;
import org.netmort.core.config.Settings;
import org.netmort.core.config.Shorthands;
import org.netmort.world.network.GraphFile;
import org.netmort.world.population.DemographySource;

/**
 * A scenario as the user gave it, with every condition of its sweep read and checked.
 *
 * @param folder where its paths start
 */
public record ScenarioFile(String name, Path folder, Settings settings, List<Condition> conditions) {
    /** Ends a fault that may be only the effect of leaving out an earlier one's setting. */
    public static final String LEFT_OUT = " (With the settings above left out.)";

    /** Reads a YAML file or a bundled scenario, then applies overrides written as {@code key.path=value}. */
    public static ScenarioFile load(String fileOrName, List<String> overrides) {
        Source source = Source.read(fileOrName);
        return of(source.settings(), source.name(), overrides);
    }

    /**
     * Reads as much as is sound. Faulty settings are noted and left out, again and again, until the rest makes a scenario.
     * Empty if it never does.
     */
    public static Optional<ScenarioFile> salvage(String fileOrName, List<String> overrides, Faults faults) {
        Source source = Source.read(fileOrName);
        Settings settings = overridden(source.settings(), overrides);
        for (String caveat = ""; ; caveat = LEFT_OUT) {
            try {
                return Optional.of(of(settings, source.name(), List.of()));
            } catch (InputException e) {
                for (InputException fault : e.faults()) {
                    faults.add(fault.placed(fault.getMessage() + caveat));
                }
                Settings fewer = Pruning.without(settings, faultyKeys(settings, e));
                if (fewer.equals(settings)) {
                    return Optional.empty();
                }
                settings = fewer;
            }
        }
    }

    /** A swept key's values are written in the sweep. */
    private static List<String> faultyKeys(Settings settings, InputException faults) {
        Set<String> swept = settings.find("sweep").orElse(null) instanceof Node.Mapping sweep
                ? sweep.entries().keySet()
                : Set.of();
        return faults.faults().stream()
                .flatMap(fault -> Stream.ofNullable(fault.key()))
                .map(key -> swept.stream()
                        .filter(axis -> (key + ".").startsWith(axis + ".") || axis.startsWith(key + "."))
                        .findFirst()
                        .map(axis -> "sweep." + axis)
                        .orElse(key))
                .toList();
    }

    private record Source(Settings settings, String name) {
        static Source read(String fileOrName) {
            Path file;
            try {
                file = Path.of(fileOrName);
            } catch (InvalidPathException e) {
                throw new InputException("'" + fileOrName + "' cannot be a file's name here. Check the path.");
            }
            if (Files.isRegularFile(file)) {
                return new Source(
                        Settings.read(file),
                        String.valueOf(file.getFileName()).replaceFirst("(?i)\\.(ya?ml|json|txt)$", ""));
            }
            String text = BundledScenarios.text(fileOrName)
                    .orElseThrow(() -> new InputException(fileOrName + ": there is no such file or bundled scenario. "
                            + (fileOrName.matches("[\\w-]+")
                                    ? Spelling.suggest(fileOrName, BundledScenarios.names())
                                    : "Check the path; 'netmort scenarios' lists the bundled ones.")));
            return new Source(Settings.parse(text, fileOrName, Path.of("").toAbsolutePath()), fileOrName);
        }
    }

    /** Reads YAML text whose paths start from the working folder. */
    public static ScenarioFile parse(String yaml, String... overrides) {
        return of(Settings.parse(yaml, "scenario", Path.of("").toAbsolutePath()), "scenario", List.of(overrides));
    }

    private static Settings overridden(Settings written, List<String> overrides) {
        Settings settings = written;
        for (String assignment : overrides) {
            settings = unswept(
                    assign(settings, assignment),
                    assignment.substring(0, assignment.indexOf('=')).strip());
        }
        return settings;
    }

    /** A scenario's settings with one {@code key.path=value}, which may be in a section that stands as a bare value. */
    public static Settings assign(Settings settings, String assignment) {
        String key = assignment.split("=", 2)[0].strip();
        return Shorthands.above(key, settings, Scenario.class).override(assignment);
    }

    public static ScenarioFile of(Settings written, String defaultName, List<String> overrides) {
        Settings settings = overridden(written, overrides);
        List<Condition> conditions = Sweep.conditions(settings);
        return new ScenarioFile(
                Objects.requireNonNullElse(conditions.get(0).scenario().name(), defaultName),
                written.root().origin().folder(),
                settings,
                conditions);
    }

    /** A swept key that is overridden takes that one value: otherwise the sweep would silently undo the override. */
    private static Settings unswept(Settings settings, String key) {
        if (!(settings.find("sweep").orElse(null) instanceof Node.Mapping sweep)) {
            return settings;
        }
        for (String swept : sweep.entries().keySet()) {
            if (key.startsWith(swept + ".")) {
                throw settings.locate(InputException.atKey(
                        key,
                        "the sweep over '" + swept + "' would undo this. Set all of '" + swept
                                + "', or drop the sweep with --set sweep={}."));
            }
        }
        if (!sweep.entries().containsKey(key)) {
            return settings;
        }
        Node value = settings.find(key).orElseThrow();
        return settings.with("sweep." + key, new Node.Sequence(List.of(value), value.origin()));
    }

    /** The first condition's scenario. Its name, description, expectations and observations are those of all. */
    public Scenario first() {
        return conditions.get(0).scenario();
    }

    /** The one that {@code --condition} names. The user is told if there are others. */
    public Condition condition(int number, Consumer<String> notes) {
        int count = conditions.size();
        if (number < 1 || number > count) {
            throw new InputException("--condition " + number + ": "
                    + (count == 1
                            ? "this scenario has no sweep, so leave the option out."
                            : "give a number from 1 to " + count + "."));
        }
        Condition chosen = conditions.get(number - 1);
        if (count > 1) {
            notes.accept("Condition " + number + " of " + count + ": " + chosen.label()
                    + ". Choose another with --condition.");
        }
        return chosen;
    }

    public List<String> sweptKeys() {
        return List.copyOf(conditions.get(0).swept().keySet());
    }

    /** A sentence for each setting that is allowed, but does not do what it seems to. */
    public List<String> warnings() {
        return Stream.of(
                        settings.warnings().stream(),
                        IdleKeys.warnings(conditions).stream(),
                        demographies().flatMap(rates -> rates.warnings().stream()))
                .flatMap(each -> each)
                .toList();
    }

    /** What the rates were read from. Each file is described once. */
    public String ratesRead() {
        return demographies().map(DemographySource::description).collect(Collectors.joining(". "));
    }

    private Stream<DemographySource> demographies() {
        return conditions.stream()
                .map(condition -> condition.scenario().population().demography())
                .distinct()
                .map(DemographySource::load);
    }

    /** The file's keys, and those that its profiles set alike in every condition. */
    public Settings withProfiles() {
        Map<String, Node> shared =
                new LinkedHashMap<>(conditions.get(0).profiled().set());
        conditions.forEach(
                each -> shared.entrySet().retainAll(each.profiled().set().entrySet()));
        return Profiled.lay(shared, settings);
    }

    /** What the profiles did: a sentence or two for each set of them, and none if there are none. */
    public List<String> profilesRead() {
        return conditions.stream()
                .filter(each -> !each.scenario().profile().isEmpty())
                .map(each -> each.profiled().account(each.scenario().profile()))
                .distinct()
                .toList();
    }

    /** What was read from each graph file. */
    public List<String> graphsRead() {
        return conditions.stream()
                .map(Condition::scenario)
                .flatMap(scenario -> scenario.networks().entrySet().stream()
                        .filter(network -> network.getValue().file() != null)
                        .map(network -> GraphFile.read(
                                        network.getKey(),
                                        network.getValue(),
                                        scenario.population().size())
                                .account()))
                .distinct()
                .toList();
    }
}
