package org.netmort.study.run;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.netmort.instrument.SimulationCost;
import org.netmort.instrument.UnitCost;
import org.netmort.study.scenario.Condition;

/**
 * What a whole run will take. It follows the run's order, and leaves out what a condition reuses from the one before.
 *
 * @param bytes the memory of the whole process
 */
public record Forecast(List<SimulationCost> costs, long bytes) {
    public static Forecast of(Preflight work) {
        List<SimulationCost> paid = new ArrayList<>(List.of(UnitCost.LAUNCH.times(1), UnitCost.PAGE.times(1)));
        for (List<Condition> population : Shard.populations(work.file())) {
            List<SimulationCost> before = List.of();
            for (Condition condition : population) {
                List<SimulationCost> own =
                        work.workloads().get(condition.number() - 1).costs();
                for (SimulationCost cost : own) {
                    if (cost.inputs() == null || !before.contains(cost)) {
                        paid.add(cost);
                    }
                }
                before = own;
            }
        }
        paid.add(UnitCost.WARM_UP.times(Math.min(work.coreSeconds(), UnitCost.WARM_AFTER)));
        return new Forecast(paid, work.bytes() + (long) UnitCost.BYTES_BESIDE);
    }

    /** The time by the clock that each stage takes, with so many cores. */
    public Map<UnitCost.Stage, Double> seconds(int cores) {
        Map<UnitCost.Stage, Double> seconds = new EnumMap<>(UnitCost.Stage.class);
        for (SimulationCost cost : costs) {
            seconds.merge(cost.unit().stage, cost.seconds(cores), Double::sum);
        }
        return seconds;
    }
}
