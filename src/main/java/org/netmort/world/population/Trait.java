package org.netmort.world.population;

import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.core.config.Key;

/** A standard normal trait, shared in part by village and family. It leaves the overall level of mortality unchanged. */
public sealed interface Trait {
    String EFFECT = "The change in the log hazard of death for one standard deviation.";
    String VILLAGE = "The share of its variance that lies between villages.";
    String FAMILY = "The share of its variance that lies between families in a village.";

    double effect();

    double villageShare();

    double familyShare();

    /** Lowers mortality. */
    record Wealth(
            @Key(doc = EFFECT, def = "0.15", min = 0, max = 1.5, shorthand = true)
            double effect,

            @Key(doc = VILLAGE, def = "0.3", min = 0, max = 1)
            double villageShare,

            @Key(doc = FAMILY, def = "0.5", min = 0, max = 1)
            double familyShare)
            implements Trait {
        public Wealth {
            check(villageShare, familyShare);
        }
    }

    /** Raises mortality. */
    record Frailty(
            @Key(doc = EFFECT, def = "0.3", min = 0, max = 1.5, shorthand = true)
            double effect,

            @Key(doc = VILLAGE, def = "0.05", min = 0, max = 1)
            double villageShare,

            @Key(doc = FAMILY, def = "0.25", min = 0, max = 1)
            double familyShare)
            implements Trait {
        public Frailty {
            check(villageShare, familyShare);
        }
    }

    private static void check(double village, double family) {
        if (village + family > 1 + 1e-9) {
            throw InputException.atKey(
                    "family_share",
                    Numbers.full(family) + " and a village_share of " + Numbers.full(village)
                            + " are more than all the variance. Make them sum to 1 or less.");
        }
    }
}
