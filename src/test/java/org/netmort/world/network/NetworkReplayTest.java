package org.netmort.world.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.scoring.ClusteringCoefficient;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmort.core.compute.Groups;
import org.netmort.study.testbed.Worlds;
import org.netmort.world.population.Population;

/** A network's statistics are those of the whole of it. */
@Tag("slow")
class NetworkReplayTest {
    private static NetworkStatistics describe(TieModel wiring, Ties ties, Population population) {
        return NetworkReplay.describe("test", wiring, ties.reach(), population, Worlds.WORKERS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{mean_degree: 2}",
                "{mean_degree: 12, within: {village: 0.8, region: 0.2}}",
                "{model: small-world, mean_degree: 8}",
                "{model: preferential-attachment, mean_degree: 6}"
            })
    void aSmallNetworkGivesWhatItsWholeGraphGives(String network) {
        Population population = Worlds.population("{population: {size: 4000}}");
        TieModel wiring = Ties.wiring(population, network);
        Ties ties = Ties.of(wiring, Worlds.WORKERS);
        Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
        IntStream.range(0, population.living()).forEach(graph::addVertex);
        SimpleRegression ages = new SimpleRegression();
        for (long tie : ties.sorted()) {
            graph.addEdge((int) (tie >> 32), (int) tie);
            ages.addData(population.people().age((int) tie), population.people().age((int) (tie >> 32)));
            ages.addData(
                    population.people().age((int) (tie >> 32)),
                    population.people().age((int) tie));
        }
        SummaryStatistics degrees = new SummaryStatistics();
        graph.vertexSet().forEach(p -> degrees.addValue(graph.degreeOf(p)));

        NetworkStatistics found = describe(wiring, ties, population);
        assertThat(found.clustering())
                .isCloseTo(new ClusteringCoefficient<>(graph).getAverageClusteringCoefficient(), within(1e-12));
        assertThat(found.largestComponent() * population.living())
                .isCloseTo(
                        new ConnectivityInspector<>(graph)
                                .connectedSets().stream()
                                        .mapToInt(Set::size)
                                        .max()
                                        .orElseThrow(),
                        within(1e-6));
        assertThat(found.degreeCv()).isCloseTo(degrees.getStandardDeviation() / degrees.getMean(), within(1e-12));
        assertThat(found.ageCorrelation()).isCloseTo(ages.getR(), within(1e-9));
    }

    /** With no tie inside a village, most triangles join three districts. */
    @ParameterizedTest
    @CsvSource({"0.4,0.45,1", "0,0.5,1", "0.5,0.5,0.5"})
    void aLargeNetworkIsEstimatedFairly(double village, double region, double component) {
        Population population = Worlds.population("{population: {size: 104000, regions: 2}}");
        TieModel wiring = Ties.wiring(
                population, "{mean_degree: 60, within: {village: " + village + ", region: " + region + "}}");
        Ties ties = Ties.of(wiring, Worlds.WORKERS);
        Groups higher = Groups.of(ties.sorted().length, population.living(), k -> (int) (ties.sorted()[k] >> 32));
        double[] triangles = new double[population.living()];
        int[] marked = new int[population.living()];
        for (int a = 0; a < marked.length; a++) {
            for (int k : higher.members(a)) {
                marked[(int) ties.sorted()[k]] = a + 1;
            }
            for (int k : higher.members(a)) {
                int b = (int) ties.sorted()[k];
                for (int j = higher.start()[b]; j < higher.start()[b + 1]; j++) {
                    int c = (int) ties.sorted()[j];
                    if (marked[c] == a + 1) {
                        triangles[a]++;
                        triangles[b]++;
                        triangles[c]++;
                    }
                }
            }
        }
        int[] degrees = ties.degrees(population.living());
        double whole = IntStream.range(0, degrees.length)
                .mapToDouble(p -> degrees[p] < 2 ? 0 : 2 * triangles[p] / degrees[p] / (degrees[p] - 1))
                .average()
                .orElseThrow();

        NetworkStatistics found = describe(wiring, ties, population);
        assertThat(found.sampled()).isLessThan(population.living() / 4);
        // A district's 25 villages have a mean size that varies by 6%.
        assertThat(found.clustering()).isCloseTo(whole, withinPercentage(15));
        assertThat(found.largestComponent()).isCloseTo(component, within(0.03));
    }
}
