package org.netmort.world.population;

import java.util.Arrays;
import java.util.BitSet;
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
 * @param members the same people as a set, which is small enough to stay in the processor's cache
 */
public record Frame(Eligibility eligibility, int[] persons, int[] rows, BitSet members) {
    public static final int OFF = -1;

    /** Who makes up a frame: the eligible, less a random share of each cell, and less those out of a team's reach. */
    public record Rule(Eligibility eligibility, ByCell coverage, Cells cells, boolean visited) {}

    public static Frame of(Population population, Rule rule) {
        People people = population.people();
        BitSet members = new BitSet(population.living());
        for (int p = 0; p < population.living(); p++) {
            boolean reached = !rule.visited || population.isReachable(people.village()[p]);
            if (reached && rule.eligibility.includes(people.sex()[p], people.age(p))) members.set(p);
        }
        if (!rule.coverage.is(1)) thin(members, population, rule);
        int[] persons = new int[members.cardinality()];
        if (persons.length < 2) {
            throw InputException.atKey(
                    "frame",
                    "nobody is left to interview. Widen the frame, or shrink population."
                            + (population.flight() == null ? "unreachable." : "displacement."));
        }
        int[] rows = new int[population.living()];
        Arrays.fill(rows, OFF);
        for (int row = 0, p = members.nextSetBit(0); p >= 0; row++, p = members.nextSetBit(p + 1)) {
            persons[row] = p;
            rows[p] = row;
        }
        return new Frame(rule.eligibility, persons, rows, members);
    }

    private static void thin(BitSet members, Population population, Rule rule) {
        Groups eligible = Groups.of(
                population.living(),
                rule.cells.size(),
                p -> members.get(p) ? population.people().cell(p, rule.cells) : -1);
        for (int c = 0; c < eligible.count(); c++) {
            int[] ofCell = eligible.members(c);
            int kept = (int) Math.round(ofCell.length * rule.coverage.at(rule.cells.get(c)));
            if (kept < ofCell.length) ArraySampler.shuffle(population.seed().at("frame").at(c).stream(), ofCell);
            for (int k = kept; k < ofCell.length; k++) members.clear(ofCell[k]);
        }
    }

    public int size() {
        return persons.length;
    }

    /** Whether anyone, living or dead, is on the frame. */
    public boolean includes(int person) {
        return members.get(person);
    }

    /** The first row whose person is numbered at least this. */
    public int firstRowFrom(int person) {
        int found = Arrays.binarySearch(persons, person);
        return found >= 0 ? found : -found - 1;
    }
}
