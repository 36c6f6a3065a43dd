package org.netmort.sampling;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.config.Field;
import org.netmort.core.config.Key;
import org.netmort.core.config.KeyRules;
import org.netmort.demography.ByCell;

/** The main survey. */
public record SurveySpec(
        @Key(doc = "The sample design.", def = "two-stage") Kind design,

        @Key(
                doc =
                        "The people invited, on average and over all arms. All are interviewed, unless response_rate is below 1.",
                def = "2400",
                min = 4,
                max = 5_000_000)
        int respondents,

        @Key(doc = "Two-stage: the households to visit, in place of respondents.", min = 4, max = 5_000_000) @Nullable
        Integer households,

        @Key(
                doc =
                        "Two-stage: the clusters, drawn from villages by their number of households. A large village can hold several. Default: 130, or as many as the sample has households if that is fewer.",
                min = 2,
                max = 100_000)
        @Nullable
        Integer clusters,

        @Key(doc = "", inline = true) Selection selection,

        @Key(
                doc =
                        "The chance that a selected person answers: one value, or values by age and sex. Nobody is replaced, so interviews are fewer. The weights allow for it.",
                def = "1",
                min = 0.05,
                max = 1)
        ByCell responseRate,

        @Key(doc = "Whether the analyst knows the frame's size, or takes the sum of the weights.", def = "known")
        FrameSize frameSize,

        @Key(doc = "Networks between which households are randomised, each being asked about one.")
        List<String> experiment,

        @Key(doc = "Quota: what the chance of passing a hub depends on.") @Nullable
        Passing passing) {

    /** The sample designs. This is the one place where they are registered. */
    @SuppressWarnings("ImmutableEnumChecker") // Designs hold no state.
    public enum Kind {
        CENSUS(new CensusDesign()),
        SIMPLE(new SimpleDesign()),
        STRATIFIED(new StratifiedDesign()),
        TWO_STAGE(new TwoStageDesign()),
        QUOTA(new QuotaDesign());

        private final SamplingDesign definition;

        Kind(SamplingDesign definition) {
            this.definition = definition;
        }

        private boolean reads(String key) {
            return definition.keys().contains(key);
        }

        private void refuseUnread(String key, @Nullable Object value) {
            String readers = Stream.of(values())
                    .filter(kind -> kind.reads(key))
                    .map(Field::word)
                    .collect(Collectors.joining(" or "));
            KeyRules.onlyFor(reads(key), value, key, "the " + readers + " design");
        }
    }

    /** The ways to stratify. */
    public enum Strata {
        AUTO,
        REGION_URBAN,
        REGION,
        URBAN,
        NONE;

        /** The strata that a plan must leave room for, however small its sample. */
        public int needed(int regions) {
            return this == REGION_URBAN ? 2 * regions : this == REGION ? regions : 2;
        }
    }

    /** The ways to share a sample. */
    public enum Allocation {
        PROPORTIONAL,
        EQUAL
    }

    /** Where the analyst's frame size comes from. */
    public enum FrameSize {
        KNOWN,
        FROM_WEIGHTS
    }

    /** Changes in the log of the chance of passing a hub, for one standard deviation unless stated. */
    public record Passing(
            @Key(doc = "For wealth.", def = "0", min = -3, max = 3)
            double wealth,

            @Key(doc = "For age, taking 15 years as its standard deviation.", def = "0", min = -3, max = 3)
            double age,

            @Key(doc = "For the village's remoteness.", def = "0", min = -3, max = 3)
            double distance,

            @Key(doc = "For frailty, which no weighting can see.", def = "0", min = -3, max = 3)
            double frailty,

            @Key(
                    doc = "For having fled, against not. People pass the hubs of the region where they now live.",
                    def = "0",
                    min = -3,
                    max = 3)
            double displaced) {}

    public SurveySpec {
        design.refuseUnread("passing", passing);
        design.refuseUnread("households", households);
        design.definition.checkResponseRate(responseRate);
    }

    public SamplingDesign sampling() {
        return design.definition;
    }

    /** The size of the main survey. */
    public SampleRequest request() {
        return sampling().request(this);
    }

    /** Whether a key that only some designs read has an effect here. */
    public boolean uses(String key) {
        return design.reads(key)
                && switch (key) {
                    case "respondents" -> households == null;
                    case "allocation", "allocation_cv" -> !design.reads("strata") || selection.strata() != Strata.NONE;
                    default -> true;
                };
    }
}
