package org.netmort.world.population;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.config.Key;
import org.netmort.core.config.KeyRules;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Eligibility;
import org.netmort.demography.Sex;

/** Who is eligible for interview. */
public record FrameSpec(
        @Key(doc = "The sexes that are interviewed.", def = "[female, male]")
        List<Sex> sexes,

        @Key(doc = "The youngest age.", def = "15", min = 0, max = 100)
        int ageFrom,

        @Key(doc = "The age from which women are not interviewed.", min = 1, max = 120) @Nullable
        Integer femaleAgeTo,

        @Key(doc = "The age from which men are not interviewed.", min = 1, max = 120) @Nullable
        Integer maleAgeTo) {
    public FrameSpec {
        if (sexes.isEmpty()) throw InputException.atKey("sexes", "name female, male or both.");
        KeyRules.ages(ageFrom, femaleAgeTo, "female_age_to");
        KeyRules.ages(ageFrom, maleAgeTo, "male_age_to");
    }

    public Eligibility eligibility() {
        return new Eligibility(
                sexes.contains(Sex.FEMALE) ? AgeRange.of(ageFrom, femaleAgeTo) : AgeRange.NONE,
                sexes.contains(Sex.MALE) ? AgeRange.of(ageFrom, maleAgeTo) : AgeRange.NONE);
    }
}
