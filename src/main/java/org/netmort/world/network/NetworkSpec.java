package org.netmort.world.network;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.config.Field;
import org.netmort.core.config.Key;
import org.netmort.core.config.KeyRules;
import org.netmort.demography.ByCell;

/** One network. Which keys apply depends on its model; the accessors that end in "OrDefault" fill in the rest. */
public record NetworkSpec(
        @Key(doc = "Where the ties come from.", def = "mixing", shorthand = true)
        Model model,

        @Key(
                doc = "Mixing and graph models: the mean number of ties of a living person. Default: 108.",
                min = 1,
                max = 2000)
        @Nullable
        Double meanDegree,

        @Key(
                doc = "Mixing: the coefficient of variation of sociability within a sex and age. Default: 0.6.",
                min = 0,
                max = 2)
        @Nullable
        Double degreeCv,

        @Key(
                doc =
                        "Mixing: the coefficient of variation of sociability between the villages of a district, on top of degree_cv. Default: 0.",
                min = 0,
                max = 1)
        @Nullable
        Double villageDegreeCv,

        @Key(
                doc =
                        "Mixing: relative degree by age and sex. Default: low in childhood, highest at 35 to 54, and a tenth higher for men.",
                min = 0.05,
                max = 20)
        @Nullable
        ByCell degreeBy,

        @Key(
                doc =
                        "Mixing: where ties lead. Default: 0.4 village, 0.45 region, 0.15 country, moved outward as far as small places need.")
        @Nullable
        Shares within,

        @Key(doc = "Mixing: the share of ties sought among people of like age. Default: 0.5.", min = 0, max = 0.95)
        @Nullable
        Double agePreference,

        @Key(doc = "Mixing: the share of ties sought within one's own sex. Default: 0.3.", min = 0, max = 0.95)
        @Nullable
        Double sexPreference,

        @Key(doc = "Small world: the share of ties that are rewired. Default: 0.1.", min = 0, max = 1) @Nullable
        Double rewiring,

        @Key(doc = "File: an edge list, an adjacency matrix or a GraphML file.") @Nullable
        Path file,

        @Key(
                doc =
                        "File: an edge list's two columns of nodes, by heading or by number from 1, and perhaps a third in which 0 means no tie. Default: told from the file, where that is clear.")
        @Nullable
        List<String> columns,

        @Key(doc = "Kin: the relations that count. Default: all but nieces-and-nephews.") @Nullable
        List<Relation> relations,

        @Key(
                doc =
                        "Kin: only those who live in the respondent's village, or district. Default: district, which holds all kin.")
        @Nullable
        Reach nearby,

        @Key(doc = "Neighbours: how many of the closest households. Default: 5.", min = 1, max = 30) @Nullable
        Integer households,

        @Key(doc = "Neighbours: whether one's own household counts too. Default: false.") @Nullable
        Boolean ownHousehold,

        @Key(doc = "Kin, neighbours and household: whether the under-fives are counted apart. Default: true.") @Nullable
        Boolean underFive,

        @Key(doc = "Siblings: the whole months before the interview month that count. Default: 84.", min = 1, max = 300)
        @Nullable
        Integer windowMonths) {

    /** Where ties come from. */
    public enum Model {
        MIXING,
        SMALL_WORLD,
        PREFERENTIAL_ATTACHMENT,
        REGULAR,
        FILE,
        SIBLINGS,
        KIN,
        NEIGHBOURS,
        HOUSEHOLD;

        /** Whether it draws mutual ties, whose number is estimated from known populations. */
        public boolean hasTies() {
            return this != SIBLINGS && !isCounted();
        }

        /** Whether respondents count its members. */
        public boolean isCounted() {
            return this == KIN || this == NEIGHBOURS || this == HOUSEHOLD;
        }
    }

    /** The kinds of kin. Siblings share a mother. */
    public enum Relation {
        PARENTS,
        CHILDREN,
        SIBLINGS,
        GRANDPARENTS,
        GRANDCHILDREN,
        AUNTS_AND_UNCLES,
        COUSINS,
        NIECES_AND_NEPHEWS;

        public boolean isDistant() {
            return compareTo(AUNTS_AND_UNCLES) >= 0;
        }
    }

    /** How near kin must live. */
    public enum Reach {
        VILLAGE,
        DISTRICT
    }

    /** The shares of ties by how far they reach. */
    public record Shares(
            @Key(doc = "Within the village.", min = 0, max = 1)
            double village,

            @Key(doc = "To other villages of the region.", min = 0, max = 1)
            double region,

            @Key(doc = "To other regions. Default: the rest.", min = 0, max = 1) @Nullable
            Double country) {
        public Shares {
            double rest = 1 - village - region;
            if (rest < -1e-9 || (country != null && Math.abs(country - rest) > 1e-9)) {
                throw InputException.atKey("", "the shares of village, region and country must sum to 1.");
            }
        }
    }

    public NetworkSpec {
        boolean mixing = model == Model.MIXING;
        KeyRules.onlyFor(
                model.hasTies() && model != Model.FILE,
                meanDegree,
                "mean_degree",
                "the mixing and generated graph models");
        KeyRules.onlyFor(mixing, degreeCv, "degree_cv", "the mixing model");
        KeyRules.onlyFor(mixing, villageDegreeCv, "village_degree_cv", "the mixing model");
        KeyRules.onlyFor(mixing, degreeBy, "degree_by", "the mixing model");
        KeyRules.onlyFor(mixing, within, "within", "the mixing model");
        KeyRules.onlyFor(mixing, agePreference, "age_preference", "the mixing model");
        KeyRules.onlyFor(mixing, sexPreference, "sex_preference", "the mixing model");
        KeyRules.onlyFor(model == Model.SMALL_WORLD, rewiring, "rewiring", "the small-world model");
        KeyRules.onlyFor(model == Model.FILE, file, "file", "'model: file'");
        KeyRules.onlyFor(model == Model.FILE, columns, "columns", "'model: file'");
        KeyRules.onlyFor(model == Model.KIN, relations, "relations", "the kin model");
        KeyRules.onlyFor(model == Model.KIN, nearby, "nearby", "the kin model");
        KeyRules.onlyFor(model == Model.NEIGHBOURS, households, "households", "the neighbours model");
        KeyRules.onlyFor(model == Model.NEIGHBOURS, ownHousehold, "own_household", "the neighbours model");
        KeyRules.onlyFor(model.isCounted(), underFive, "under_five", "the kin, neighbours and household models");
        KeyRules.onlyFor(model == Model.SIBLINGS, windowMonths, "window_months", "the siblings model");
        if (model == Model.FILE && file == null) {
            throw InputException.atKey("file", "name the edge list or GraphML file.");
        }
        if (columns != null && columns.size() != 2 && columns.size() != 3) {
            throw InputException.atKey(
                    "columns", "name the two columns of nodes, and at most one more, as in [id1, id2].");
        }
        if (relations != null && relations.isEmpty()) {
            throw InputException.atKey("relations", "name at least one, or remove the key.");
        }
        int step = model == Model.REGULAR ? 1 : 2;
        if (!mixing && meanDegree != null && meanDegree % step != 0) {
            throw InputException.atKey(
                    "mean_degree",
                    "the " + Field.word(model) + " model needs " + (step == 1 ? "a whole" : "an even") + " number.");
        }
    }

    public double meanDegreeOrDefault() {
        return meanDegree == null ? 108 : meanDegree;
    }

    public int windowMonthsOrDefault() {
        return windowMonths == null ? 84 : windowMonths;
    }
}
