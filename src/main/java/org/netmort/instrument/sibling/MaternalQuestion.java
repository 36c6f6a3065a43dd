package org.netmort.instrument.sibling;

import java.util.Arrays;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.Ints;
import org.netmort.core.compute.Rows;
import org.netmort.core.compute.Seed;
import org.netmort.demography.Sex;
import org.netmort.world.population.Population;
import org.netmort.world.population.PregnancyDeaths;

/** Asks of each dead sister whether she died around a birth, and lists the respondents' own births without error. */
final class MaternalQuestion {
    private final Population population;
    private final PregnancyDeaths deaths;
    private final double sensitivity;
    private final double specificity;
    private final Ints answers = new Ints();

    MaternalQuestion(Population population, PregnancyDeaths deaths, double sensitivity, double specificity) {
        this.population = population;
        this.deaths = deaths;
        this.sensitivity = sensitivity;
        this.specificity = specificity;
    }

    /** For each sibling who is listed, in order. Those who report one death err independently. */
    void ask(Seed report, int sibling, boolean listedAlive) {
        if (listedAlive || population.people().sex()[sibling] != Sex.FEMALE.code()) {
            answers.add(MaternalAnswers.UNKNOWN);
            return;
        }
        double chance = deaths.includes(sibling) ? sensitivity : 1 - specificity;
        answers.add(report.at("pregnancy").uniform(0) < chance ? MaternalAnswers.YES : MaternalAnswers.NO);
    }

    /** With {@code now} the century month code of the interviews. */
    MaternalAnswers answers(int[] respondents, Groups sibships, int now) {
        Groups entries = Rows.entries(sibships.start(), respondents);
        int[] months = Arrays.stream(Rows.pick(sibships.items(), entries.items()))
                .map(child ->
                        now + population.period().month(population.people().birth()[child]))
                .toArray();
        return new MaternalAnswers(answers.toBytes(), new Groups(entries.start(), months));
    }
}
