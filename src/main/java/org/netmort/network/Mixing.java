package org.netmort.network;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.netmort.compute.Seed;
import org.netmort.compute.Workers;
import org.netmort.io.InputException;
import org.netmort.population.Geography;
import org.netmort.population.People;
import org.netmort.population.Population;
import org.netmort.scenario.NetworkSpec;

/**
 * Ties drawn in proportion to sociability, within villages, regions and the country, with a liking for one's own age and
 * sex. No tie is stored: memory follows people, and time follows ties.
 */
final class Mixing implements Wiring {
    private final String name;
    private final Population population;
    private final Seed seed;
    private final Reaches reaches;
    private final Stubs.Liking liking;
    private final Sociability sociability;
    private final int[] districtStart;
    private final int[] districtOfVillage;
    private final List<Stubs> villages;
    private final List<Stubs> districts;
    private final double[] regionStubs;
    /** Each region's first living person, and then their number. */
    private final int[] regionStart;

    private final double wanted;
    private final double perVillageWeight;
    private final double perRegionWeight;
    private final double perCountryWeight;

    Mixing(String name, NetworkSpec spec, Population population, double frailtyDegree, Workers workers) {
        this.name = name;
        this.population = population;
        seed = population.seed().at("network").at(name);
        reaches = Reaches.of(name, spec, population.spec());
        liking = Stubs.Liking.of(
                Objects.requireNonNullElse(spec.sexPreference(), 0.3),
                Objects.requireNonNullElse(spec.agePreference(), 0.5));
        sociability = new Sociability(spec, population);
        Geography geography = population.geography();
        districtStart = geography.districtStart();
        short[] counts = sociability.stubs(frailtyDegree, workers);
        villages = workers.map(geography.villages(), v -> stubs(counts, v, v + 1));
        districts = workers.map(geography.districts(), d -> stubs(counts, districtStart[d], districtStart[d + 1]));
        districtOfVillage = new int[geography.villages()];
        regionStubs = new double[geography.regions()];
        regionStart = new int[geography.regions() + 1];
        for (int d = 0; d < districts.size(); d++) {
            Arrays.fill(districtOfVillage, districtStart[d], districtStart[d + 1], d);
            regionStubs[region(d)] += districts.get(d).size;
            regionStart[region(d) + 1] = population.firstOf(districtStart[d + 1]);
        }
        // The living also know those who died in the period, and those ties are drawn apart.
        double living = population.living();
        long dead = IntStream.range(population.living(), population.housed())
                .filter(population::diedInPeriod)
                .count();
        wanted = spec.meanDegreeOrDefault() * living / 2 * living / (living + dead);
        perVillageWeight =
                wanted * reaches.village() / Arrays.stream(regionStubs).sum();
        perRegionWeight = wanted * reaches.region() / totalWeight(true);
        perCountryWeight = wanted * reaches.country() / totalWeight(false);
    }

    private Stubs stubs(short[] counts, int firstVillage, int endVillage) {
        return new Stubs(population.people(), counts, population.firstOf(firstVillage), population.firstOf(endVillage));
    }

    private int region(int district) {
        return population.geography().region()[districtStart[district]];
    }

    /** The part of the region's or the country's ties that falls between two districts, or between the villages of one. */
    private double weight(int a, int b) {
        double pairs = (double) districts.get(a).size * districts.get(b).size;
        if (a == b) {
            for (Stubs village : villages.subList(districtStart[a], districtStart[a + 1])) {
                pairs -= (double) village.size * village.size;
            }
            pairs /= 2;
        }
        return region(a) == region(b) && pairs > 0 ? pairs / regionStubs[region(a)] : pairs;
    }

    private double totalWeight(boolean sameRegion) {
        double total = Double.MIN_NORMAL;
        for (int a = 0; a < districts.size(); a++) {
            for (int b = a; b < districts.size(); b++) {
                total += (region(a) == region(b)) == sameRegion ? weight(a, b) : 0;
            }
        }
        return total;
    }

    /** In each round of a round-robin tournament no district plays twice, so its blocks can be tallied at once without locks. */
    @Override
    public Reach stream(Workers workers, TieSink sink) {
        ThreadLocal<BlockDrawer> drawer = ThreadLocal.withInitial(() -> new BlockDrawer(population, liking, sink));
        int count = districts.size();
        Reach total = new Reach(0, 0, 0);
        for (int round = 0; round < count; round++) {
            int sum = round;
            int[] lower = IntStream.range(0, count)
                    .filter(a -> a <= Math.floorMod(sum - a, count))
                    .toArray();
            total =
                    workers
                            .map(lower.length, i -> block(lower[i], Math.floorMod(sum - lower[i], count), drawer.get()))
                            .stream()
                            .reduce(total, Reach::plus);
        }
        if (total.ties() < 0.98 * wanted) {
            throw InputException.atKey(
                    "networks." + name + ".mean_degree",
                    "the most sociable people run out of others to know. Lower this or degree_cv, or raise population.size.");
        }
        return total;
    }

    @Override
    public void replayFirstDistrict(TieSink sink) {
        BlockDrawer drawer = new BlockDrawer(population, liking, sink);
        for (int b = 0; b < districts.size(); b++) {
            block(0, b, drawer);
        }
    }

    private Reach block(int a, int b, BlockDrawer drawer) {
        boolean regional = region(a) == region(b);
        double ties = weight(a, b) * (regional ? perRegionWeight : perCountryWeight);
        // Seekers get an even number of ties and partners a random one, so districts take turns at each.
        boolean turn = (a + b) % 2 == 0;
        long drawn = a == b
                ? drawer.within(districts.get(a), false, ties, seed.at(a).at(b))
                : drawer.between(
                        districts.get(turn ? a : b),
                        districts.get(turn ? b : a),
                        ties,
                        seed.at(a).at(b));
        long local = 0;
        for (int v = districtStart[a]; a == b && v < districtStart[a + 1]; v++) {
            Stubs village = villages.get(v);
            local += drawer.within(
                    village,
                    true,
                    village.size * perVillageWeight,
                    seed.at("village").at(v));
        }
        return new Reach(drawn + local, local, regional ? drawn : 0);
    }

    @Override
    public double sociability(int dead) {
        return sociability.ofDead(dead);
    }

    @Override
    public IntSupplier acquaintances(int dead, UniformRandomProvider random) {
        People people = population.people();
        int home = people.village()[dead];
        int rank = districts.get(districtOfVillage[home]).rankOf(people, dead);
        return () -> {
            double level = random.nextDouble();
            boolean local = level < reaches.village();
            for (int tries = 0; tries < 20; tries++) {
                Stubs place = local
                        ? villages.get(home)
                        : districtAround(population.region(dead), level < reaches.village() + reaches.region(), random);
                if (place.size == 0) {
                    continue;
                }
                int partner = place.first + place.partner(people.sex()[dead], rank, random.nextLong(), liking);
                if (local || people.village()[partner] != home) {
                    return partner;
                }
            }
            return NOBODY;
        };
    }

    /** The district of a random person inside a region, or outside it. */
    private Stubs districtAround(int region, boolean inside, UniformRandomProvider random) {
        int first = regionStart[region];
        int size = regionStart[region + 1] - first;
        int living = population.living();
        int person = inside || size == living
                ? first + random.nextInt(size)
                : (first + size + random.nextInt(living - size)) % living;
        return districts.get(districtOfVillage[population.people().village()[person]]);
    }

    @Override
    public boolean placesTheDead() {
        return false;
    }

    @Override
    public int[] tiesOf(int dead) {
        return new int[0];
    }
}
