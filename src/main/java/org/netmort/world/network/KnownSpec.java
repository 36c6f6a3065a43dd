package org.netmort.world.network;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.config.Key;
import org.netmort.core.config.KeyRules;
import org.netmort.demography.Sex;

/** The known populations, whose members are drawn from the simulated people. */
public record KnownSpec(
        @Key(doc = "Up to 32 groups. Default: the 22 of Rwanda's 2011 survey, scaled to the population.")
        List<Group> groups,

        @Key(
                doc =
                        "The population that your groups' sizes refer to, when they are to be scaled to the simulated one.",
                positive = true)
        @Nullable
        Double ofPopulation,

        @Key(
                doc =
                        "Whom the members are drawn from. Drawing from everyone lowers c2, since children know fewer adults.",
                def = "frame")
        Source drawnFrom,

        @Key(doc = "How unevenly each group is spread, as standard deviations of the log chance of membership.")
        Clustering clustering) {

    /** Each person's memberships are the bits of an int. */
    public static final int MOST_GROUPS = 32;

    /** Whom the members are drawn from. */
    public enum Source {
        FRAME,
        EVERYONE
    }

    /** One group. */
    public record Group(
            @Key(doc = "Its name.") String name,

            @Key(doc = "Its number of members.", positive = true)
            double size,

            @Key(doc = "The sex of all its members.") @Nullable
            Sex sex,

            @Key(doc = "The youngest age of a member.", def = "0", min = 0, max = 110)
            int ageFrom,

            @Key(doc = "The age from which nobody is a member.", min = 1, max = 120) @Nullable
            Integer ageTo,

            @Key(doc = "How unevenly it is spread between villages, in place of clustering.place.", min = 0, max = 3)
            @Nullable
            Double clustering) {
        public Group {
            KeyRules.ages(ageFrom, ageTo, "age_to");
        }
    }

    /** How unevenly each group is spread. */
    public record Clustering(
            @Key(doc = "Between villages.", def = "0", min = 0, max = 3)
            double place,

            @Key(doc = "Between ten-year age groups.", def = "0", min = 0, max = 3)
            double age,

            @Key(doc = "Between the sexes.", def = "0", min = 0, max = 3)
            double sex) {}

    public KnownSpec {
        if (groups.size() > MOST_GROUPS) {
            throw InputException.atKey("groups", "a simulation takes up to 32 groups. Join the smallest.");
        }
        if (groups.stream().map(Group::name).distinct().count() < groups.size()) {
            throw InputException.atKey("groups", "two groups have one name. Rename one.");
        }
        KeyRules.onlyFor(!groups.isEmpty(), ofPopulation, "of_population", "groups of your own");
    }
}
