package org.netmort.sampling;

import java.util.Arrays;
import org.netmort.core.compute.Seed;
import org.netmort.demography.ByCell;
import org.netmort.demography.Days;
import org.netmort.demography.Sex;
import org.netmort.world.population.Frame;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;

/** Each frame member's chance of answering. Nobody is invited in the place of one who does not. */
final class Response {

    private final People people;
    private final int[] persons;
    private final boolean isFull;
    private final double[][] rates = new double[2][Days.AGES];

    Response(ByCell rate, Population population, Frame frame) {
        people = population.people();
        persons = frame.persons();
        isFull = rate.is(1);
        for (Sex sex : Sex.values()) {
            Arrays.setAll(rates[sex.code()], age -> rate.at(sex, age));
        }
    }

    double rate(int row) {
        return isFull ? 1 : rates[people.sex()[persons[row]]][Math.min(Days.AGES - 1, people.age(persons[row]))];
    }

    /** Each row has its own random number, so a lower rate invites the same people and loses more of them. */
    boolean answers(int row, Seed refusals) {
        return isFull || refusals.uniform(row) < rate(row);
    }
}
