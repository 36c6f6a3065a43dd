package org.netmort.world.network;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.Seed;
import org.netmort.core.compute.Workers;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;

/** The members of the closest lived-in households of one's village, and perhaps the others in one's own. Homes are scattered evenly. */
final class Neighbours implements PersonalNetwork {
    private final Population population;
    private final Groups housemates;
    private final int count;
    private final boolean ownHousehold;
    /** Household after household, the closest first; {@link People#NOBODY} where the village has too few. */
    private final int[] closest;

    Neighbours(Population population, int count, boolean ownHousehold, Workers workers) {
        this.population = population;
        this.count = count;
        this.ownHousehold = ownHousehold;
        housemates = population.housemates();
        closest = new int[population.householdCount() * count];
        Arrays.fill(closest, People.NOBODY);
        if (count > 0) {
            workers.forEach(population.geography().villages(), this::survey);
        }
    }

    private void survey(int village) {
        int[] homes = IntStream.range(
                        population.households()[village], population.households()[village + 1])
                .filter(population::isOccupied)
                .toArray();
        Seed seed = population.seed().at("homes");
        double[] x = Arrays.stream(homes)
                .mapToDouble(home -> seed.uniform(2L * home))
                .toArray();
        double[] y = Arrays.stream(homes)
                .mapToDouble(home -> seed.uniform(2L * home + 1))
                .toArray();
        double[] best = new double[count];
        for (int a = 0; a < homes.length; a++) {
            Arrays.fill(best, Double.POSITIVE_INFINITY);
            for (int b = 0; b < homes.length; b++) {
                double distance = (x[a] - x[b]) * (x[a] - x[b]) + (y[a] - y[b]) * (y[a] - y[b]);
                if (a != b && distance < best[count - 1]) {
                    insert(best, homes[a] * count, distance, homes[b]);
                }
            }
        }
    }

    private void insert(double[] best, int first, double distance, int home) {
        int k = count - 1;
        for (; k > 0 && best[k - 1] > distance; k--) {
            best[k] = best[k - 1];
            closest[first + k] = closest[first + k - 1];
        }
        best[k] = distance;
        closest[first + k] = home;
    }

    @Override
    public boolean followsPlace() {
        return true;
    }

    @Override
    public void visit(int person, Visitor visitor) {
        int home = population.people().household()[person];
        if (ownHousehold) {
            visit(home, person, visitor);
        }
        for (int k = home * count; k < (home + 1) * count && closest[k] != People.NOBODY; k++) {
            visit(closest[k], person, visitor);
        }
    }

    private void visit(int household, int except, Visitor visitor) {
        for (int k = 0; k < housemates.size(household); k++) {
            if (housemates.get(household, k) != except) {
                visitor.accept(housemates.get(household, k), false);
            }
        }
    }
}
