package org.netmort.world.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.core.compute.RandomDraws;
import org.netmort.core.compute.Workers;
import org.netmort.core.config.Bundled;
import org.netmort.demography.AgeRange;
import org.netmort.demography.ByCell;
import org.netmort.demography.Cells;
import org.netmort.demography.Sex;
import org.netmort.survey.KnownPopulation;
import org.netmort.world.population.Frame;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;

/**
 * The known populations as real members of the population.
 *
 * @param groups each with its true size
 * @param memberships for each living person, one bit for each group
 */
public record KnownPopulations(List<KnownPopulation> groups, int[] memberships) {
    private static final KnownSpec RWANDA =
            Bundled.beside(KnownPopulations.class, "rwanda-known.yaml").bind(KnownSpec.class);
    private static final int DECADES = 12;

    /** The groups that the settings ask for, with their sizes in a population of this size. */
    public static List<KnownSpec.Group> scaled(KnownSpec spec, int population) {
        KnownSpec source = spec.groups().isEmpty() ? RWANDA : spec;
        Double whole = source.ofPopulation();
        double scale = whole == null ? 1 : population / whole;
        return source.groups().stream()
                .map(group -> new KnownSpec.Group(
                        group.name(),
                        Math.max(1, Math.rint(group.size() * scale)),
                        group.sex(),
                        group.ageFrom(),
                        group.ageTo(),
                        group.clustering()))
                .toList();
    }

    /** The people who could be members. */
    private static int[] candidates(KnownSpec spec, Frame frame) {
        return spec.drawnFrom() == KnownSpec.Source.FRAME
                ? frame.persons()
                : IntStream.range(0, frame.rows().length).toArray();
    }

    /** Draws the members, leaning towards or away from the well connected as far as c2's dial asks. */
    public static KnownPopulations draw(
            KnownSpec spec,
            ByCell probeDegreeRatio,
            Cells cells,
            TieModel wiring,
            Population population,
            Frame frame,
            Workers workers) {
        List<KnownSpec.Group> groups = scaled(spec, population.living());
        int[] candidates = candidates(spec, frame);
        for (KnownSpec.Group group : groups) {
            requireRoom(group, candidates.length);
        }
        double largest =
                groups.stream().mapToDouble(KnownSpec.Group::size).max().orElseThrow();
        double[] lean = probeDegreeRatio.is(1)
                ? null
                : new ProbeTilt(wiring, population, frame, candidates, cells, workers)
                        .chances(largest, probeDegreeRatio);
        List<int[]> members = workers.map(groups.size(), g -> {
            UniformRandomProvider random = population.seed().at("known").at(g).stream();
            KnownSpec.Group group = groups.get(g);
            int size = (int) group.size();
            boolean anyone = group.sex() == null && group.ageFrom() == 0 && group.ageTo() == null;
            KnownSpec.Clustering clustering = new KnownSpec.Clustering(
                    Objects.requireNonNullElse(
                            group.clustering(), spec.clustering().place()),
                    spec.clustering().age(),
                    spec.clustering().sex());
            if (lean == null && anyone && clustering.equals(RWANDA.clustering())) {
                return RandomDraws.distinct(size, candidates.length, random);
            }
            double[] weights = weights(group, clustering, population, candidates, random);
            if (lean != null) {
                Arrays.setAll(weights, i -> weights[i] * lean[i]);
            }
            requireRoom(
                    group, Arrays.stream(weights).filter(weight -> weight > 0).count());
            return RandomDraws.systematic(RandomDraws.proportional(weights, size), size, random);
        });
        int[] memberships = new int[population.living()];
        List<KnownPopulation> drawn = new ArrayList<>();
        for (int g = 0; g < groups.size(); g++) {
            for (int member : members.get(g)) {
                memberships[candidates[member]] |= 1 << g;
            }
            drawn.add(new KnownPopulation(groups.get(g).name(), members.get(g).length));
        }
        return new KnownPopulations(List.copyOf(drawn), memberships);
    }

    /** Refuses a group that is larger than the number who could be in it. */
    public static void requireRoom(KnownSpec.Group group, long candidates) {
        if (group.size() > candidates) {
            throw InputException.atKey(
                    "known_populations",
                    "'" + group.name() + "' needs " + Numbers.count(group.size()) + " members, and only "
                            + Numbers.count((double) candidates)
                            + " people could be. Make it smaller, give of_population, or set drawn_from: everyone.");
        }
    }

    private static double[] weights(
            KnownSpec.Group group,
            KnownSpec.Clustering clustering,
            Population population,
            int[] candidates,
            UniformRandomProvider random) {
        double[] byVillage = effects(population.geography().villages(), clustering.place(), random);
        double[] byDecade = effects(DECADES, clustering.age(), random);
        double[] bySex = effects(2, clustering.sex(), random);
        AgeRange ages = AgeRange.of(group.ageFrom(), group.ageTo());
        Sex only = group.sex();
        People people = population.people();
        return Arrays.stream(candidates)
                .mapToDouble(p -> {
                    int age = people.age(p);
                    boolean eligible = ages.contains(age) && (only == null || only.code() == people.sex()[p]);
                    return eligible
                            ? byVillage[people.village()[p]]
                                    * byDecade[Math.min(age / 10, DECADES - 1)]
                                    * bySex[people.sex()[p]]
                            : 0;
                })
                .toArray();
    }

    private static double[] effects(int count, double logSd, UniformRandomProvider random) {
        return ZigguratSampler.NormalizedGaussian.of(random)
                .samples(count)
                .map(z -> RandomDraws.multiplier(z, logSd))
                .toArray();
    }

    /** N_A: someone in two groups counts twice. */
    public double totalSize() {
        return groups.stream().mapToDouble(KnownPopulation::size).sum();
    }
}
