package org.netmort.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.netmort.survey.estimation.MadeSurveys.row;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmort.core.InputException;
import org.netmort.core.compute.Seed;
import org.netmort.spi.Estimator;
import org.netmort.spi.Plugins;
import org.netmort.study.Catalogue;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.estimation.Estimates;
import org.netmort.survey.estimation.MadeSurveys;

/** Builds the estimator of docs/plugins.md into a jar, as that page says to. */
class PluginTest {
    private static final String SERVICES = "META-INF/services/org.netmort.spi.Estimator";

    @TempDir
    Path folder;

    private Path jar(UnaryOperator<String> edit, String listed) throws IOException {
        String page = Files.readString(Path.of("docs/plugins.md"));
        int from = page.indexOf("```java") + "```java".length();
        Path source = Files.writeString(
                folder.resolve("PooledDegree.java"), edit.apply(page.substring(from, page.indexOf("```", from))));
        Path classes = folder.resolve("classes");
        String product = Path.of(java.net.URI.create(Estimator.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toString()))
                .toString();
        tool("javac", "-proc:none", "-cp", product, "-d", classes.toString(), source.toString());
        if (!listed.isEmpty()) {
            Files.createDirectories(classes.resolve(SERVICES).getParent());
            Files.writeString(classes.resolve(SERVICES), listed);
        }
        Path jar = folder.resolve("pooled.jar");
        tool("jar", "cf", jar.toString(), "-C", classes.toString(), ".");
        return jar;
    }

    private static void tool(String name, String... arguments) {
        StringWriter log = new StringWriter();
        PrintWriter out = new PrintWriter(log, true);
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(out, out, arguments))
                .as("%s", log)
                .isZero();
    }

    private static Estimates run(Path jar) {
        return Catalogue.estimation(
                        MadeSurveys.methods("age_groups: [15]", "bootstrap: 200"), Plugins.load(List.of(jar)))
                .run(MadeSurveys.datasets(MadeSurveys.clustered(300, 20, 1).build()), new Seed(1));
    }

    @Test
    void anEstimatorFromAJarGetsEstimatesAndIntervals() throws IOException {
        Estimates all = run(jar(source -> source, "example.PooledDegree"));
        Estimate own = row(all, "pooled-degree, death_rate, male");
        double deaths = 0;
        double men = 0;
        double ties = 0;
        double everyone = 0;
        for (MadeSurveys.Person person : MadeSurveys.clustered(300, 20, 1).people) {
            deaths += person.weight
                    * person.about("meal").deaths.stream()
                            .filter(death -> death[0] == MadeSurveys.M)
                            .count();
            ties += person.weight * Arrays.stream(person.about("meal").known).sum();
            men += person.sex == MadeSurveys.M ? person.weight : 0;
            everyone += person.weight;
        }
        double degree = ties / everyone * 6e6 / 1.1e6;
        assertThat(own.estimate())
                .isCloseTo(deaths / men / degree, withinPercentage(1e-10))
                .isStrictlyBetween(own.lower(), own.upper());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        columns[TIES] = | columns[99] =            | example.PooledDegree | 'pooled-degree' failed with java.lang.ArrayIndexOutOfBounds
        columns[TIES] = | columns[TIES] = 0.0 / 0 * | example.PooledDegree | 'pooled-degree' put NaN in column 0
        pooled-degree   | dansum                   | example.PooledDegree | 'dansum' is a built-in estimator
        pooled-degree   | Pooled                   | example.PooledDegree | Use up to 60 lower-case letters
        TIES            | TIES                     | example.Missing      | could not be loaded
        TIES            | TIES                     | ``                   | lists no estimator
        """)
    void aFaultyJarIsNamed(String from, String to, String listed, String message) throws IOException {
        Path jar = jar(source -> source.replace(from, to), listed);
        assertThatThrownBy(() -> run(jar)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void aFileThatIsAbsentOrNoJarIsRefused() throws IOException {
        Path file = folder.resolve("mine.jar");
        assertThatThrownBy(() -> Plugins.load(List.of(file))).hasMessageContaining("there is no file");
        Files.writeString(file, "text");
        assertThatThrownBy(() -> Plugins.load(List.of(file))).hasMessageContaining("cannot be read as a jar");
    }
}
