package org.netmort.world.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmort.core.InputException;
import org.netmort.core.compute.Groups;
import org.netmort.study.testbed.Worlds;
import org.netmort.world.Mechanisms;
import org.netmort.world.Violations;
import org.netmort.world.population.Population;

class GraphModelsTest {
    private static final Population POPULATION = Worlds.population("{population: {size: 3000}}");

    @TempDir
    Path folder;

    private static int[] wholeDegrees(TieModel wiring) {
        Ties ties = Ties.of(wiring, Worlds.WORKERS);
        ties.assertSimple();
        int[] degrees = ties.degrees(POPULATION.living());
        Groups kept = DeadTies.draw(
                "test",
                wiring,
                Worlds.adults(POPULATION),
                POPULATION,
                Violations.none(),
                Mechanisms.none(),
                Worlds.WORKERS);
        IntStream.range(POPULATION.living(), POPULATION.housed())
                .filter(POPULATION::diedInPeriod)
                .flatMap(dead -> Arrays.stream(kept.members(dead - POPULATION.living())))
                .filter(p -> p < POPULATION.living())
                .forEach(p -> degrees[p]++);
        return degrees;
    }

    @Test
    void everybodyInARegularGraphHasOneDegree() {
        assertThat(wholeDegrees(Ties.wiring(POPULATION, "{model: regular, mean_degree: 12}")))
                .containsOnly(12);
    }

    @Test
    void anUnrewiredSmallWorldIsARingWithItsKnownClustering() {
        TieModel ring = Ties.wiring(POPULATION, "{model: small-world, mean_degree: 10, rewiring: 0}");
        assertThat(wholeDegrees(ring)).containsOnly(10);
        // 3(k - 2) / 4(k - 1), but for the few places next to the dead .
        assertThat(NetworkReplay.describe("ring", ring, new TieModel.Reach(1, 0, 0), POPULATION, Worlds.WORKERS)
                        .clustering())
                .isCloseTo(2.0 / 3, within(0.02));
    }

    @ParameterizedTest
    @ValueSource(strings = {"small-world", "preferential-attachment"})
    void meanDegreeIsWithinTwoPercent(String model) {
        int[] degrees = wholeDegrees(Ties.wiring(POPULATION, "{model: " + model + ", mean_degree: 20}"));
        assertThat(Arrays.stream(degrees).average().orElseThrow()).isCloseTo(20, withinPercentage(2));
        assertThat(Arrays.stream(degrees).max().orElseThrow() > 100).isEqualTo(model.startsWith("pref"));
    }

    private GraphFile read(String name, String text, Charset charset) throws IOException {
        return GraphFile.read("own", Files.writeString(folder.resolve(name), text, charset), 100);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 2\n2 3\n3 1\n2 1\n",
                "\ufeffFrom;To;Weight\r\n\"é\";b;1\r\n;;\r\nb;c d;1\r\nc d;é;2",
                "# a triangle\nx\ty\ny\tz\n\nz\tx\n",
                "\"from\" \"to\"\n\"1\" \"x\" \"y\"\n\"2\" \"y\" \"z\"\n\"3\" \"z\" \"x\"\n",
                ",source,target\n0,7,8\n1,8,9\n2,9,7\n",
                "network,a,b\nmeal,1,2\nmeal,2,3\nmeal,3,1\n",
                "person,friend\n1,2\n2,3\n3,1\n",
                "a b\nb c\nc a\n",
                "to,from\n\u00e9,y\ny,z\nz,e\u0301\n",
                "1 2 {'weight': 1, 'kind': 2}\n2 3 {}\n3 1 {'weight': 4, 'kind': 2}\n",
                "\"Uwase, A\",\"Uwase, B\"\n\"Uwase, B\",Keza\nKeza,\"Uwase, A\"\n"
            })
    void edgeListsAreReadAsPeopleSaveThem(String text) throws IOException {
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
            GraphFile graph = read("edges.txt", text, charset);
            assertThat(graph.nodes()).isEqualTo(3);
            assertThat(graph.ties()).isEqualTo(3);
        }
    }

    @Test
    void graphMlKeepsNodesWithNoTie() throws IOException {
        GraphFile graph = read(
                "g.graphml",
                "<graphml xmlns='http://graphml.graphdrawing.org/xmlns'><graph edgedefault='undirected'><node id='a'/><node id='b'/><node id='c'/><edge source='a' target='b'/></graph></graphml>",
                StandardCharsets.UTF_8);
        assertThat(graph.nodes()).isEqualTo(3);
        assertThat(graph.ties()).isEqualTo(1);
    }

    @Test
    void graphMlCannotPullInOtherFiles() throws IOException {
        Path other = Files.writeString(
                folder.resolve("other.txt"), "<node id='a'/><node id='b'/><edge source='a' target='b'/>");
        assertThatThrownBy(() -> read(
                        "g.graphml",
                        "<!DOCTYPE graphml [<!ENTITY x SYSTEM '" + other.toUri()
                                + "'>]><graphml xmlns='http://graphml.graphdrawing.org/xmlns'><graph>&x;</graph></graphml>",
                        StandardCharsets.UTF_8))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line 1");
    }

    @Test
    void faultsNameTheirLine() {
        assertThatThrownBy(() -> read("e.csv", "1,2\n3\n", StandardCharsets.UTF_8))
                .hasMessageContainingAll("line 2", "two nodes");
        assertThatThrownBy(() -> read("e.csv", "1,2\n3,3\n", StandardCharsets.UTF_8))
                .hasMessageContainingAll("line 2", "itself");
        assertThatThrownBy(() -> read("e.csv", "from,to\n", StandardCharsets.UTF_8))
                .hasMessageContaining("no ties");
        assertThatThrownBy(() -> read("e.csv", "network,a,b\nmeal,1,2\nkin,2,3\n", StandardCharsets.UTF_8))
                .hasMessageContainingAll("line 3", "second network");
        assertThatThrownBy(() -> read("e.csv", "from,to\n1,2\n3,NA\n", StandardCharsets.UTF_8))
                .hasMessageContainingAll("line 3", "two nodes");
    }

    @Test
    void aSmallGraphIsRepeatedOverThePopulation() throws IOException {
        Path file = Files.writeString(folder.resolve("triangle.csv"), "1,2\n2,3\n3,1\n");
        assertThat(Arrays.stream(wholeDegrees(Ties.wiring(POPULATION, "{model: file, file: '" + file + "'}")))
                        .filter(degree -> degree != 2)
                        .count())
                .isLessThan(3);
    }
}
