package org.netmort.instrument.sibling;

import org.netmort.instrument.RowTruth;
import org.netmort.world.population.Frame;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;
import org.netmort.world.truth.Exposure;

/** The truth of a sibling history's window of calendar months, and the parts of it that a frame can see. */
final class SiblingTruth {
    private static final int YEAR = 12;

    private SiblingTruth() {}

    static RowTruth of(Population population, Frame frame, int windowMonths) {
        People people = population.people();
        int[] onFrame = new int[people.count()];
        for (int person : frame.persons()) {
            if (people.mother()[person] != People.NOBODY) {
                onFrame[people.mother()[person]]++;
            }
        }
        int start = population.period().firstDayOf(-windowMonths);
        Exposure all = new Exposure(YEAR);
        Exposure reportable = new Exposure(YEAR);
        Exposure withRespondents = new Exposure(YEAR);
        for (int p = 0; p < people.count(); p++) {
            if (people.death()[p] < start) {
                continue;
            }
            // Those who went abroad leave the count, alive, with the month before.
            boolean abroad = population.isAbroad(p);
            int death = abroad ? 0 : population.lastMonth(p);
            int end = abroad ? population.period().month(population.emigratedOn(p)) : Math.min(death + 1, 0);
            int self = frame.includes(p) ? 1 : 0;
            int others = people.mother()[p] == People.NOBODY ? 0 : onFrame[people.mother()[p]] - self;
            int birth = population.birthMonth(p);
            add(all, people.sex()[p], birth, end, death < 0, windowMonths);
            if (others > 0) {
                add(reportable, people.sex()[p], birth, end, death < 0, windowMonths);
            }
            if (others + self > 0) {
                add(withRespondents, people.sex()[p], birth, end, death < 0, windowMonths);
            }
        }
        Exposure exact = Exposure.between(
                population, people.count(), start, population.period().firstDayOf(0));
        return new RowTruth(exact, new RowTruth.Seen(all, reportable, withRespondents));
    }

    /** The month of death counts as lived. Month 0, the interview's, is outside the window. */
    private static void add(Exposure exposure, int sex, int birth, int end, boolean died, int windowMonths) {
        exposure.live(sex, Math.max(0, -windowMonths - birth), end - birth);
        if (died) {
            exposure.die(sex, (end - 1 - birth) / YEAR);
        }
    }
}
