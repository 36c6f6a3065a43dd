package org.netmort.instrument.informant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.netmort.core.Lists;
import org.netmort.core.compute.Seed;
import org.netmort.demography.AgeRange;
import org.netmort.survey.files.ListedPeople;
import org.netmort.world.ByInstrument;
import org.netmort.world.fieldwork.Fieldwork;
import org.netmort.world.fieldwork.Recall;
import org.netmort.world.network.Sociability;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;

/** Puts each village's dead on lists, and matches the lists as an analyst would. Only the informants' list is from memory. */
final class ListQuestion {
    private static final int INFORMANTS = 1;
    /** Log odds beyond which a chance is 0 or 1. */
    private static final double CERTAIN = 100;

    private final Fieldwork fieldwork;
    private final InformantKeys keys;
    private final Population population;
    private final People people;
    private final Seed seed;
    private final Recall recall;
    /** Those of the period, and of the two years before it, who can be misdated into it. */
    private final int[] dead;

    /** What the analyst takes for one death. Its random numbers are at {@code report}. */
    private record Entry(Seed report, int village, int onLists, byte sex, int age, int day) {
        Entry on(int lists) {
            return new Entry(report, village, lists, sex, age, day);
        }
    }

    private ListQuestion(Fieldwork fieldwork, InformantKeys keys) {
        this.fieldwork = fieldwork;
        this.keys = keys;
        population = fieldwork.population();
        people = population.people();
        seed = fieldwork.seed("lists");
        recall = new Recall(fieldwork, ByInstrument::informants);
        dead = IntStream.range(population.living(), population.housed())
                .filter(person -> people.death()[person] < visit(person))
                .toArray();
    }

    static DeathLists ask(Fieldwork fieldwork, InformantKeys keys) {
        ListQuestion question = new ListQuestion(fieldwork, keys);
        int[] onLists = question.find();
        List<Entry> entries = new ArrayList<>();
        for (int d = 0; d < onLists.length; d++) {
            question.report(question.dead[d], onLists[d], entries);
        }
        return question.lists(Lists.grouped(entries, Entry::village).values().stream()
                .flatMap(village -> question.confuse(village).stream())
                .toList());
    }

    private int visit(int person) {
        return fieldwork.villageDay(people.village()[person]);
    }

    /** The lists that know of each death. Each holds its stated share on average, whoever it tends to miss. */
    private int[] find() {
        List<String> names = keys.form().lists();
        double[] ease = IntStream.of(dead)
                .mapToDouble(person -> (people.age(person) == 0 ? StrictMath.log(keys.infantOdds()) : 0)
                        + StrictMath.log(keys.connectionOdds()) * Sociability.scoreOfDead(population, person))
                .toArray();
        int[] onLists = new int[dead.length];
        for (int list = 0; list < names.size(); list++) {
            InformantKeys.WrittenList own = keys.otherLists()
                    .getOrDefault(names.get(list), new InformantKeys.WrittenList(keys.sensitivity(), Map.of()));
            double[] logOdds = ease.clone();
            own.oddsIfOn().forEach((other, odds) -> {
                int bit = 1 << names.indexOf(other);
                Arrays.setAll(logOdds, d -> logOdds[d] + ((onLists[d] & bit) == 0 ? 0 : StrictMath.log(odds)));
            });
            double level = level(logOdds, own.sensitivity());
            Seed luck = seed.at("found").at(names.get(list));
            for (int d = 0; d < dead.length; d++) {
                onLists[d] |= luck.uniform(dead[d]) < chance(level + logOdds[d]) ? 1 << list : 0;
            }
        }
        return onLists;
    }

    private double level(double[] logOdds, double sensitivity) {
        double[] inPeriod = IntStream.range(0, dead.length)
                .filter(d -> population.diedInPeriod(dead[d]))
                .mapToDouble(d -> logOdds[d])
                .toArray();
        if (sensitivity == 1 || inPeriod.length == 0) {
            return CERTAIN;
        }
        return new BrentSolver(1e-9)
                .solve(
                        200,
                        level -> Arrays.stream(inPeriod)
                                                .map(own -> chance(level + own))
                                                .sum()
                                        / inPeriod.length
                                - sensitivity,
                        -CERTAIN,
                        CERTAIN);
    }

