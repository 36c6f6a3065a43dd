package org.netmort.instrument.visibility;

import java.util.stream.IntStream;
import org.netmort.core.compute.Seed;
import org.netmort.world.ByInstrument;
import org.netmort.world.fieldwork.Awareness;
import org.netmort.world.fieldwork.Fieldwork;
import org.netmort.world.fieldwork.News;
import org.netmort.world.fieldwork.Recall;
import org.netmort.world.network.TiedNetwork;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;

/** Asks a relative of each dead person about that person's real ties, and about those of another member of the household. */
final class VisibilityQuestion {
    private static final int ADULT = 15;

    private final VisibilitySample sample;
    private final Fieldwork fieldwork;
    private final Population population;
    private final People people;
    private final Seed seed;

    VisibilityQuestion(VisibilitySample sample, Fieldwork fieldwork) {
        this.sample = sample;
        this.fieldwork = fieldwork;
        population = fieldwork.population();
        people = population.people();
        seed = fieldwork.seed("bereaved");
    }

    /** The dead of the period, a row each. Those who cannot be found have rows too, to measure what missing them does. */
    int[] deaths() {
        return IntStream.range(population.living(), population.housed())
                .filter(dead -> population.diedInPeriod(dead) && sample.ages().contains(people.age(dead)))
                .toArray();
    }

    boolean canBeFound(int dead) {
        int relative = relative(dead);
        return relative != People.NOBODY && population.isReachable(people.village()[relative]);
    }

    private int relative(int dead) {
        return anyOf(
                survivors(dead).filter(person -> people.age(person) >= ADULT),
                seed.at("relative").uniform(dead));
    }

    /** Never the relative, who would know her own ties better than she knew the dead's. */
    private int livingMember(int dead) {
        int relative = relative(dead);
        return anyOf(
                survivors(dead)
                        .filter(person ->
                                person != relative && fieldwork.frame().includes(person)),
                seed.at("member").uniform(dead));
    }

    private IntStream survivors(int dead) {
        int home = people.household()[dead];
        return IntStream.range(population.residents()[home], population.residents()[home + 1]);
    }

    private static int anyOf(IntStream persons, double uniform) {
        int[] all = persons.toArray();
        return all.length == 0 ? People.NOBODY : all[(int) (uniform * all.length)];
    }

    VisibilityReports ask(String name, TiedNetwork network) {
        int[] deaths = deaths();
        VisibilityReports answers = VisibilityReports.withRoomFor(name, deaths.length);
        Awareness awareness = new Awareness(name, fieldwork);
        News news = new News(fieldwork);
        Recall recall = new Recall(fieldwork, ByInstrument::probedNetworks);
        int[] memberships = network.tally().known().memberships();
        for (int row = 0; row < deaths.length; row++) {
            int dead = deaths[row];
            Seed interview = seed.at(name).at(dead);
            // A beta distribution of the stated mean, with its second shape at 1.
            double knowledge = StrictMath.pow(seed.at("knowledge").uniform(dead), 1 / sample.tiesKnown() - 1);
            int aware = 0;
            for (int tie : network.deadTies().members(dead - population.living())) {
                // Someone in two known populations counts twice, as in the main survey.
                int groups = Integer.bitCount(memberships[tie]);
                if (groups > 0
                        && interview.at("ties").uniform(tie) < knowledge * Math.min(1, sample.knowledgeRatio())) {
                    answers.deadTies()[row] += groups;
                    boolean presumed = interview.at("presumed").uniform(tie) < sample.presumedAware();
                    boolean heard = awareness.reached(tie, dead) && !news.missesAcquaintance(tie, dead);
                    aware += heard || presumed ? groups : 0;
                }
            }
            describe(answers.dead(), row, dead, aware, recall);
            int member = livingMember(dead);
            if (member != People.NOBODY) {
                double share = knowledge / Math.max(1, sample.knowledgeRatio());
                long known = IntStream.range(0, knownTies(network, member))
                        .filter(tie -> interview.at("living ties").uniform(tie) < share)
                        .count();
                describe(answers.living(), row, member, (int) known, recall);
            }
        }
        return answers;
    }

    private int knownTies(TiedNetwork network, int member) {
        int groups = network.tally().known().groups().size();
        int first = fieldwork.frame().rows()[member] * groups;
        return IntStream.range(first, first + groups)
                .map(k -> network.tally().knownCounts()[k])
                .sum();
    }

    private void describe(VisibilityReports.Described into, int row, int person, int count, Recall recall) {
        Seed report = seed.at("recall").at(person);
        into.set(row, recall.sex(report, people.sex()[person]), recall.age(report, people.age(person)), count);
    }
}
