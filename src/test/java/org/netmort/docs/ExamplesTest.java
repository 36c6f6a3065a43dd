package org.netmort.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.netmort.cli.Main;
import org.netmort.study.scenario.BundledScenarios;
import org.netmort.study.testbed.Worlds;
import picocli.CommandLine;

/** Runs the commands that the README and the docs show, each page in a folder of its own. */
@Tag("slow")
class ExamplesTest {
    private static final Pattern NAMED_FILE = Pattern.compile("```yaml\n(# (\\S+\\.yaml)\n.*?)```", Pattern.DOTALL);
    private static final Pattern COMMAND =
            Pattern.compile("(?m)(^\\$ |^ *|`)(?:\\./netmort|(?<=^ {4})netmort) ([^`#\n]+)");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");
    private static final Pattern LINK = Pattern.compile("]\\((?!http)([^)#]*)(?:#([^)]*))?\\)");
    /** These take minutes, or need other programs or the internet. Their own tests run them, and here their options are only parsed. */
    private static final Pattern ELSEWHERE =
            Pattern.compile("^(serve|validate|bench|slurm|score|country) ?.*|.*--plugin.*");

    private static final List<String> SMALL = List.of("population.size=40000", "replicates=25", "bootstrap=50");

    @TempDir
    Path folder;

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                    Stream.of(Path.of("README.md")),
                    docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList()
                    .stream();
        }
    }

    static Stream<Path> pagesWithCommands() throws IOException {
        return pages().filter(page -> COMMAND.matcher(read(page)).find());
    }

    private static String read(Path page) {
        try {
            return Files.readString(page);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A command after a $ runs as it is, and must print what the page shows. Others run on a small population. */
    @Tag("exhaustive")
    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    void everyCommandWorks(Path page) throws IOException {
        String text = read(page);
        for (Matcher file = NAMED_FILE.matcher(text); file.find(); ) {
            Files.writeString(folder.resolve(file.group(2)), file.group(1));
        }
        for (Matcher command = COMMAND.matcher(text); command.find(); ) {
            String line = command.group(2).strip();
            boolean shown = command.group(1).equals("$ ");
            List<String> words = arguments(line, shown, "out-" + command.start());
            if (ELSEWHERE.matcher(line).matches()) {
                assertThat(new CommandLine(new Main())
                                .parseArgs(words.toArray(String[]::new))
                                .hasSubcommand())
                        .isTrue();
                continue;
            }
            StringWriter out = new StringWriter();
            StringWriter err = new StringWriter();
            int status = Main.execute(new PrintWriter(out), new PrintWriter(err), words.toArray(String[]::new));
            assertThat(status).as("%s%n%s", line, err).isZero();
            if (shown) {
                assertThat(out.toString())
                        .startsWith(text.substring(command.end() + 1, text.indexOf("```", command.end()))
                                .replace("\n", System.lineSeparator()));
            }
        }
    }

    private List<String> arguments(String line, boolean asShown, String output) {
        List<String> words = new ArrayList<>();
        for (Matcher match = WORD.matcher(line); match.find(); ) {
            String word = Stream.of(match.group(1), match.group(2), match.group(3))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow();
            boolean local = !words.isEmpty()
                    && (words.get(words.size() - 1).equals("--out")
                            || (word.matches("[\\w./-]+") && Files.exists(folder.resolve(word))));
            words.add(local ? folder.resolve(word).toString() : word);
        }
        boolean simulates = Set.of("run", "plan", "sample").contains(words.get(0));
        if ((simulates || words.get(0).equals("estimate")) && !words.contains("--out")) {
            words.addAll(List.of("--out", folder.resolve(output).toString()));
        }
        if (simulates && !asShown && !words.get(0).equals("sample")) {
            SMALL.forEach(change -> words.addAll(List.of("--set", change)));
        }
        return words;
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(Path page) {
        assertThat(LINK.matcher(read(page)).results()).allSatisfy(link -> {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(read(target)
                                .lines()
                                .filter(line -> line.startsWith("#"))
                                .map(heading -> heading.toLowerCase(Locale.ROOT)
                                        .replaceAll("^#+ |[^\\w -]", "")
                                        .replace(' ', '-')))
                        .contains(link.group(2));
            }
        });
    }

    @Test
    void theExampleScenarioIsValidAndEveryBundledOneIsListed() {
        String text = read(Path.of("docs/scenarios.md"));
        assertThat(Worlds.scenario(text.substring(text.indexOf("format: 1"), text.indexOf("```\n")))
                        .sweep())
                .hasSize(1);
        assertThat(BundledScenarios.names()).allSatisfy(name -> assertThat(text).contains("`" + name + "`"));
    }

    @Test
    void withNoViolationTheMainJobIsOffOnlyByItsAgeGroupsAndItsIntervalsHold() {
        StringWriter out = new StringWriter();
        int status = Main.execute(
                new PrintWriter(out),
                new PrintWriter(new StringWriter()),
                "run",
                "rwanda-meal",
                "--out",
                folder.resolve("meal").toString(),
                "--set",
                "expect=[{quantity: 45q15, estimand_coverage: [0.94, 0.98]}]");
        assertThat(out.toString()).contains("Expectations met: 1 of 1.");
        assertThat(status).isZero();
        List<String> lines = read(folder.resolve("meal/results.csv")).lines().toList();
        List<String> header = List.of(lines.get(0).split(","));
        assertThat(lines)
                .filteredOn(line -> line.contains(",45q15,"))
                .hasSize(2)
                .allSatisfy(line -> {
                    ToDoubleFunction<String> cell = name -> Double.parseDouble(line.split(",")[header.indexOf(name)]);
                    assertThat(cell.applyAsDouble("mean"))
                            .isCloseTo(
                                    cell.applyAsDouble("truth") * cell.applyAsDouble("part_grouping"),
                                    withinPercentage(3));
                });
    }
}
