package org.netmort.world.population;

import java.util.Arrays;
import org.netmort.demography.Cells;
import org.netmort.demography.Days;

/**
 * People as columns, the dead included. Days count from the last interview, so they are negative.
 *
 * @param death the day of death, or {@link #ALIVE}
 * @param mother a person, or {@link #NOBODY}
 * @param village at the survey or at death; {@link #ABROAD} for those who have left the country
 * @param household whose roster they belong on; {@link #NOBODY} for the long dead and those abroad
 * @param wealth standard normal at birth
 * @param frailty standard normal at birth
 */
public record People(
        byte[] sex,
        int[] birth,
        int[] death,
        int[] mother,
        int[] father,
        int[] village,
        int[] household,
        float[] wealth,
        float[] frailty) {
    public static final int ALIVE = Integer.MAX_VALUE;
    public static final int NOBODY = -1;
    public static final int ABROAD = -1;
    /** In place of a death, while a flight is worked out: the mother died first. */
    static final int UNBORN = Integer.MIN_VALUE;

    static People withRoomFor(int count) {
        return new People(
                new byte[count],
                new int[count],
                new int[count],
                new int[count],
                new int[count],
                new int[count],
                new int[count],
                new float[count],
                new float[count]);
    }

    People resized(int count) {
        return new People(
                Arrays.copyOf(sex, count),
                Arrays.copyOf(birth, count),
                Arrays.copyOf(death, count),
                Arrays.copyOf(mother, count),
                Arrays.copyOf(father, count),
                Arrays.copyOf(village, count),
                Arrays.copyOf(household, count),
                Arrays.copyOf(wealth, count),
                Arrays.copyOf(frailty, count));
    }

    /** The same lives in other places. */
    People livingIn(int[] villages, int[] households) {
        return new People(sex, birth, death, mother, father, villages, households, wealth, frailty);
    }

    public int count() {
        return sex.length;
    }

    public boolean isAlive(int person) {
        return death[person] == ALIVE;
    }

    /** Completed years at the survey, or at death. */
    public int age(int person) {
        return ageOn(person, Math.min(0, death[person]));
    }

    public int ageOn(int person, int day) {
        return (day - birth[person]) / Days.YEAR;
    }

    /** Whether the person had been born and had not died, as an interview on this day finds them. */
    public boolean livesOn(int person, int day) {
        return birth[person] < day && death[person] >= day;
    }

    public int cell(int person, Cells cells) {
        return cells.indexOf(sex[person], age(person));
    }
}
