package org.netmort.world.population;

import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.config.Key;
import org.netmort.demography.Days;
import org.netmort.world.Period;

/** The settings of a flight: who leaves, when, and for where. Nobody flees twice, or returns. */
public record Displacement(
        @Key(doc = "The first day on which households leave: at most a year before the reference period.")
        LocalDate firstDay,

        @Key(doc = "The last, before the interviews. Each household has its own day. Default: first_day.") @Nullable
        LocalDate lastDay,

        @Key(doc = "", inline = true) Places places,

        @Key(doc = "The share of these places' households that flee, whole or in part.", min = 0, max = 1)
        double share,

        @Key(
                doc = "The change in the log odds of flight for one standard deviation of the household's wealth.",
                def = "0",
                min = -3,
                max = 3)
        double wealth,

        @Key(
                doc = "What a death in the household in the year before multiplies its odds of flight by.",
                def = "1",
                min = 0.02,
                max = 50)
        double bereavement,

        @Key(
                doc = "The share of fleeing households with two adults or more that leave some members behind.",
                def = "0",
                min = 0,
                max = 1)
        double split,

        @Key(doc = "The share of fleeing households that leave the country.", def = "0", min = 0, max = 1)
        double abroad,

        @Key(doc = "The share of the rest that go to camps, and not to other villages.", def = "0", min = 0, max = 1)
        double camps,

        @Key(
                doc = "The share of those going to villages that join a household there, and so cease to be one.",
                def = "0",
                min = 0,
                max = 1)
        double hosted,

        @Key(
                doc = "The hazard of death of those who have fled, over that of people like them where they now live.",
                def = "1",
                min = 0.1,
                max = 20)
        double mortality) {

    /** How long a death bears on flight. The dead keep their households long enough for it to be known. */
    static final int MOURNING_DAYS = Days.YEAR;

    private static final String KEY = "population.displacement.";

    public Displacement {
        if (lastDay != null && lastDay.isBefore(firstDay)) {
            throw InputException.atKey("last_day", "this is before first_day. Swap them.");
        }
    }

    LocalDate end() {
        return Objects.requireNonNullElse(lastDay, firstDay);
    }

    void check(Period period) {
        int earliest = period.start() - Population.LOOKBACK_DAYS + MOURNING_DAYS;
        if (period.day(firstDay) < earliest) {
            throw InputException.atKey(
                    KEY + "first_day",
                    "households are followed only from "
                            + period.lastInterview().plusDays(earliest)
                            + ", a year before the reference period. Move this, or change 'period'.");
        }
        if (period.day(end()) >= period.firstInterviewDay()) {
            throw InputException.atKey(
                    KEY + (lastDay == null ? "first_day" : "last_day"),
                    "flight must end before the interviews start, on "
                            + period.lastInterview().plusDays(period.firstInterviewDay())
                            + ". Move this, or change 'period'.");
        }
    }
}
