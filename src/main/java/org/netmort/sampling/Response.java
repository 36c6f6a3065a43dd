package org.netmort.sampling;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.netmort.config.ByCell;
import org.netmort.demography.Sex;
import org.netmort.population.Frame;
import org.netmort.population.People;
import org.netmort.population.Population;

/** Each frame member's chance of answering. */
public final class Response {
    private static final int AGES = 128;

    private final People people;
    private final int[] persons;
    private final boolean isFull;
    private final double[][] rates = new double[2][AGES];

    Response(ByCell rate, Population population, Frame frame) {
        people = population.people();
        persons = frame.persons();
        isFull = rate.is(1);
        for (Sex sex : Sex.values()) {
            Arrays.setAll(rates[sex.code()], age -> rate.at(sex, age));
        }
    }

    /** Everybody answers. */
    public static Response full(Population population, Frame frame) {
        return new Response(ByCell.of(1), population, frame);
    }

    double rate(int row) {
        return isFull ? 1 : rates[people.sex()[persons[row]]][Math.min(AGES - 1, people.age(persons[row]))];
    }

    boolean answers(int row, UniformRandomProvider random) {
        return isFull || random.nextDouble() < rate(row);
    }

    /** The expected number of interviews from a range of rows. */
    double expected(int from, int to) {
        return isFull
                ? to - from
                : IntStream.range(from, to).mapToDouble(this::rate).sum();
    }
}
