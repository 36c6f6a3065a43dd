package org.netmort.world.population;

import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.config.Key;
import org.netmort.demography.Sex;

/** What is known of one year's rates, where there is no life table. */
public record YearIndicators(
        @Key(doc = "Total fertility: births per woman.", min = 0.3, max = 12) @Nullable
        Double tfr,

        @Key(doc = "The chance of dying before age 5, as 0.15 or {female: 0.14, male: 0.16}.") @Nullable
        ChanceBySex q5_0,

        @Key(doc = "The chance of dying between ages 15 and 60, as 0.3 or {female: 0.3, male: 0.37}.") @Nullable
        ChanceBySex q45_15) {
    public static final int EARLIEST = 1700;
    public static final int LATEST = 2200;

    /** A chance of dying. */
    public record ChanceBySex(
            @Key(doc = "For each sex that has no value of its own.", min = 0.0001, max = 0.999, shorthand = true)
            @Nullable
            Double both,

            @Key(doc = "For women.", min = 0.0001, max = 0.999) @Nullable
            Double female,

            @Key(doc = "For men.", min = 0.0001, max = 0.999) @Nullable
            Double male) {
        public ChanceBySex {
            if (both == null && (female == null || male == null)) {
                throw InputException.atKey(
                        female == null ? "female" : "male", "this is missing. Give both sexes, or one number for all.");
            }
        }

        @Nullable
        Double of(Sex sex) {
            Double own = sex == Sex.FEMALE ? female : male;
            return own != null ? own : both;
        }
    }

    public @Nullable Double childMortality(Sex sex) {
        return q5_0 == null ? null : q5_0.of(sex);
    }

    public @Nullable Double adultMortality(Sex sex) {
        return q45_15 == null ? null : q45_15.of(sex);
    }

    public void check(String year) {
        if (!year.matches("\\d{4}") || Integer.parseInt(year) < EARLIEST || Integer.parseInt(year) > LATEST) {
            throw InputException.atKey(
                    "history." + year,
                    "this is not a year from " + EARLIEST + " to " + LATEST + ". Write {1990: {tfr: 6.9}}.");
        }
        if (tfr == null && q5_0 == null && q45_15 == null) {
            throw InputException.atKey("history." + year, "this year is empty. Give tfr, q5_0 or q45_15.");
        }
    }
}
