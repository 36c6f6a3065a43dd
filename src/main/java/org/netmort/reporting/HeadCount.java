package org.netmort.reporting;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.netmort.compute.Chance;
import org.netmort.compute.Ints;
import org.netmort.demography.AgeRange;
import org.netmort.network.Circle;
import org.netmort.population.People;
import org.netmort.scenario.Mechanisms;

/** One respondent at a time counts the living in their network, and recalls its dead. One thread's. */
final class HeadCount implements Circle.Visitor {
    private static final int[] NOBODY = {};

    private final Circle circle;
    private final Fieldwork fieldwork;
    private final People people;
    private final UniformRandomProvider random;
    private final ContinuousSampler normal;
    private final Ints dead = new Ints();
    private int interview;
    private int underFive;
    private int older;

    HeadCount(Circle circle, Fieldwork fieldwork, UniformRandomProvider random) {
        this.circle = circle;
        this.fieldwork = fieldwork;
        this.random = random;
        people = fieldwork.population().people();
        normal = ZigguratSampler.NormalizedGaussian.of(random);
    }

    void ask(int row) {
        interview = fieldwork.day(row);
        underFive = 0;
        older = 0;
        dead.clear();
        circle.visit(fieldwork.frame().persons()[row], this);
        Mechanisms.Miscount miscount = fieldwork.mechanisms().miscount();
        double factor = fieldwork.sizeEffect(row)
                * (miscount == null ? 1 : miscount.ratio() * Chance.multiplier(normal.sample(), miscount.sd()));
        if (factor == 1) {
            return;
        }
        underFive = Chance.round(underFive * factor, random);
        older = Chance.round(older * factor, random);
    }

    @Override
    public void accept(int member, boolean distant) {
        if (people.birth()[member] >= interview) {
            return;
        }
        if (people.death()[member] < interview) {
            if (!distant || random.nextDouble() >= fieldwork.mechanisms().unknownKinDeaths()) {
                dead.add(member);
                return;
            }
            // News of a death from before the period has arrived by now.
            if (!fieldwork.population().diedInPeriod(member)) {
                return;
            }
        }
        if (AgeRange.UNDER_FIVE.contains(people.ageOn(member, interview))) {
            underFive++;
        } else {
            older++;
        }
    }

    int underFive() {
        return underFive;
    }

    int all() {
        return underFive + older;
    }

    int[] dead() {
        return dead.size() == 0 ? NOBODY : dead.toArray();
    }
}
