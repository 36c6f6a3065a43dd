package org.netmort.world.population;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.config.Key;
import org.netmort.core.config.KeyRules;
import org.netmort.world.Period;

/** The settings of the simulated people. */
public record PopulationSpec(
        @Key(
                doc =
                        "The rates: rwanda or dr-congo, which never change; rwanda-history, dr-congo-history or brazil-history; or a CSV file of your own.",
                def = "rwanda")
        Path demography,

        @Key(
                doc =
                        "Indicators by year, to which the demography's age patterns are bent. Each holds until it is next given. The age structure then follows from the rates.")
        Map<String, YearIndicators> history,

        @Key(doc = "People alive at the survey.", def = "1000000", min = 500, max = 60_000_000)
        int size,

        @Key(
                doc = "Which of many populations with these settings. Sweep it to see how results vary between them.",
                def = "1",
                min = 1)
        int draw,

        @Key(doc = "Changes to the death rates.") Adjustment mortality,

        @Key(doc = "Changes to the fertility rates. With any, the age structure follows from the rates alone.")
        Adjustment fertility,

        @Key(
                doc =
                        "How much women's fertility varies: half have 1 plus this times the rates, and half 1 minus it. Default: one third. With 0, all share one schedule whatever their earlier births, so births are not spaced.",
                min = 0,
                max = 0.8)
        @Nullable
        Double fertilityCv,

        @Key(
                doc =
                        "Sets aside the demography's counts of people, so that the age structure follows from the rates alone, with no migration.",
                def = "false")
        boolean closed,

        @Key(
                doc = "The number of regions, which are the areas of quotas and of estimates by area.",
                def = "5",
                min = 1,
                max = 100)
        int regions,

        @Key(doc = "The share of villages that are urban.", def = "0.17", min = 0, max = 1)
        double urbanShare,

        @Key(doc = "Mean people in a village.", def = "700", min = 100, max = 5000)
        int villageSize,

        @Key(
                doc = "Mean people in a household. Families are joined to reach it, and never split.",
                def = "4.5",
                min = 3.5,
                max = 20)
        double householdSize,

        @Key(
                doc = "The share of adults who live outside the village of their birth, within its district.",
                def = "0.3",
                min = 0,
                max = 1)
        double migration,

        @Key(doc = "Wealth, which lowers mortality.") Trait.Wealth wealth,

        @Key(doc = "Frailty, which raises mortality and which no survey measures.")
        Trait.Frailty frailty,

        @Key(
                doc =
                        "The coefficient of variation of the hazard of death between villages, beyond what wealth and frailty give. The overall level is kept.",
                def = "0",
                min = 0,
                max = 1.5)
        double villageMortalityCv,

        @Key(
                doc = "The hazard of death in the families of highly fertile mothers, over that in the others.",
                def = "1",
                min = 0.2,
                max = 5)
        double sibshipMortality,

        @Key(doc = "Times and places of raised mortality.") List<Crisis> crises,

        @Key(doc = "The share of households that bear all the extra deaths of crises.", def = "1", min = 0.02, max = 1)
        double crisisHouseholdShare,

        @Key(
                doc = "Moves between households per person-year. Nobody moves twice in the period.",
                def = "0",
                min = 0,
                max = 1)
        double householdMoves,

        @Key(
                doc = "The chance that a household breaks up after an adult's death, its members joining another.",
                def = "0",
                min = 0,
                max = 1)
        double householdDissolution,

        @Key(doc = "Places that no team can visit. Their people can still pass a quota survey's hubs.") @Nullable
        Places unreachable,

        @Key(
                doc =
                        "Households flee, to other villages, to camps or abroad. 'size' then counts those who would be alive had none fled.")
        @Nullable
        Displacement displacement) {

    /** Mortality multiplied over some dates, places and ages. */
    public record Crisis(
            @Key(doc = "Its first day.") LocalDate firstDay,
            @Key(doc = "Its last day.") LocalDate lastDay,

            @Key(
                    doc = "What it multiplies the hazard of death by. Crises that overlap multiply each other.",
                    min = 1,
                    max = 100)
            double multiplier,

            @Key(doc = "", inline = true) Places places,

            @Key(doc = "The youngest age that it strikes.", def = "0", min = 0, max = 110)
            int ageFrom,

            @Key(doc = "The age from which it spares people.", min = 1, max = 120) @Nullable
            Integer ageTo) {
        public Crisis {
            if (lastDay.isBefore(firstDay)) {
                throw InputException.atKey("last_day", "this is before first_day. Swap them.");
            }
            KeyRules.ages(ageFrom, ageTo, "age_to");
        }
    }

    public PopulationSpec {
        if (size < 100 * regions) {
            throw InputException.atKey("regions", "a region needs 100 people. Use fewer regions, or a larger size.");
        }
        if (unreachable != null) {
            unreachable.check(regions, "unreachable");
        }
        if (displacement != null) {
            displacement.places().check(regions, "displacement");
        }
        for (int i = 0; i < crises.size(); i++) {
            crises.get(i).places().check(regions, "crises." + (i + 1));
        }
        if (crises.isEmpty() && crisisHouseholdShare < 1) {
            throw InputException.atKey(
                    "crisis_household_share", "there are no crises for this to act on. Add one, or remove this key.");
        }
        history.forEach((year, indicators) -> indicators.check(year));
        if (fertilityCv != null && fertilityCv == 0 && sibshipMortality != 1) {
            throw InputException.atKey(
                    "sibship_mortality",
                    "with a fertility_cv of 0 no mothers are highly fertile. Remove one of the two keys.");
        }
        if (fertility.override().stream().anyMatch(rate -> rate.sex() != null)) {
            throw InputException.atKey("fertility.override", "fertility rates are women's. Remove 'sex'.");
        }
    }

    /** Whether the age structure is that of the demography's counts, if it has any. */
    public boolean followsCounts() {
        return !closed && fertility.isNone() && history.isEmpty();
    }

    public boolean sharesOneSchedule() {
        return fertilityCv != null && fertilityCv == 0;
    }

    /** The share of births to the more fertile half of women. */
    public double largeFamilyBirths() {
        return fertilityCv == null ? 2.0 / 3 : (1 + fertilityCv) / 2;
    }

    public void checkDates(Period period) {
        if (displacement != null) displacement.check(period);
        for (int i = 0; i < crises.size(); i++) {
            if (period.day(crises.get(i).firstDay()) < 0) {
                continue;
            }
            throw InputException.atKey(
                    "population.crises." + (i + 1) + ".first_day",
                    "this is not before the survey ends, on " + period.lastInterview()
                            + ". Move it, or set period.last_interview.");
        }
    }
}
