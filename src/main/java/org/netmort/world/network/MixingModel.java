package org.netmort.world.network;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.netmort.core.InputException;
import org.netmort.core.compute.Seed;
import org.netmort.core.compute.Workers;
import org.netmort.world.population.Geography;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;

/**
 * Ties drawn in proportion to sociability, within villages, regions and the country, with a liking for one's own age and
 * sex. No tie is stored: memory follows people, and time follows ties.
 */
final class MixingModel implements TieModel {
    private static final int LARGEST_TEAM = 12;
    private static final int TEAMS_PER_THREAD = 8;
    /** A network of fewer ties than this is described whole. So is one so sparse that it may fall apart. */
    private static final int FEW_TIES = 3_000_000;

    private static final int SPARSE_DEGREE = 20;

    private final String name;
    private final Population population;
    private final Seed seed;
    private final TieDistanceShares reaches;
    private final TieEnds.Liking liking;
    private final Sociability sociability;
    private final int[] districtStart;
    private final int[] districtOfVillage;
    private final int[] firstOfDistrict;
    private final List<TieEnds> villages;
    private final List<TieEnds> districts;
    private final double[] regionStubs;
    /** Each region's first living person, and then their number. */
    private final int[] regionStart;

    private final double wanted;
    private final double perVillageWeight;
    private final double perRegionWeight;
    private final double perCountryWeight;

