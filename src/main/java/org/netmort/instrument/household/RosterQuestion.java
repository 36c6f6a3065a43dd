package org.netmort.instrument.household;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.Ints;
import org.netmort.core.compute.Rows;
import org.netmort.core.compute.Seed;
import org.netmort.demography.Days;
import org.netmort.demography.Sex;
import org.netmort.sampling.Covariates;
import org.netmort.survey.Respondents;
import org.netmort.world.ByInstrument;
import org.netmort.world.Mechanisms;
import org.netmort.world.fieldwork.Fieldwork;
import org.netmort.world.fieldwork.Recall;
import org.netmort.world.population.Move;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;

/** Lists everyone who lived in each household during the recall period. A household with nobody left gives no roster. */
final class RosterQuestion {
    static final String NAME = "household";
    private static final String KEY = "mechanisms.household_reports.";

    private final Fieldwork fieldwork;
    private final Population population;
    private final People people;
    private final Seed seed;
    private final Recall recall;
    private final int periodStart;
    private final Map<Integer, Move> moves = new HashMap<>();
    private final Ints household = new Ints();
    private final Ints sex = new Ints();
    private final Ints age = new Ints();
    private final Ints events = new Ints();
    private final Ints birthDay = new Ints();
    private final Ints joinDay = new Ints();
    private final Ints endDay = new Ints();

    private RosterQuestion(Fieldwork fieldwork) {
        this.fieldwork = fieldwork;
        population = fieldwork.population();
        people = population.people();
        seed = fieldwork.seed("rosters");
        recall = new Recall(fieldwork, ByInstrument::rosters);
        periodStart = population.period().start();
        population.moves().forEach(move -> moves.put(move.person(), move));
    }

    /** Every household, numbered as in the population. */
    static Respondents households(Fieldwork fieldwork) {
        Population population = fieldwork.population();
        int count = population.householdCount();
        byte[] noSex = new byte[count];
        Arrays.fill(noSex, Sex.UNKNOWN);
        int[] days = IntStream.range(0, count)
                .map(h -> population.period().epochDay(fieldwork.villageDay(population.villageOf(h))))
                .toArray();
        return new Respondents(
                noSex,
                IntStream.range(0, count).map(h -> -1).toArray(),
                days,
                Covariates.areaOfHouseholds(population),
                List.of());
    }

    static HouseholdRosters ask(Fieldwork fieldwork, boolean dates) {
        RosterQuestion question = new RosterQuestion(fieldwork);
        question.listLiving();
        question.listDead(Objects.requireNonNullElse(
                fieldwork.mechanisms().householdReports(), new Mechanisms.HouseholdErrors(0, 0, 0, 0)));
        return question.rosters(dates);
    }

    private int interview(int home) {
        return fieldwork.villageDay(population.villageOf(home));
    }

    private void listLiving() {

        Seed living = seed.at("living");
        for (int p = 0; p < population.remembered(); p++) {
            int birth = people.birth()[p];
            Move move = moves.isEmpty() ? null : moves.get(p);
            int home = people.household()[p];
            if (move != null && move.day() < interview(move.from())) {
                list(living.at(p), move.from(), p, birth, HouseholdRosters.LEFT, Days.UNKNOWN, move.day());
            } else if (move != null) {
                home = move.from();
            }
            if (home != People.NOBODY && people.livesOn(p, interview(home))) {
                list(living.at(p), home, p, birth, 0, joined(p, home), interview(home));
            }
        }
    }

    /** The day within the recall period on which a person joined this household, or {@link Days#UNKNOWN}. */
    private int joined(int person, int home) {
        Move move = moves.isEmpty() ? null : moves.get(person);
        return move != null && home == people.household()[person] && move.day() < interview(home)
                ? move.day()
                : Days.UNKNOWN;
    }

