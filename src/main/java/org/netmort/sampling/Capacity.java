package org.netmort.sampling;

import org.netmort.core.Faults;
import org.netmort.core.Numbers;
import org.netmort.world.population.Geography;
import org.netmort.world.population.PopulationSpec;

/**
 * Judges samples by a population's settings alone. It notes the faults that no such population could escape, and whether
 * a sample is so near a limit that only the simulated one can tell.
 */
public final class Capacity {
    /** How far the people in a small world's households can stray from the rates' figure. */
    private static final double HOUSEHOLD_MARGIN = 1.5;
    /** A sample of less than this share of its frame is far from filling any stratum or quota. */
    private static final double SMALL_SHARE = 0.05;

    private final PopulationSpec population;
    private final double reachableShare;
    private final Faults faults;
    private boolean nearLimit;

    public Capacity(PopulationSpec population, double reachableShare, Faults faults) {
        this.population = population;
        this.reachableShare = reachableShare;
        this.faults = faults;
    }

    public boolean isNearLimit() {
        return nearLimit;
    }

    /** A sample needs enough people or households among so many eligible, and each of its clusters a household. */
    public void require(SampleRequest request, double eligible) {
        double households = population.size() / population.householdSize();
        double available =
                switch (request.counted()) {
                    case INTERVIEWS -> eligible;
                    case HOUSEHOLDS -> households;
                    case VILLAGES -> Geography.villages(population);
                };
        int wanted = request.units();
        if (wanted > available) {
            faults.add(
                    request.unitsKey(),
                    "the sample is " + Numbers.count(wanted) + ", and there are only about " + Numbers.count(available)
                            + (request.counted() == SampleRequest.Counted.INTERVIEWS
                                    ? " people on the frame"
                                    : " " + request.counted().noun)
                            + ". Lower it, or raise population.size.");
        }
        nearLimit |= wanted > SMALL_SHARE * available * reachableShare;
        if (request.clusters() == 0) {
            return;
        }
        faults.check(Strata.Rule.of(request.section(), request.selection())::requireUrbanStrata);
        int fewest = request.fitted() ? 2 : request.clusters();
        double oneEach = fewest * available / households;
        if (oneEach > HOUSEHOLD_MARGIN * wanted) {
            faults.add(request.tooThin(fewest));
        }
        double wholeVillages = request.clusters() * available / Geography.villages(population);
        nearLimit |= HOUSEHOLD_MARGIN * oneEach > wanted || HOUSEHOLD_MARGIN * wanted > wholeVillages;
    }

    /** Each stratum or quota needs two units, and there are at most two for a region. */
    void requireStrata(Strata.Rule rule, int units) {
        boolean canBeOne = rule.kind() == SurveySpec.Strata.AUTO || rule.kind() == SurveySpec.Strata.NONE;
        nearLimit |= units < 4 * (canBeOne ? 1 : population.regions());
        faults.check(rule::requireUrbanStrata);
    }
}
