package org.netmort.world.network;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.jgrapht.generate.BarabasiAlbertGraphGenerator;
import org.jgrapht.generate.GraphGenerator;
import org.jgrapht.generate.WattsStrogatzGraphGenerator;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.Seed;
import org.netmort.core.compute.Workers;
import org.netmort.world.population.Population;

/**
 * A graph from a generator or a file, laid over the living and the period's dead in the order of their households. A graph
 * with fewer nodes than that is repeated, and its last copy cut short.
 */
final class GraphModel implements TieModel {

    private final Population population;
    private static final int DECADES = 13;

    private final NetworkSpec spec;
    private final double frailtyDegree;
    /** By decade of age, the mean effect of frailty among the living, whose ties the graph fixes. */
    private final double[] usualFrailty = new double[DECADES];

    private final CompactGraph graph;
    private final int[] personAt;
    private final int[] placeOf;

    GraphModel(String name, NetworkSpec spec, Population population, double frailtyDegree) {
        this.population = population;
        this.spec = spec;
        this.frailtyDegree = frailtyDegree;
        Groups decades = Groups.of(frailtyDegree == 0 ? 0 : population.living(), DECADES, this::decade);
        Arrays.setAll(
                usualFrailty,
                d -> Arrays.stream(decades.members(d))
                        .mapToDouble(this::frailtyEffect)
                        .average()
                        .orElse(1));
        Seed seed = population.seed().at("network").at(name);
        personAt = Arrays.stream(population.housemates().items())
                .filter(p -> p < population.living() || population.diedInPeriod(p))
                .toArray();
        // The first nodes become the hubs, which must not all be neighbours.
        if (hasHubs()) {
            ArraySampler.shuffle(seed.at("order").stream(), personAt);
        }
        placeOf = new int[population.housed()];
        Arrays.fill(placeOf, NOBODY);
        for (int place = 0; place < personAt.length; place++) {
            placeOf[personAt[place]] = place;
        }
        graph = spec.file() == null
                ? generate(spec, personAt.length, seed)
                : GraphFile.read(name, spec, population.living()).graph();
    }

    private static CompactGraph generate(NetworkSpec spec, int people, Seed seed) {
        int degree = (int) spec.meanDegreeOrDefault();
        if (spec.model() == NetworkSpec.Model.REGULAR) {
            // An odd degree needs an even number of nodes, so one may stay empty.
            return new CompactGraph(RegularGraph.draw(people + people * (degree % 2) % 2, degree, seed.stream()));
        }
        Random random = new Random(seed.value());
        GraphGenerator<Integer, Long, Integer> generator = spec.model() == NetworkSpec.Model.SMALL_WORLD
                ? new WattsStrogatzGraphGenerator<>(
                        people, degree, Objects.requireNonNullElse(spec.rewiring(), 0.1), false, random)
                : new BarabasiAlbertGraphGenerator<>(degree + 1, degree / 2, people, random);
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
        return ties(sink);
    }

    @Override
    public List<Slice> slices() {
        return List.of(new Slice(0, population.living(), 1, this::ties));
    }

    @Override
    public double largestClosedPlace() {
        return 1;
    }

    private Reach ties(TieSink sink) {
        int[] from = new int[TieSink.BATCH];
        int[] to = new int[TieSink.BATCH];
        int[] village = population.people().village();
        long ties = 0;
        long local = 0;
        long regional = 0;
        for (int a = 0; a < population.living(); a++) {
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
    public double usualTies(int dead) {
        return (hasHubs() ? spec.meanDegreeOrDefault() : neighbours(place(dead)).length)
                * frailtyEffect(dead)
                / usualFrailty[decade(dead)];
    }

    @Override
    public double luck(int dead) {
        return hasHubs() ? neighbours(place(dead)).length / spec.meanDegreeOrDefault() : 1;
    }

    /** Hubs fall on people at random, so the mean degree of a cell's few dead would be mostly chance. */
    private boolean hasHubs() {
        return spec.model() == NetworkSpec.Model.PREFERENTIAL_ATTACHMENT;
    }

    private double frailtyEffect(int person) {
        return StrictMath.exp(frailtyDegree * population.people().frailty()[person]);
    }

    private int decade(int person) {
        return Math.min(DECADES - 1, population.people().age(person) / 10);
    }

    /** First their own ties, then mostly friends of friends, and now and then anyone, in case those run out. */
    @Override
    public IntSupplier acquaintances(int dead, UniformRandomProvider random, IntPredicate isNew) {
        int[] own = ArraySampler.shuffle(random, neighbours(place(dead)));
        AtomicInteger given = new AtomicInteger();
        return () -> {
            int next = given.getAndIncrement();
            int person = next < own.length ? own[next] : further(own, random);
            return (next < own.length || person < population.living()) && isNew.test(person) ? person : NOBODY;
        };
    }

    private int further(int[] own, UniformRandomProvider random) {
        if (own.length == 0 || random.nextInt(10) == 0) {
            return random.nextInt(population.living());
        }
        int[] theirs = neighbours(placeOf[own[random.nextInt(own.length)]]);
        return theirs[random.nextInt(theirs.length)];
    }
}
