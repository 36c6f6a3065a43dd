package org.netmort.world.population;

import java.util.List;
import org.netmort.core.InputException;
import org.netmort.core.config.Key;

/** Some of the villages: the remotest share of those in some regions. */
public record Places(
        @Key(doc = "The regions, numbered from 1. Default: all.", min = 1)
        List<Integer> regions,

        @Key(doc = "Only villages in this remotest share of the country's.", def = "1", min = 0, max = 1)
        double remotest) {

    /** Whether a village is among them, by its region from 0 and its rank of remoteness in (0, 1). */
    public boolean include(int region, double remoteness) {
        return (regions.isEmpty() || regions.contains(region + 1)) && remoteness > 1 - remotest;
    }

    void check(int count, String key) {
        if (regions.stream().anyMatch(region -> region > count)) {
            throw InputException.atKey(
                    key + ".regions", "there are only " + count + " regions. Number them from 1 to " + count + ".");
        }
    }
}
