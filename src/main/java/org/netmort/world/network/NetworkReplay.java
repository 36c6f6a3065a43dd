package org.netmort.world.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.netmort.core.compute.Ints;
import org.netmort.core.compute.Workers;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;

/** Describes a network that is too large to hold, by replaying its ties: all of them, or all those of a typical district. */
public final class NetworkReplay {
    /** Clustering is measured for as many people as have about this many ties between them. */
    private static final int CHOSEN_TIES = 100_000;

    private final People people;
    private final TieModel.Slice slice;
    private final int step;
    private final int[] degrees;
    private final byte[] ages;
    /** A forest with a tree for each component, if the slice is everybody. */
    private final int[] parent;

    private final Ints ego = new Ints();
    private final Ints alter = new Ints();
    private long sameSex;
    private long ageProducts;

    private NetworkReplay(Population population, TieModel.Slice slice, long ties) {
        people = population.people();
        this.slice = slice;
        degrees = new int[slice.to()];
        step = (int) Math.ceil(2.0 * ties * slice.to() / population.living() / CHOSEN_TIES + 1e-9);
        ages = new byte[population.living()];
        for (int p = 0; p < ages.length; p++) {
            ages[p] = (byte) Math.min(Byte.MAX_VALUE, people.age(p));
        }
        parent = IntStream.range(0, slice.to() == population.living() ? slice.to() : 0)
                .toArray();
    }

    /** The statistics of the ties among the living. */
    public static NetworkStatistics describe(
            String name, TieModel wiring, TieModel.Reach reach, Population population, Workers workers) {
        List<TieModel.Slice> slices = wiring.slices();
        NetworkReplay seen = new NetworkReplay(population, slices.get(0), reach.ties());
        seen.slice.replay().accept(seen::add);
        int size = seen.degrees.length;
        Triangles triangles = new Triangles(
                (size - 1) / seen.step + 1, population.living(), seen.ego.toArray(), seen.alter.toArray());
        SummaryStatistics degree = new SummaryStatistics();
        Arrays.stream(seen.degrees).forEach(degree::addValue);
        double ties = (double) reach.ties();
        return new NetworkStatistics(
                name,
                reach.ties(),
                2 * ties / population.living(),
                reach.village() / ties,
                reach.region() / ties,
                size,
                degree.getStandardDeviation() / degree.getMean(),
                workers.map(slices.size(), k -> triangles.clustering(slices.get(k), seen.slice)).stream()
                        .mapToDouble(Double::doubleValue)
                        .sum(),
                seen.sameSex / degree.getSum(),
                seen.ageCorrelation(degree.getSum()),
                seen.largestComponent(wiring));
    }

    private void add(int[] from, int[] to, int count) {
        for (int k = 0; k < count; k++) {
            end(from[k], to[k]);
            end(to[k], from[k]);
            if (parent.length > 0) {
                parent[root(from[k])] = root(to[k]);
            }
        }
    }

    private void end(int person, int other) {
        if (!slice.holds(person)) {
            return;
        }
        degrees[person]++;
        ageProducts += ages[person] * ages[other];
        sameSex += people.sex()[person] == people.sex()[other] ? 1 : 0;
        if (person % step == 0) {
            ego.add(person / step);
            alter.add(other);
        }
    }

    private int root(int person) {
        int at = person;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    /** Ties are mutual, so the ages at both ends have one mean and one variance. */
    private double ageCorrelation(double ends) {
        double mean = 0;
        double square = 0;
        for (int p = 0; p < degrees.length; p++) {
            mean += degrees[p] / ends * ages[p];
            square += degrees[p] / ends * ages[p] * ages[p];
        }
        return (ageProducts / ends - mean * mean) / (square - mean * mean);
    }

    private double largestComponent(TieModel wiring) {
        if (parent.length == 0) {
            // Only dense networks are sampled, and there everybody with a tie is joined to the rest of their place.
            return wiring.largestClosedPlace()
                    * Arrays.stream(degrees).filter(degree -> degree > 0).count()
                    / degrees.length;
        }
        int[] sizes = new int[parent.length];
        for (int p = 0; p < parent.length; p++) {
            sizes[root(p)]++;
        }
        return (double) Arrays.stream(sizes).max().orElseThrow() / parent.length;
    }
}
