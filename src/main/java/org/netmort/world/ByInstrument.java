package org.netmort.world;

import org.jspecify.annotations.Nullable;
import org.netmort.core.config.Key;

/** The errors of recall whose size differs between sets of questions. */
public record ByInstrument(
        @Key(doc = "For mixing and graph networks, whose size is probed with known populations.")
        Sizes probedNetworks,

        @Key(doc = "For kin, neighbours and household networks, whose members are counted.")
        Sizes countedNetworks,

        @Key(doc = "For sibling histories.") Sizes siblings,
        @Key(doc = "For household rosters.") Sizes rosters,
        @Key(doc = "For key informants.") Sizes informants) {

    /** One instrument's own sizes. Each that is left out is the common one. */
    public record Sizes(
            @Key(doc = "In place of mechanisms.forgetting.", min = 0, max = 3) @Nullable
            Double forgetting,

            @Key(doc = "In place of the whole of mechanisms.telescoping.")
            Mechanisms.@Nullable Telescoping telescoping,

            @Key(doc = "In place of mechanisms.age_heaping.", min = 0, max = 1) @Nullable
            Double ageHeaping,

            @Key(doc = "In place of the whole of mechanisms.age_overstatement.")
            Mechanisms.@Nullable Overstatement ageOverstatement,

            @Key(doc = "In place of mechanisms.missing_age.", min = 0, max = 0.95) @Nullable
            Double missingAge,

            @Key(doc = "In place of mechanisms.missing_sex.", min = 0, max = 0.95) @Nullable
            Double missingSex,

            @Key(doc = "In place of mechanisms.interviewers.missed_deaths.", min = 0, max = 0.5) @Nullable
            Double missedDeaths) {}
}
