package org.netmort.instrument.network;

import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.netmort.core.compute.Ints;
import org.netmort.core.compute.RandomDraws;
import org.netmort.core.compute.Seed;
import org.netmort.demography.AgeRange;
import org.netmort.world.Mechanisms;
import org.netmort.world.fieldwork.Fieldwork;
import org.netmort.world.fieldwork.News;
import org.netmort.world.fieldwork.Recall;
import org.netmort.world.network.PersonalNetwork;
import org.netmort.world.population.People;

/** One respondent at a time counts the living in their network, and recalls its dead. One thread's. */
final class HeadCountQuestion implements PersonalNetwork.Visitor {
    private static final int[] NOBODY = {};

    private final PersonalNetwork circle;
    private final Fieldwork fieldwork;
    private final People people;
    private final Recall recall;
    private final Seed seed;
    private final News tidings;
    private final Ints dead = new Ints();
    private Seed ages;
    private Seed news;
    private int respondent;
    private int interview;
    private int underFive;
    private int older;
    private int living;

    HeadCountQuestion(PersonalNetwork circle, Fieldwork fieldwork, Recall recall, Seed seed) {
        this.circle = circle;
        this.fieldwork = fieldwork;
        this.recall = recall;
        this.seed = seed;
        people = fieldwork.population().people();
        tidings = new News(fieldwork);
        ages = seed;
        news = seed;
    }

    void ask(int row) {
        respondent = fieldwork.frame().persons()[row];
        Seed own = seed.at(respondent);
        ages = own.at("ages");
        news = own.at("news");
        interview = fieldwork.day(row);
        underFive = 0;
        older = 0;
        living = 0;
        dead.clear();
        circle.visit(respondent, this);
        Mechanisms.Miscount miscount = fieldwork.mechanisms().miscount();
        double factor = fieldwork.sizeEffect(row);
        if (miscount != null) {
            double normal = ZigguratSampler.NormalizedGaussian.of(own.at("miscount").stream())
                    .sample();
            factor *= miscount.ratio() * RandomDraws.multiplier(normal, miscount.sd());
        }
        // Rounded as a whole, so that errors of age leave the count of all ages alone.
        int all = (int) ((underFive + older) * factor + own.uniform(0));
        underFive = (int) (underFive * factor + own.uniform(0));
        older = all - underFive;
    }

    @Override
    public void accept(int member, boolean distant) {
        if (people.birth()[member] >= interview) {
            return;
        }
        if (people.death()[member] >= interview) {
            living++;
        } else if (hasHeard(member, distant)) {
            dead.add(member);
            return;
        } else if (circle.followsPlace() || !fieldwork.population().diedInPeriod(member)) {
            // Such a neighbour was never met, and news of a death from before the period has arrived by now.
            return;
        }
        if (AgeRange.UNDER_FIVE.contains(recall.age(ages.at(member), people.ageOn(member, interview)))) {
            underFive++;
        } else {
            older++;
        }
    }

    private boolean hasHeard(int member, boolean distant) {
        if (circle.followsPlace()) {
            return !tidings.missesNeighbour(respondent, member);
        }
        return !tidings.missesRelative(respondent, member)
                && (!distant || news.uniform(member) >= fieldwork.mechanisms().unknownKinDeaths());
    }

    /** The living members, as they truly are. */
    int trueSize() {
        return living;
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
