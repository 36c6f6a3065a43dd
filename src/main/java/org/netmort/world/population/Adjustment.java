package org.netmort.world.population;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmort.core.config.Key;
import org.netmort.core.config.KeyRules;
import org.netmort.demography.AgeRange;
import org.netmort.demography.ByCell;
import org.netmort.demography.Sex;

/** Changes to a schedule of rates: first the overrides, then the scale. */
public record Adjustment(
        @Key(
                doc = "Multiplies the rates, overridden ones too: one value, or values by age and sex.",
                def = "1",
                min = 0,
                max = 20,
                shorthand = true)
        ByCell scale,

        @Key(doc = "Rates that replace the demography's; a later one wins.")
        List<Rate> override) {

    /** One rate over some ages. */
    public record Rate(
            @Key(doc = "The sex. Default: both.") @Nullable Sex sex,

            @Key(doc = "The youngest age.", min = 0, max = 110)
            int ageFrom,

            @Key(doc = "The first age after the group. Default: no end.", min = 1, max = 120) @Nullable
            Integer ageTo,

            @Key(doc = "Events per person-year.", min = 0, max = 2)
            double rate) {
        public Rate {
            KeyRules.ages(ageFrom, ageTo, "age_to");
        }
    }

    public boolean isNone() {
        return scale.is(1) && override.isEmpty();
    }

    public double apply(double rate, Sex sex, int age) {
        double chosen = rate;
        for (Rate other : override) {
            if ((other.sex == null || other.sex == sex)
                    && AgeRange.of(other.ageFrom, other.ageTo).contains(age)) {
                chosen = other.rate;
            }
        }
        return chosen * scale.at(sex, age);
    }
}
