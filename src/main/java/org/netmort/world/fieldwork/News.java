package org.netmort.world.fieldwork;

import org.netmort.core.compute.Seed;
import org.netmort.world.Mechanisms;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;

/** The deaths that a respondent has not heard of, because flight had put the two in different places. A household knows its own. */
public final class News {
    private final Population population;
    private final People people;
    private final Mechanisms.LostNews lost;
    private final Seed seed;

    public News(Fieldwork fieldwork) {
        population = fieldwork.population();
        people = population.people();
        lost = fieldwork.mechanisms().lostNews();
        seed = fieldwork.seed("news");
    }

    public boolean missesRelative(int respondent, int dead) {
        return misses(lost.kin(), respondent, dead) && eitherHadFled(respondent, dead);
    }

    public boolean missesAcquaintance(int respondent, int dead) {
        return misses(lost.ties(), respondent, dead) && eitherHadFled(respondent, dead);
    }

    /** Today's neighbours can have lived apart only before one of them fled. */
    public boolean missesNeighbour(int respondent, int dead) {
        return misses(lost.neighbours(), respondent, dead);
    }

    private boolean misses(double share, int respondent, int dead) {
        return share > 0
                && people.household()[respondent] != people.household()[dead]
                && population.villageOn(respondent, people.death()[dead]) != people.village()[dead]
                && seed.at(respondent).uniform(dead) < share;
    }

    private boolean eitherHadFled(int respondent, int dead) {
        return Math.min(population.fledOn(respondent), population.fledOn(dead)) <= people.death()[dead];
    }
}
