package org.netmort.world.fieldwork;

import java.util.function.Function;
import org.netmort.core.compute.Seed;
import org.netmort.demography.Days;
import org.netmort.demography.Sex;
import org.netmort.world.ByInstrument;
import org.netmort.world.Mechanisms;
import org.netmort.world.RecallErrors;

/**
 * How memory and the interviewer change the facts about one person, on one instrument. A report is a seed, under which each
 * error has its own random number: so one error leaves the others' draws alone, and a larger one strikes the same reports and
 * more.
 */
public final class Recall {
    static final int NO_AGE = -1;
    private static final int OLDEST = 120;
    private static final double MOST_YEARS = (double) Mechanisms.Telescoping.MOST_DAYS / Days.YEAR;

    /** Append new ones, as their order is their address. */
    private enum Draw {
        FORGOTTEN,
        MISSED,
        HOUR,
        SCATTER_SIZE,
        SCATTER_ANGLE,
        SCATTER_KEPT,
        EXCESS,
        EXCESS_ROUNDING,
        HEAPED,
        AGELESS,
        SEXLESS;

        @SuppressWarnings("EnumOrdinal")
        double of(Seed report) {
            return report.uniform(ordinal());
        }

        boolean happens(Seed report, double chance) {
            return chance > 0 && of(report) < chance;
        }
    }

    private final Fieldwork fieldwork;
    private final RecallErrors errors;

    public Recall(Fieldwork fieldwork, Function<ByInstrument, ByInstrument.Sizes> instrument) {
        this.fieldwork = fieldwork;
        errors = RecallErrors.of(fieldwork.mechanisms(), instrument);
    }

    /** Whether a death is forgotten, or missed by the village's interviewer. */
    public boolean loses(Seed report, int daysAgo, int village) {
        return (errors.forgetting() > 0
                        && Draw.FORGOTTEN.happens(
                                report, -StrictMath.expm1(-errors.forgetting() * (daysAgo - 0.5) / Days.YEAR)))
                || (errors.missedDeaths() > 0
                        && Draw.MISSED.happens(report, errors.missedDeaths() * fieldwork.carelessness(village)));
    }

    /** The day on which a death seems to have happened, which is always before the interview. */
    public int day(Seed report, int death, int interview) {
        if (!errors.misdates()) {
            return death;
        }
        double years = (interview - death - Draw.HOUR.of(report)) / Days.YEAR;
        double seems = earlier(scattered(report, years), -errors.telescoping().shiftMonths() / 12);
        return interview - (int) Math.ceil(Days.YEAR * Math.max(seems, years - MOST_YEARS));
    }

    /**
     * A move towards the interview shortens a stretch of time, and would crowd the last months with deaths. Keeping it with the
     * chance of Metropolis et al. (1953) leaves a steady rate exactly steady.
     */
    private double scattered(Seed report, double years) {
        double normal = Math.sqrt(-2 * StrictMath.log1p(-Draw.SCATTER_SIZE.of(report)))
                * StrictMath.cos(2 * Math.PI * Draw.SCATTER_ANGLE.of(report));
        double moved = earlier(years, normal * errors.telescoping().sdMonths() / 12);
        return Draw.SCATTER_KEPT.happens(report, Math.min(1, moved) / Math.min(1, years)) ? moved : years;
    }

    /** Adds an error to a time ago, in years, on memory's scale: logarithmic within the last year, and linear before it. */
    private static double earlier(double years, double error) {
        double felt = (years < 1 ? StrictMath.log(years) : years - 1) + error;
        return felt < 0 ? StrictMath.exp(felt) : felt + 1;
    }

    /** An age as it is given, or {@link #NO_AGE}. */
    public int age(Seed report, int trueAge) {
        if (Draw.AGELESS.happens(report, errors.missingAge())) {
            return NO_AGE;
        }
        int age = overstated(report, trueAge);
        return Draw.HEAPED.happens(report, errors.ageHeaping()) ? (age + 2) / 5 * 5 : age;
    }

    /** The age that the respondent believes, before it is rounded or withheld. */
    public int overstated(Seed report, int trueAge) {
        Mechanisms.Overstatement excess = errors.ageOverstatement();
        if (excess.years() == 0 || trueAge < excess.ageFrom()) {
            return trueAge;
        }
        int added = (int) (2 * excess.years() * Draw.EXCESS.of(report) + Draw.EXCESS_ROUNDING.of(report));
        return Math.min(OLDEST, trueAge + added);
    }

    public byte sex(Seed report, byte trueSex) {
        return Draw.SEXLESS.happens(report, errors.missingSex()) ? Sex.UNKNOWN : trueSex;
    }
}
