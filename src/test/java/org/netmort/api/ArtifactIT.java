package org.netmort.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.netmort.Shell;
import org.netmort.core.folder.Disk;
import org.netmort.core.folder.Version;

/** Builds and runs the example of docs/java.md as a project of its own, which has only the artifact and its POM to go by. */
@DisabledOnOs(OS.WINDOWS)
class ArtifactIT {
    private static final String PROJECT = """
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId> <artifactId>example</artifactId> <version>1</version>
  <properties><maven.compiler.release>17</maven.compiler.release></properties>
  <dependencies>%s</dependencies>
  <build><plugins>%s</plugins></build>
</project>
""";

    @Test
    void anotherProjectRunsAScenario(@TempDir Path project) throws Exception {
        String page = Files.readString(Path.of("docs/java.md"));
        String pom = Files.readString(Path.of("pom.xml"));
        String plugins = Stream.of("resources", "compiler", "surefire")
                .map(name ->
                        find(pom, "(<artifactId>maven-" + name + "-plugin</artifactId>\\s*<version>.*?</version>)"))
                .collect(Collectors.joining("</plugin><plugin>", "<plugin>", "</plugin>"));
        String junit = find(pom, "(<dependency>\\s*<groupId>org.junit.jupiter</groupId>.*?</dependency>)");
        Files.writeString(
                project.resolve("pom.xml"), PROJECT.formatted(find(page, "```xml\\R(.*?)```") + junit, plugins));
        Files.writeString(
                Files.createDirectories(project.resolve("src/main/java")).resolve("Example.java"),
                find(page, "```java\\R(.*?)```"));
        Files.writeString(
                Files.createDirectories(project.resolve("src/test/java")).resolve("ExampleTest.java"),
                "class ExampleTest { @org.junit.jupiter.api.Test void run() { Example.main(null); } }");
        String said = new Shell(project, Map.of())
                .succeed("mvn", "-B", "-q", "-Dmaven.repo.local=" + repository(project.resolve("repository")), "test");
        assertThat(said).containsPattern("female relative bias: -0\\.\\d");
    }

    /** Links to everything in the local repository but netmort, so that the test neither downloads it all nor installs anything there. */
    private static Path repository(Path own) throws IOException {
        Path local = Path.of(System.getProperty("localRepository"));
        Path version = Files.createDirectories(own.resolve("org/netmort/netmort/" + Version.number()));
        for (String level : List.of("", "org")) {
            for (Path entry : Disk.list(local.resolve(level))) {
                Path link = own.resolve(local.relativize(entry));
                if (!Files.exists(link)) {
                    Files.createSymbolicLink(link, entry);
                }
            }
        }
        String name = "netmort-" + Version.number();
        Files.copy(Path.of("target", name + ".jar"), version.resolve(name + ".jar"));
        Files.copy(Path.of("pom.xml"), version.resolve(name + ".pom"));
        return own;
    }

    private static String find(String text, String pattern) {
        Matcher matcher = Pattern.compile(pattern, Pattern.DOTALL).matcher(text);
        assertThat(matcher.find()).as(pattern).isTrue();
        return matcher.group(1);
    }
}
