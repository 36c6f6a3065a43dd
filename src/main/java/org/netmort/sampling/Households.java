package org.netmort.sampling;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.Ints;
import org.netmort.core.compute.RandomDraws;
import org.netmort.core.compute.Seed;
import org.netmort.world.population.Frame;
import org.netmort.world.population.Population;

/**
 * A stratified two-stage sample of households: villages by their number of households, systematically in a random order,
 * then an equal take from each. A village that is hit twice holds two clusters, which share no household.
 */
final class Households implements Sampler {
    /** A number of clusters shared between strata, with each stratum's villages' expected hits. */
    private record Layout(int count, Strata strata, int[] clusters, double[][] hits) {}

    private final SampleRequest request;
    private final Strata.Rule rule;
    private final Population population;
    /** Each village's lived-in households; none where no team can go. */
    private final Groups homes;

    private final Layout layout;
    private final int[] stratumOfCluster;
    /** The households in a cluster, on average, where its village has enough. */
    private final double take;

    private final double[] chanceInVillage;

    Households(SampleRequest request, Strata.Rule rule, Population population, Frame frame) {
        this.request = request;
        this.rule = rule;
        this.population = population;
        int villages = population.geography().villages();
        homes = Groups.join(IntStream.range(0, villages)
                .mapToObj(v -> IntStream.range(
                                population.households()[v], population.households()[v + 1])
                        .filter(h -> population.isOccupied(h) && population.isReachable(v))
                        .toArray())
                .toList());
        if (homes.items().length == 0) {
            throw InputException.atKey("population.unreachable", "no village is left to visit. Shrink this.");
        }
        double[] yields = IntStream.range(0, villages)
                .mapToDouble(v -> request.countsHouseholds()
                        ? homes.size(v)
                        : frame.firstRowFrom(population.firstOf(v + 1)) - frame.firstRowFrom(population.firstOf(v)))
                .toArray();
        layout = fit(yields);
        stratumOfCluster = IntStream.range(0, layout.clusters.length)
                .flatMap(s -> IntStream.range(0, layout.clusters[s]).map(k -> s))
                .toArray();
        take = solveTake(yields);
        chanceInVillage = chances(layout, take);
    }

    /** The most clusters that the request allows, with at least one household in each. */
    private Layout fit(double[] yieldOfVillage) {
        for (int count = request.clusters(); ; ) {
            Layout tried = layout(count);
            double least = expected(tried, 1, yieldOfVillage);
            // Rounding error must not refuse exactly one household to a cluster.
            if (least <= request.units() * (1 + 1e-12)) {
                return tried;
            }
            if (!request.fitted() || count == 2) {
                throw request.tooThin(count);
            }
            count = Math.max(2, Math.min(count - 1, (int) Math.ceil(count * (request.units() / least))));
        }
    }

    private Layout layout(int count) {
        Strata strata = Strata.of(rule, count, population.geography(), homes::size);
        int[] clusters = Strata.allocate(strata.shares(), count, request.clustersKey());
        double[][] hits = new double[strata.count()][];
        Arrays.setAll(hits, s -> {
            double perHousehold = (double) clusters[s]
                    / Arrays.stream(strata.villages().members(s))
                            .map(homes::size)
                            .sum();
            return Arrays.stream(strata.villages().members(s))
                    .mapToDouble(v -> perHousehold * homes.size(v))
                    .toArray();
        });
        return new Layout(count, strata, clusters, hits);
    }

    private double expected(Layout tried, double size, double[] yieldOfVillage) {
        double[] chances = chances(tried, size);
        return IntStream.range(0, chances.length)
                .mapToDouble(v -> chances[v] * yieldOfVillage[v])
                .sum();
    }

    private double solveTake(double[] yieldOfVillage) {
        double largest =
                IntStream.range(0, homes.count()).map(homes::size).max().orElseThrow();
        double most = expected(layout, largest, yieldOfVillage);
        if (most < request.units()) {
            throw InputException.atKey(
                    request.unitsKey(),
                    "the villages of " + Numbers.count(layout.count) + " clusters can give about " + Numbers.count(most)
                            + ". Lower this, or raise clusters or population.size.");
        }
        return new BrentSolver(1e-9)
                .solve(1000, size -> expected(layout, size, yieldOfVillage) - request.units(), 0, largest);
    }

    /** A village is hit its expected number of times rounded down or up, and cannot give more households than it has. */
    private double[] chances(Layout tried, double size) {
        Strata strata = tried.strata;
        double[][] hits = tried.hits;
        double[] chances = new double[homes.count()];
        for (int s = 0; s < hits.length; s++) {
            for (int k = 0; k < hits[s].length; k++) {
                int village = strata.villages().get(s, k);
                double fewer = Math.floor(hits[s][k]);
                double more = hits[s][k] - fewer;
                double share = size / homes.size(village);
                chances[village] = (1 - more) * Math.min(1, fewer * share) + more * Math.min(1, (fewer + 1) * share);
            }
        }
        return chances;
    }

    /** The sample's rows are households. */
    @Override
    public Sample draw(Seed seed) {
        UniformRandomProvider random = seed.stream();
        double[][] hits = layout.hits;
        int[] clusters = layout.clusters;
        Ints drawn = new Ints();
        Ints cluster = new Ints();
        for (int s = 0, firstCluster = 0; s < hits.length; firstCluster += clusters[s++]) {
            int[] hit = RandomDraws.systematic(hits[s], clusters[s], random);
            for (int from = 0, to = 0; from < hit.length; from = to) {
                while (to < hit.length && hit[to] == hit[from]) {
                    to++;
                }
                int village = layout.strata.villages().get(s, hit[from]);
                int count = Math.min(homes.size(village), RandomDraws.round((to - from) * take, random));
                int[] picked = ArraySampler.shuffle(random, RandomDraws.distinct(count, homes.size(village), random));
                for (int k = 0; k < count; k++) {
                    drawn.add(homes.get(village, picked[k]));
                    cluster.add(firstCluster + from + (int) ((long) k * (to - from) / count));
                }
            }
        }
        return Sample.of(drawn.toArray(), cluster.toArray(), stratumOfCluster, this::weight);
    }

    @Override
    public double chance(int household) {
        return population.isOccupied(household)
                ? chanceIn(population.people().village()[population.residents()[household]])
                : 0;
    }

    double chanceIn(int village) {
        return chanceInVillage[village];
    }
}
