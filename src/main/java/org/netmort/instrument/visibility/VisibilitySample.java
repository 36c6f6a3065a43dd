package org.netmort.instrument.visibility;

import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.config.Key;
import org.netmort.demography.AgeRange;

/** A simulated sample of the bereaved, and what they get wrong. */
record VisibilitySample(
        @Key(
                doc =
                        "The deaths, drawn at random from those that left an adult in the household. Default: all of them.",
                min = 4,
                max = 1_000_000,
                shorthand = true)
        @Nullable
        Integer deaths,

        @Key(doc = "The youngest age at death that is sampled.", def = "15", min = 0, max = 110)
        int ageFrom,

        @Key(doc = "The first age at death that is not. Default: none.", min = 1, max = 120) @Nullable
        Integer ageTo,

        @Key(
                doc = "The mean share of a household member's ties that a relative knows of. Relatives differ.",
                def = "0.6",
                min = 0.05,
                max = 1)
        double tiesKnown,

        @Key(
                doc = "The share of the dead's ties that a relative knows of, over that of a living member's.",
                def = "1",
                min = 0.1,
                max = 10)
        double knowledgeRatio,

        @Key(
                doc = "The share of those who have not heard of a death whom the relative believes to have heard.",
                def = "0",
                min = 0,
                max = 1)
        double presumedAware) {

    VisibilitySample {
        if (ageTo != null && ageTo <= ageFrom) {
            throw InputException.atKey("age_to", "this must be above age_from, " + ageFrom + ".");
        }
    }

    AgeRange ages() {
        return AgeRange.of(ageFrom, ageTo);
    }

    /** The same deaths, with relatives who know everything. */
    VisibilitySample faultless() {
        return new VisibilitySample(deaths, ageFrom, ageTo, 1, 1, 0);
    }
}