    private void listDead(Mechanisms.HouseholdErrors errors) {
        int[] real = IntStream.range(population.living(), population.housed())
                .filter(p -> population.diedInPeriod(p) && people.death()[p] < interview(people.household()[p]))
                .toArray();
        int[] earlier = IntStream.range(population.living(), population.housed())
                .filter(p -> !population.diedInPeriod(p))
                .toArray();
        int misdated = (int) Math.round(errors.outsideWindow() * real.length);
        if (misdated > earlier.length) {
            throw InputException.atKey(
                    KEY + "outside_window",
                    "the two years before the recall period hold only "
                            + Numbers.significant((double) earlier.length / real.length, 2)
                            + " deaths for each one in it. Lower this, and use 'invented' for the rest.");
        }
        BitSet drawnIn = new BitSet();
        for (int k : Arrays.copyOf(
                ArraySampler.shuffle(seed.at("earlier").stream(), PermutationSampler.natural(earlier.length)),
                misdated)) {
            drawnIn.set(earlier[k]);
            listFalse(seed.at("outside").at(earlier[k]), people.household()[earlier[k]], earlier[k]);
        }
        Seed omitted = fieldwork.seed("omitted");
        for (int dead = population.living(); dead < population.housed(); dead++) {
            if (!drawnIn.get(dead) && omitted.uniform(dead) >= errors.omitted()) {
                listTrue(seed.at("dead").at(dead), people.household()[dead], dead);
            }
        }
        for (int dead : real) {
            Seed copies = seed.at("copies").at(dead);
            for (int n = 0; n + copies.uniform(-1) < errors.otherHousehold(); n++) {
                listTrue(copies.at(n), neighbour(copies.at(n), people.household()[dead]), dead);
            }
            Seed invented = seed.at("invented").at(dead);
            for (int n = 0; n + invented.uniform(-1) < errors.invented(); n++) {
                int reporter = invented.at(n).at("home").stream().nextInt(population.living());
                listFalse(invented.at(n), people.household()[reporter], dead);
            }
        }
    }

    /** Another household of the village, if it has one. */
    private int neighbour(Seed report, int home) {
        int village = population.villageOf(home);
        int first = population.households()[village];
        int count = population.households()[village + 1] - first;
        return count < 2
                ? home
                : first + (home - first + 1 + report.at("home").stream().nextInt(count - 1)) % count;
    }

    /** A real death, if it seems to fall in the recall period. */
    private void listTrue(Seed report, int home, int dead) {
        int death = people.death()[dead];
        int interview = interview(home);
        if (death < interview) {
            listDeath(report, home, dead, joined(dead, home), death, recall.day(report, death, interview));
        }
    }

    /** A death on a random day of the recall period, of the sex and age of a real one. */
    private void listFalse(Seed report, int home, int model) {
        int day = report.at("day").stream().nextInt(periodStart, interview(home));
        listDeath(report, home, model, Days.UNKNOWN, day, day);
    }

    /** A misdated death keeps its age, so its birth moves with it. One that is lost takes its whole line along. */
    private void listDeath(Seed report, int home, int person, int joined, int day, int seems) {
        if (seems >= periodStart && !recall.loses(report, interview(home) - day, population.villageOf(home))) {
            list(
                    report,
                    home,
                    person,
                    people.birth()[person] + seems - people.death()[person],
                    HouseholdRosters.DIED,
                    Math.min(joined, seems),
                    seems);
        }
    }

    /** Adds a line that ends on a day: by leaving, by death, or with 0 for an event, by the interview. */
    private void list(Seed report, int home, int person, int birth, int event, int joined, int day) {
        if (!population.isOccupied(home)) {
            return;
        }
        boolean joins = joined != Days.UNKNOWN;
        household.add(home);
        sex.add(recall.sex(report, people.sex()[person]));
        listAge(report, birth, (day - birth) / Days.YEAR);
        events.add(event + (joins ? HouseholdRosters.JOINED : birth >= periodStart ? HouseholdRosters.BORN : 0));
        joinDay.add(joins ? population.period().epochDay(joined) : Days.UNKNOWN);
        endDay.add(event != 0 ? population.period().epochDay(day) : Days.UNKNOWN);
    }

    /**
     * A birth within the period is an event of its own, and fixes the age. Otherwise the date of birth follows an overstated age,
     * and an age that is rounded off or missing comes with none. So no error of age changes the days lived at all ages.
     */
    private void listAge(Seed report, int birth, int trueAge) {
        boolean newborn = birth >= periodStart;
        int believed = newborn ? trueAge : recall.overstated(report, trueAge);
        int given = newborn ? trueAge : recall.age(report, trueAge);
        age.add(given);
        birthDay.add(
                given == believed ? population.period().epochDay(birth - (given - trueAge) * Days.YEAR) : Days.UNKNOWN);
    }

    private HouseholdRosters rosters(boolean dates) {
        Groups lines = Groups.of(household.size(), population.householdCount(), household::get);
        int[] order = lines.items();
        Function<Ints, int[]> days = column -> Arrays.stream(order)
                .map(line -> dates ? column.get(line) : Days.UNKNOWN)
                .toArray();
        return new HouseholdRosters(
                NAME,
                lines.start(),
                Rows.pick(sex.toBytes(), order),
                Rows.pick(age.toArray(), order),
                Rows.pick(events.toBytes(), order),
                days.apply(birthDay),
                days.apply(joinDay),
                days.apply(endDay));
    }
}
