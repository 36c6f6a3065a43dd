package org.netmort.world.population;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.netmort.core.InputException;
import org.netmort.core.compute.Groups;
import org.netmort.demography.ByCell;
import org.netmort.demography.Cells;
import org.netmort.demography.Eligibility;

/**
 * Those who could be interviewed. Their positions here are the rows of a census.
 *
 * @param persons the person in each row, rising
 * @param rows each living person's row, or {@link #OFF}
 */
public record Frame(Eligibility eligibility, int[] persons, int[] rows) {
    public static final int OFF = -1;

    /** Who makes up a frame: the eligible, less a random share of each cell, and less those out of a team's reach. */
    public record Rule(Eligibility eligibility, ByCell coverage, Cells cells, boolean visited) {}

    public static Frame of(Population population, Rule rule) {
        People people = population.people();
        Groups eligible = Groups.of(population.living(), rule.cells.size(), p -> {
            boolean reached = !rule.visited || population.isReachable(people.village()[p]);
            return reached && rule.eligibility.includes(people.sex()[p], people.age(p))
                    ? people.cell(p, rule.cells)
                    : -1;
        });
        int[] rows = new int[population.living()];
        Arrays.fill(rows, OFF);
        for (int c = 0; c < eligible.count(); c++) {
            int[] members = eligible.members(c);
            long kept = Math.round(members.length * rule.coverage.at(rule.cells.get(c)));
            if (kept < members.length) ArraySampler.shuffle(population.seed().at("frame").at(c).stream(), members);
            for (int k = 0; k < kept; k++) rows[members[k]] = 0;
        }
        int[] persons =
                IntStream.range(0, rows.length).filter(p -> rows[p] != OFF).toArray();
        if (persons.length < 2) {
            throw InputException.atKey(
                    "frame",
                    "nobody is left to interview. Widen the frame, or shrink population."
                            + (population.flight() == null ? "unreachable." : "displacement."));
        }
        for (int row = 0; row < persons.length; row++) rows[persons[row]] = row;
        return new Frame(rule.eligibility, persons, rows);
    }

    public int size() {
        return persons.length;
    }

    /** Whether anyone, living or dead, is on the frame. */
    public boolean includes(int person) {
        return person < rows.length && rows[person] != OFF;
    }

    /** The first row whose person is numbered at least this. */
    public int firstRowFrom(int person) {
        int found = Arrays.binarySearch(persons, person);
        return found >= 0 ? found : -found - 1;
    }
}