    private static double chance(double logOdds) {
        return 1 / (1 + StrictMath.exp(-logOdds));
    }

    /** Adds a death's records as far as they are matched, and any false report that it prompts. */
    private void report(int person, int known, List<Entry> into) {
        Seed report = seed.at("dead").at(person);
        int village = people.village()[person];
        int death = people.death()[person];
        int seems = recall.day(report, death, visit(person));
        boolean told = (known & INFORMANTS) != 0
                && seems >= population.period().start()
                && !recall.loses(report, visit(person) - death, village);
        int written = population.diedInPeriod(person) ? known & ~INFORMANTS : 0;
        Entry entry = new Entry(
                report,
                village,
                0,
                recall.sex(report, people.sex()[person]),
                recall.age(report, people.age(person)),
                population.period().epochDay(told ? seems : death));
        int matched = told ? INFORMANTS : 0;
        for (int rest = written; rest != 0; rest &= rest - 1) {
            int list = Integer.lowestOneBit(rest);
            if (matched != 0 && report.at("unmatched").uniform(list) < keys.missedMatches()) {
                into.add(entry.on(list));
            } else {
                matched |= list;
            }
        }
        if (matched != 0) {
            into.add(entry.on(matched));
        }
        if (told && report.at("invented").uniform(0) < 1 / keys.precision() - 1) {
            into.add(entry.on(INFORMANTS));
        }
    }

    /** Takes some of a village's lone records for deaths on other lists. A small child is not taken for anybody older. */
    private List<Entry> confuse(List<Entry> village) {
        List<Entry> entries = new ArrayList<>(village);
        for (int e = 0; e < entries.size(); e++) {
            Entry lone = entries.get(e);
            if (Integer.bitCount(lone.onLists) != 1
                    || lone.report.at("confused").uniform(lone.onLists) >= keys.falseMatches()) {
                continue;
            }
            for (int step = 1; step < entries.size(); step++) {
                int at = (e + step) % entries.size();
                Entry other = entries.get(at);
                if (other.onLists != 0
                        && (other.onLists & lone.onLists) == 0
                        && isSmallChild(other.age) == isSmallChild(lone.age)) {
                    entries.set(at, (lone.onLists == INFORMANTS ? lone : other).on(other.onLists | lone.onLists));
                    entries.set(e, lone.on(0));
                    break;
                }
            }
        }
        return Lists.where(entries, entry -> entry.onLists != 0);
    }

    private static boolean isSmallChild(int age) {
        return age >= 0 && AgeRange.UNDER_FIVE.contains(age);
    }

    /** Counts the living too, with the same errors of age. */
    private DeathLists lists(List<Entry> entries) {
        int[] everybody = new int[population.geography().villages()];
        int[] underFive = new int[everybody.length];
        Seed living = seed.at("living");
        for (int person = 0; person < population.housed(); person++) {
            int day = visit(person);
            if (people.livesOn(person, day)) {
                int village = people.village()[person];
                everybody[village]++;
                underFive[village] += isSmallChild(recall.age(living.at(person), people.ageOn(person, day))) ? 1 : 0;
            }
        }
        return DeathLists.of(
                keys.form(),
                counted(everybody),
                counted(underFive),
                column(entries, Entry::village),
                new DeathLists.Entries(
                        column(entries, Entry::onLists),
                        column(entries, entry -> 1),
                        ListedPeople.bytes(column(entries, Entry::sex)),
                        column(entries, Entry::age),
                        column(entries, Entry::day)));
    }

    private int[] counted(int[] people) {
        Seed rounding = seed.at("counts");
        return IntStream.range(0, people.length)
                .map(village -> (int) (people[village] * keys.populationRatio() + rounding.uniform(village)))
                .toArray();
    }

    private static int[] column(List<Entry> entries, ToIntFunction<Entry> value) {
        return entries.stream().mapToInt(value).toArray();
    }
}
