package org.netmort.instrument.sibling;

import static java.util.Objects.requireNonNull;
import static org.netmort.instrument.sibling.SiblingHistories.YEAR;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.compute.Groups;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Days;
import org.netmort.demography.Lives;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.instrument.RowTruth;
import org.netmort.world.population.Frame;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;
import org.netmort.world.population.PregnancyDeaths;
import org.netmort.world.truth.Exposure;

/**
 * The truth of the DHS summaries over a window. The standard is the ages of all women at the survey. A survey can hear
 * of a death only from a sibling on the frame, and of a birth only from a mother on it.
 */
final class MaternalTruth {
    private static final int WOMEN = Sex.FEMALE.code();
    private static final int YEARS = 5;

    /** The events of everybody in days, of everybody in months, and of those who can be heard of in months. */
    private record Events(Exposure exact, Exposure all, Exposure heard) {
        Events() {
            this(new Exposure(Days.YEAR), new Exposure(YEAR), new Exposure(YEAR));
        }

        void add(int exactAge, int ageByMonths, boolean isHeard) {
            exact.die(WOMEN, exactAge);
            all.die(WOMEN, ageByMonths);
            if (isHeard) heard.die(WOMEN, ageByMonths);
        }
    }

    private final RowTruth allCauses;
    private final Events related = new Events();
    private final Events births = new Events();
    private final Exposure respondents = new Exposure(YEAR);
    private final int[] womenByAge = new int[Days.AGES];

    MaternalTruth(
            Population population,
            Frame frame,
            Groups sibships,
            int windowMonths,
            RowTruth allCauses,
            PregnancyDeaths deaths) {
        this.allCauses = allCauses;
        People people = population.people();
        int start = population.period().firstDayOf(-windowMonths);
        int end = population.period().firstDayOf(0);
        for (int p = 0; p < people.count(); p++) {
            int mother = people.mother()[p];
            int born = people.birth()[p];
            if (mother != People.NOBODY && born >= start && born < end) {
                int months = population.period().month(born) - population.birthMonth(mother);
                births.add(people.ageOn(mother, born), months / YEAR, frame.includes(mother));
            }
            if (people.death()[p] >= start && people.death()[p] < end && deaths.includes(p)) {
                boolean heard = mother != People.NOBODY
                        && Arrays.stream(sibships.members(mother)).anyMatch(frame::includes);
                related.add(people.age(p), people.age(p), heard);
            }
            if (p < population.living() && people.sex()[p] == WOMEN && AgeRange.CHILDBEARING.contains(people.age(p))) {
                womenByAge[people.age(p)]++;
            }
            if (frame.includes(p)) {
                int months = -population.birthMonth(p);
                respondents.live(people.sex()[p], Math.max(0, months - windowMonths), months);
            }
        }
    }

    /** The lives behind one quantity. Their deaths are the events that it counts, so that the unseen share is of those. */
    RowTruth of(TargetDefinition quantity) {
        RowTruth.Seen seen = requireNonNull(allCauses.seen());
        Lives heard = new Summarised(quantity, seen.reportable(), related.heard, births.heard, respondents, womenByAge);
        return new RowTruth(
                new Summarised(quantity, allCauses.exact(), related.exact, births.exact, allCauses.exact(), womenByAge),
                new RowTruth.Seen(
                        new Summarised(quantity, seen.all(), related.all, births.all, seen.all(), womenByAge),
                        heard,
                        heard));
    }

    private record Summarised(
            TargetDefinition quantity, Lives lives, Lives related, Lives births, Lives mothers, int[] womenByAge)
            implements Lives {
        private boolean isOfBirths() {
            return quantity.equals(TargetDefinition.GENERAL_FERTILITY_RATE);
        }

        @Override
        public int deaths(@Nullable Sex sex, AgeRange ages) {
            Lives ofDeaths = quantity.equals(TargetDefinition.STANDARDISED_RATE) ? lives : related;
            return (isOfBirths() ? births : ofDeaths).deaths(sex, ages);
        }

        @Override
        public double personYears(@Nullable Sex sex, AgeRange ages) {
            return (isOfBirths() ? mothers : lives).personYears(sex, ages);
        }

        @Override
        public double standardisedRate(@Nullable Sex sex, AgeRange ages) {
            return standardised(ages, group -> lives.rate(sex, group));
        }

        @Override
        public double pregnancyRelatedRate(AgeRange ages) {
            return standardised(
                    ages, group -> related.deaths(Sex.FEMALE, group) / lives.personYears(Sex.FEMALE, group));
        }

        @Override
        public double fertilityRate(AgeRange ages) {
            return standardised(
                    ages, group -> births.deaths(Sex.FEMALE, group) / mothers.personYears(Sex.FEMALE, group));
        }

        @Override
        public double pregnancyRelatedShare(AgeRange ages) {
            return (double) related.deaths(Sex.FEMALE, ages) / lives.deaths(Sex.FEMALE, ages);
        }

        private double standardised(AgeRange ages, ToDoubleFunction<AgeRange> rate) {
            return IntStream.iterate(ages.from(), from -> from < ages.to(), from -> from + YEARS)
                            .mapToObj(from -> new AgeRange(from, from + YEARS))
                            .filter(group -> women(group) > 0)
                            .mapToDouble(group -> women(group) * rate.applyAsDouble(group))
                            .sum()
                    / women(ages);
        }

        private int women(AgeRange ages) {
            return Arrays.stream(womenByAge, ages.from(), ages.to()).sum();
        }
    }
}
