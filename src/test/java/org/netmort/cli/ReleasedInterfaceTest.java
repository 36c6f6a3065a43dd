package org.netmort.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** What scripts and plugins written for release 1.0.0 rely on. The lists were made from that release's jar. */
class ReleasedInterfaceTest {
    private static final Path OLD = Path.of("src/test/resources/org/netmort/study/run/release-1.0.0");

    @Test
    void everyCommandKeepsItsOptions() throws IOException {
        CommandLine netmort = new CommandLine(new Main());
        for (String line : Files.readAllLines(OLD.resolve("options.txt"))) {
            List<String> words = List.of(line.split(" "));
            assertThat(netmort.getSubcommands()).containsKey(words.get(0));
            assertThat(netmort.getSubcommands()
                            .get(words.get(0))
                            .getCommandSpec()
                            .optionsMap()
                            .keySet())
                    .as(words.get(0))
                    .containsAll(words.subList(1, words.size()));
        }
    }

    /** Each paragraph is a type's name and then its members. */
    @Test
    void everyPublicTypeKeepsItsMembersAndAsksNoMoreOfAPlugin() throws Exception {
        for (String paragraph : Files.readString(OLD.resolve("api.txt")).split("\\R{2}")) {
            List<String> lines = paragraph.lines().toList();
            Class<?> type = Class.forName(lines.get(0));
            assertThat(Modifier.isPublic(type.getModifiers())).as(lines.get(0)).isTrue();
            assertThat(members(type)).containsAll(lines.subList(1, lines.size()));
            if (type.getSimpleName().equals("Estimator")) {
                assertThat(members(type))
                        .filteredOn(member -> member.contains("abstract"))
                        .isSubsetOf(lines);
            }
        }
    }

    private static List<String> members(Class<?> type) {
        List<String> members = new ArrayList<>();
        Stream.of(type.getConstructors()).map(Constructor::toGenericString).forEach(members::add);
        Stream.of(type.getMethods()).map(Method::toGenericString).forEach(members::add);
        Stream.of(type.getFields()).map(Field::toGenericString).forEach(members::add);
        return members;
    }
}
