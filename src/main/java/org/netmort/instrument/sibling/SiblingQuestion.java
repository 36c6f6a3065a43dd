package org.netmort.instrument.sibling;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.Ints;
import org.netmort.core.compute.Seed;
import org.netmort.demography.Days;
import org.netmort.world.ByInstrument;
import org.netmort.world.Mechanisms;
import org.netmort.world.fieldwork.Fieldwork;
import org.netmort.world.fieldwork.News;
import org.netmort.world.fieldwork.Recall;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;

/** Reads each respondent's sibling history off their family, in calendar months before the last interview. */
public final class SiblingQuestion {
    private static final int YEAR = 12;

    private final Population population;
    private final People people;
    private final Seed seed;
    private final Recall recall;
    private final News news;
    private final Mechanisms.Omission omission;
    /** The century month code of the interviews. */
    private final int now;

    private final Ints sex = new Ints();
    private final Ints birth = new Ints();
    private final Ints death = new Ints();

    private final @Nullable MaternalQuestion maternal;

    private SiblingQuestion(String name, Fieldwork fieldwork, @Nullable MaternalQuestion maternal) {
        this.maternal = maternal;
        population = fieldwork.population();
        people = population.people();
        seed = fieldwork.seed("siblings").at(name);
        recall = new Recall(fieldwork, ByInstrument::siblings);
        news = new News(fieldwork);
        omission = Objects.requireNonNullElse(fieldwork.mechanisms().siblingOmission(), new Mechanisms.Omission(0, 0));
        now = Days.centuryMonth(fieldwork.population().period().lastInterview());
    }

    public static SiblingHistories ask(String name, int windowMonths, Groups sibships, Fieldwork fieldwork) {
        return ask(name, windowMonths, sibships, fieldwork, null);
    }

    static SiblingHistories ask(
            String name, int windowMonths, Groups sibships, Fieldwork fieldwork, @Nullable MaternalQuestion maternal) {
        SiblingQuestion question = new SiblingQuestion(name, fieldwork, maternal);
        People people = question.people;
        int[] persons = fieldwork.frame().persons();
        int[] start = new int[persons.length + 1];
        for (int row = 0; row < persons.length; row++) {
            int mother = people.mother()[persons[row]];
            for (int k = 0; mother != People.NOBODY && k < sibships.size(mother); k++) {
                if (sibships.get(mother, k) != persons[row]) {
                    question.list(persons[row], sibships.get(mother, k));
                }
            }
            start[row + 1] = question.sex.size();
        }
        int[] interview = new int[persons.length];
        Arrays.fill(interview, question.now);
        return new SiblingHistories(
                name,
                windowMonths,
                fieldwork.frame().eligibility(),
                interview,
                Arrays.stream(persons)
                        .map(p -> question.now + question.population.birthMonth(p))
                        .toArray(),
                start,
                question.sex.toBytes(),
                question.birth.toArray(),
                question.death.toArray(),
                maternal == null ? null : maternal.answers(persons, sibships, question.now));
    }

    private void list(int respondent, int sibling) {
        Seed report = seed.at(respondent).at(sibling);
        boolean alive = people.isAlive(sibling) || news.missesRelative(respondent, sibling);
        if (report.uniform(-1) < (alive ? omission.living() : omission.dead())
                || (!alive && recall.loses(report, -people.death()[sibling], people.village()[respondent]))) {
            return;
        }
        int months = (alive ? 0 : population.lastMonth(sibling)) - population.birthMonth(sibling);
        // A misdated death keeps its age, as when respondents give an age at death and the years since.
        int seems = alive ? 0 : population.period().month(recall.day(report, people.death()[sibling], 0));
        int age = recall.age(report, months / YEAR);
        sex.add(recall.sex(report, people.sex()[sibling]));
        birth.add(age < 0 ? SiblingHistories.UNKNOWN : now + seems - YEAR * age - months % YEAR);
        death.add(alive ? SiblingHistories.ALIVE : now + seems);
        if (maternal != null) {
            maternal.ask(report, sibling, alive);
        }
    }
}
