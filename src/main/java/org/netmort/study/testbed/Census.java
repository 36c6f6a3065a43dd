package org.netmort.study.testbed;

import java.util.List;
import org.netmort.world.network.NetworkStatistics;
import org.netmort.world.truth.Factors;
import org.netmort.world.truth.WindowLag;

/** All that is known of a condition without sampling it. Its targets are the rows of the results, in order. */
public record Census(
        Totals people,
        List<NetworkStatistics> networks,
        List<Factors> factors,
        List<Target> targets,
        List<WindowLag> lags) {
    /** The population in figures. Deaths are those of the reference period, and the crude rate is per 10,000 person-days.
     * The displaced are among the living, and those alive abroad are not.
     */
    public record Totals(
            int alive,
            int onFrame,
            int deaths,
            int households,
            int villages,
            double crudeDeathRate,
            int displaced,
            int abroad) {}
}
