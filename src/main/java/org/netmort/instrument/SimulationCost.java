package org.netmort.instrument;

import org.netmort.world.population.ExpectedPopulation;

/**
 * What one set of answers takes before the first survey, by rough measurements on one ordinary core.
 *
 * @param key the setting to lower if memory is short
 * @param keyBytes the memory that is due to that setting
 */
public record SimulationCost(double ties, double bytes, double seconds, String key, double keyBytes) {
    /** Of answers that are read off families or places. */
    public static SimulationCost ofInterviews(SimulationSpec spec, ExpectedPopulation outlook) {
        double frame = outlook.living(spec::onFrame);
        return new SimulationCost(0, 50.0 * spec.population().size() + 150 * frame, 4e-6 * frame, "", 0);
    }
}
