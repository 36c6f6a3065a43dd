package org.netmort.world.population;

import java.util.Arrays;
import org.netmort.demography.Days;

/** The people of one district as they are being born, with what only the simulation needs to know about them. */
final class Lineage {
    static final int NO_BIRTH = Integer.MIN_VALUE / 2;

    /** Younger people live with their mothers. */
    static final int ADULT_DAYS = 18 * Days.YEAR;

    People people;
    int count;
    int[] partner;
    int[] lastBirth;

    /** Whether the person's household bears the extra deaths of crises. */
    boolean[] exposed;
    /** What the person multiplies the baseline hazard by. */
    float[] risk;

    /** The family's parts of wealth and frailty that a woman passes to her children. */
    float[] wealthPassed;

    float[] frailtyPassed;

    Lineage(int capacity) {
        people = People.withRoomFor(capacity);
        partner = new int[capacity];
        lastBirth = new int[capacity];
        exposed = new boolean[capacity];
        risk = new float[capacity];
        wealthPassed = new float[capacity];
        frailtyPassed = new float[capacity];
    }

    /** Makes room for one more person, and gives their number. */
    int add() {
        if (count == partner.length) {
            int capacity = count + count / 2;
            people = people.resized(capacity);
            partner = Arrays.copyOf(partner, capacity);
            lastBirth = Arrays.copyOf(lastBirth, capacity);
            exposed = Arrays.copyOf(exposed, capacity);
            risk = Arrays.copyOf(risk, capacity);
            wealthPassed = Arrays.copyOf(wealthPassed, capacity);
            frailtyPassed = Arrays.copyOf(frailtyPassed, capacity);
        }
        partner[count] = People.NOBODY;
        lastBirth[count] = NO_BIRTH;
        return count++;
    }

    /** Whether the person is, or would have been, an adult at the survey. */
    boolean isAdult(int person) {
        return people.birth()[person] <= -ADULT_DAYS;
    }
}
