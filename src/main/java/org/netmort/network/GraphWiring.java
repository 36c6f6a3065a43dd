package org.netmort.network;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.jgrapht.generate.BarabasiAlbertGraphGenerator;
import org.jgrapht.generate.GraphGenerator;
import org.jgrapht.generate.RandomRegularGraphGenerator;
import org.jgrapht.generate.WattsStrogatzGraphGenerator;
import org.netmort.compute.Seed;
import org.netmort.compute.Workers;
import org.netmort.population.Population;
import org.netmort.scenario.NetworkSpec;

/**
 * A graph from JGraphT or a file, laid over the living and the period's dead in the order of their households. A graph
 * with fewer nodes than that is repeated, and its last copy cut short.
 */
final class GraphWiring implements Wiring {

    private final Population population;
    private final NetworkSpec.Model model;
    private final CompactGraph graph;
    private final int[] personAt;
    private final int[] placeOf;

    GraphWiring(String name, NetworkSpec spec, Population population) {
        this.population = population;
        model = spec.model();
        Seed seed = population.seed().at("network").at(name);
        personAt = Arrays.stream(population.housemates().items())
                .filter(p -> p < population.living() || population.diedInPeriod(p))
                .toArray();
        // The first nodes become the hubs, which must not all be neighbours.
        if (model == NetworkSpec.Model.PREFERENTIAL_ATTACHMENT) {
            ArraySampler.shuffle(seed.at("order").stream(), personAt);
        }
        placeOf = new int[population.housed()];
        Arrays.fill(placeOf, NOBODY);
        for (int place = 0; place < personAt.length; place++) {
            placeOf[personAt[place]] = place;
        }
        Path file = spec.file();
        graph = file == null
                ? generate(spec, personAt.length, new Random(seed.value()))
                : GraphFile.read(name, file, population.living()).graph();
    }

    private static CompactGraph generate(NetworkSpec spec, int people, Random random) {
        int degree = (int) spec.meanDegreeOrDefault();
        GraphGenerator<Integer, Long, Integer> generator =
                switch (spec.model()) {
                    case SMALL_WORLD ->
                        new WattsStrogatzGraphGenerator<>(
                                people, degree, Objects.requireNonNullElse(spec.rewiring(), 0.1), false, random);
                    case PREFERENTIAL_ATTACHMENT ->
                        new BarabasiAlbertGraphGenerator<>(degree + 1, degree / 2, people, random);
                    // An odd degree needs an even number of nodes, so one may stay empty.
                    default -> new RandomRegularGraphGenerator<>(people + people * (degree % 2) % 2, degree, random);
                };
        CompactGraph graph = new CompactGraph(degree);
        generator.generateGraph(graph);
        return graph;
    }

    private int[] neighbours(int place) {
        int node = place % graph.size();
        int[] found = new int[graph.degreeOf(node)];
        int count = 0;
        for (int k = 0; k < found.length; k++) {
            int other = place - node + graph.neighbour(node, k);
            if (other < personAt.length) {
                found[count++] = personAt[other];
            }
        }
        return count == found.length ? found : Arrays.copyOf(found, count);
    }

    @Override
    public Reach stream(Workers workers, TieSink sink) {
        return ties(population.living(), sink);
    }

    @Override
    public void replayFirstDistrict(TieSink sink) {
        ties(population.firstOf(population.geography().districtStart()[1]), sink);
    }

    /** The ties of the first people. */
    private Reach ties(int people, TieSink sink) {
        int[] from = new int[TieSink.BATCH];
        int[] to = new int[TieSink.BATCH];
        int[] village = population.people().village();
        long ties = 0;
        long local = 0;
        long regional = 0;
        for (int a = 0; a < people; a++) {
            for (int b : neighbours(placeOf[a])) {
                if (b < a || b >= population.living()) {
                    continue;
                }
                if (village[a] == village[b]) {
                    local++;
                } else if (population.region(a) == population.region(b)) {
                    regional++;
                }
                from[(int) (ties % TieSink.BATCH)] = a;
                to[(int) (ties % TieSink.BATCH)] = b;
                if (++ties % TieSink.BATCH == 0) {
                    sink.accept(from, to, TieSink.BATCH);
                }
            }
        }
        sink.accept(from, to, (int) (ties % TieSink.BATCH));
        return new Reach(ties, local, regional);
    }

    /** Someone who died before the period has no node, and takes that of a living person from near their home. */
    private int place(int dead) {
        int neighbour = population.residents()[population.people().household()[dead]];
        return placeOf[dead] != NOBODY ? placeOf[dead] : placeOf[Math.min(neighbour, population.living() - 1)];
    }

    @Override
    public double sociability(int dead) {
        return neighbours(place(dead)).length;
    }

    /** First their own ties, then mostly friends of friends, and now and then anyone, in case those run out. */
    @Override
    public IntSupplier acquaintances(int dead, UniformRandomProvider random) {
        int[] own = ArraySampler.shuffle(random, neighbours(place(dead)));
        AtomicInteger given = new AtomicInteger();
        return () -> {
            int next = given.getAndIncrement();
            int person = next < own.length ? own[next] : further(own, random);
            return person < population.living() ? person : NOBODY;
        };
    }

    private int further(int[] own, UniformRandomProvider random) {
        if (own.length == 0 || random.nextInt(10) == 0) {
            return random.nextInt(population.living());
        }
        int[] theirs = neighbours(placeOf[own[random.nextInt(own.length)]]);
        return theirs[random.nextInt(theirs.length)];
    }

    /** With hubs, the mean degree of a cell's few dead would be mostly chance, so it is calibrated. */
    @Override
    public boolean placesTheDead() {
        return model != NetworkSpec.Model.PREFERENTIAL_ATTACHMENT;
    }

    @Override
    public int[] tiesOf(int dead) {
        return neighbours(place(dead));
    }
}
