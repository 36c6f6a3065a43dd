package org.netmort.network;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.scoring.ClusteringCoefficient;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.netmort.population.People;
import org.netmort.population.Population;

/** Replays the ties of a few hundred neighbours into a JGraphT graph, to describe a network that is too large to hold. */
public final class Replay {
    private static final int MOST_PEOPLE = 600;
    /** Clustering costs the square of a degree, so it is measured for every so many people. */
    private static final int CLUSTERING_STEP = 6;

    private final People people;
    private final int[] degrees;
    private final SimpleRegression ages = new SimpleRegression();
    private final Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    private long sameSex;

    private Replay(Population population) {
        people = population.people();
        degrees = new int
                [Math.min(MOST_PEOPLE, population.firstOf(population.geography().districtStart()[1]))];
        for (int p = 0; p < degrees.length; p++) {
            graph.addVertex(p);
        }
    }

    /** The statistics of the ties among the living. */
    public static NetworkStatistics describe(String name, Wiring wiring, Wiring.Reach reach, Population population) {
        Replay part = new Replay(population);
        wiring.replayFirstDistrict((from, to, count) -> {
            for (int k = 0; k < count; k++) {
                part.end(from[k], to[k]);
                part.end(to[k], from[k]);
            }
        });
        int size = part.degrees.length;
        SummaryStatistics degree = new SummaryStatistics();
        Arrays.stream(part.degrees).forEach(degree::addValue);
        ClusteringCoefficient<Integer, DefaultEdge> clustering = new ClusteringCoefficient<>(part.graph);
        double ties = (double) reach.ties();
        return new NetworkStatistics(
                name,
                reach.ties(),
                2 * ties / population.living(),
                reach.village() / ties,
                reach.region() / ties,
                size,
                degree.getStandardDeviation() / degree.getMean(),
                IntStream.iterate(0, p -> p < size, p -> p + CLUSTERING_STEP)
                        .mapToDouble(clustering::getVertexScore)
                        .average()
                        .orElse(Double.NaN),
                part.sameSex / degree.getSum(),
                part.ages.getR(),
                new ConnectivityInspector<>(part.graph)
                                .connectedSets().stream()
                                        .mapToDouble(Set::size)
                                        .max()
                                        .orElse(Double.NaN)
                        / size);
    }

    private void end(int person, int other) {
        if (person >= degrees.length) {
            return;
        }
        degrees[person]++;
        ages.addData(people.age(person), people.age(other));
        if (people.sex()[person] == people.sex()[other]) {
            sameSex++;
        }
        if (other < person) {
            graph.addEdge(person, other);
        }
    }
}
