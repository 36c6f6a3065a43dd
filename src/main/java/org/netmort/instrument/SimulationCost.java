package org.netmort.instrument;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One term of a forecast: so many units of one kind of work.
 *
 * @param key the setting to lower if this takes too much memory
 * @param inputs all that it depends on in one population, if the {@link StageCache} keeps it for the next condition
 */
public record SimulationCost(
        UnitCost unit, double count, String key, @Nullable List<?> inputs) {
    public static final String SIZE = "population.size";

    public SimulationCost dueTo(String setting) {
        return new SimulationCost(unit, count, setting, inputs);
    }

    public SimulationCost keptWhile(List<?> unchanged) {
        return new SimulationCost(unit, count, key, unchanged);
    }

    public SimulationCost times(double factor) {
        return new SimulationCost(unit, count * factor, key, inputs);
    }

    public double bytes() {
        return count * unit.bytes;
    }

    /** The time by the clock, with so many cores at hand. */
    public double seconds(int cores) {
        return count * unit.nanoseconds / 1e9 / (unit.cores == UnitCost.Cores.ALL ? cores : 1);
    }
}