    MixingModel(String name, NetworkSpec spec, Population population, double frailtyDegree, Workers workers) {
        this.name = name;
        this.population = population;
        seed = population.seed().at("network").at(name);
        reaches = TieDistanceShares.of(name, spec, population.spec());
        liking = TieEnds.Liking.of(
                Objects.requireNonNullElse(spec.sexPreference(), 0.3),
                Objects.requireNonNullElse(spec.agePreference(), 0.5));
        sociability = new Sociability(spec, population, frailtyDegree);
        Geography geography = population.geography();
        districtStart = geography.districtStart();
        short[] counts = sociability.stubs(workers);
        villages = workers.map(geography.villages(), v -> stubs(counts, v, v + 1));
        districts = workers.map(geography.districts(), d -> stubs(counts, districtStart[d], districtStart[d + 1]));
        districtOfVillage = new int[geography.villages()];
        firstOfDistrict =
                districts.stream().mapToInt(district -> district.first).toArray();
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

    private TieEnds stubs(short[] counts, int firstVillage, int endVillage) {
        return new TieEnds(
                population.people(), counts, population.firstOf(firstVillage), population.firstOf(endVillage));
    }

    private int region(int district) {
        return population.geography().region()[districtStart[district]];
    }

    /** The part of the region's or the country's ties that falls between two districts, or between the villages of one. */
    private double weight(int a, int b) {
        double pairs = (double) districts.get(a).size * districts.get(b).size;
        if (a == b) {
            for (TieEnds village : villages.subList(districtStart[a], districtStart[a + 1])) {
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

    /**
     * Teams of districts play a round-robin tournament. In a round no team plays twice, so its blocks can be tallied at once
     * without locks, and a team stays in the cache for its whole match. The ties do not depend on the teams.
     */
    @Override
    public Reach stream(Workers workers, TieSink sink) {
        ThreadLocal<BlockDrawer> drawer = ThreadLocal.withInitial(() -> new BlockDrawer(liking, sink));
        int size = Math.max(1, Math.min(LARGEST_TEAM, districts.size() / (TEAMS_PER_THREAD * workers.threads())));
        int teams = (districts.size() + size - 1) / size;
        Reach total = new Reach(0, 0, 0);
        for (int round = 0; round < teams; round++) {
            int sum = round;
            int[] lower = IntStream.range(0, teams)
                    .filter(a -> a <= Math.floorMod(sum - a, teams))
                    .toArray();
            total = workers
                    .map(
                            lower.length,
                            i -> match(
                                    lower[i] * size, Math.floorMod(sum - lower[i], teams) * size, size, drawer.get()))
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
    public List<Slice> slices() {
        int living = population.living();
        if (wanted < FEW_TIES || 2 * wanted / living < SPARSE_DEGREE) {
            return List.of(new Slice(0, living, 1, sink -> stream(new Workers(1), sink)));
        }
        // Districts are alike, but for whether they share a region with the first.
        int near = (int) IntStream.range(1, districts.size())
                .filter(d -> region(d) == region(0))
                .count();
        return Stream.of(slice(0, 1), slice(near, near), slice(districts.size() - 1, districts.size() - 1 - near))
                .filter(slice -> slice.weight() > 0)
                .toList();
    }

    private Slice slice(int d, int weight) {
        TieEnds district = districts.get(d);
        return new Slice(district.first, district.first + district.people, weight, sink -> {
            BlockDrawer drawer = new BlockDrawer(liking, sink);
            for (int other = 0; other < districts.size(); other++) {
                block(Math.min(d, other), Math.max(d, other), drawer);
            }
        });
    }

    @Override
    public double largestClosedPlace() {
        if (reaches.country() > 1e-9) {
            return 1;
        }
        IntStream sizes = reaches.region() > 0
                ? IntStream.range(1, regionStart.length).map(r -> regionStart[r] - regionStart[r - 1])
                : villages.stream().mapToInt(village -> village.people);
        return (double) sizes.max().orElseThrow() / population.living();
    }

    private Reach match(int first, int second, int size, BlockDrawer drawer) {
        Reach total = new Reach(0, 0, 0);
        for (int a = first; a < Math.min(first + size, districts.size()); a++) {
            for (int b = Math.max(a, second); b < Math.min(second + size, districts.size()); b++) {
                total = total.plus(block(a, b, drawer));
            }
        }
        return total;
    }

    private Reach block(int a, int b, BlockDrawer drawer) {
        if (a == b) {
            return district(a, drawer);
        }
        boolean regional = region(a) == region(b);
        long drawn =
                between(districts, a, b, weight(a, b) * (regional ? perRegionWeight : perCountryWeight), seed, drawer);
        return new Reach(drawn, 0, regional ? drawn : 0);
    }

    private Reach district(int d, BlockDrawer drawer) {
        Seed own = seed.at("villages");
        long local = 0;
        long regional = 0;
        for (int v = districtStart[d]; v < districtStart[d + 1]; v++) {
            TieEnds village = villages.get(v);
            local += drawer.within(
                    village, village.size * perVillageWeight, own.at(v).at(v));
            for (int other = v + 1; other < districtStart[d + 1]; other++) {
                regional += between(
                        villages,
                        v,
                        other,
                        (double) village.size * villages.get(other).size / regionStubs[region(d)] * perRegionWeight,
                        own,
                        drawer);
            }
        }
        return new Reach(local + regional, local, regional);
    }

    /** Seekers get an even number of ties and partners a random one, so places take turns at each. */
    private static long between(List<TieEnds> places, int a, int b, double ties, Seed seed, BlockDrawer drawer) {
        boolean turn = (a + b) % 2 == 0;
        return drawer.between(
                places.get(turn ? a : b),
                places.get(turn ? b : a),
                ties,
                seed.at(a).at(b));
    }

    @Override
    public double usualTies(int dead) {
        return sociability.usualStubs(
                        dead, districtOfVillage[population.people().village()[dead]])
                * 2
                * wanted
                / Arrays.stream(regionStubs).sum();
    }

    @Override
    public double luck(int dead) {
        return sociability.luckOfDead(dead);
    }

    @Override
    public IntSupplier acquaintances(int dead, UniformRandomProvider random, IntPredicate isNew) {
        People people = population.people();
        int home = people.village()[dead];
        int homeFrom = population.firstOf(home);
        int homeTo = population.firstOf(home + 1);
        int rank = districts.get(districtOfVillage[home]).rankOf(people, dead);
        return () -> {
            double level = random.nextDouble();
            boolean local = level < reaches.village();
            // A repeat is drawn again at the same distance, as it is among the living.
            for (int tries = 0; tries < 20; tries++) {
                TieEnds place = local
                        ? villages.get(home)
                        : districtAround(population.region(dead), level < reaches.village() + reaches.region(), random);
                if (place.size == 0) {
                    continue;
                }
                int partner = place.first
                        + place.partner(
                                people.sex()[dead],
                                rank,
                                random.nextLong(),
                                tries < BlockDrawer.TRIES_WITH_LIKING ? liking : TieEnds.Liking.NONE);
                if ((local || partner < homeFrom || partner >= homeTo) && isNew.test(partner)) {
                    return partner;
                }
            }
            return NOBODY;
        };
    }

    /** The district of a random person inside a region, or outside it. */
    private TieEnds districtAround(int region, boolean inside, UniformRandomProvider random) {
        int first = regionStart[region];
        int size = regionStart[region + 1] - first;
        int living = population.living();
        int person = inside || size == living
                ? first + random.nextInt(size)
                : (first + size + random.nextInt(living - size)) % living;
        int found = Arrays.binarySearch(firstOfDistrict, person);
        return districts.get(found >= 0 ? found : -found - 2);
    }
}
