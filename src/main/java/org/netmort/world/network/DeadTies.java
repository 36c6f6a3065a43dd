package org.netmort.world.network;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntSupplier;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.IntSet;
import org.netmort.core.compute.Ints;
import org.netmort.core.compute.Seed;
import org.netmort.core.compute.Workers;
import org.netmort.demography.Cell;
import org.netmort.demography.Cells;
import org.netmort.demography.Days;
import org.netmort.demography.Sex;
import org.netmort.world.Mechanisms;
import org.netmort.world.Violations;
import org.netmort.world.population.Frame;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;

/**
 * Whom the recently dead knew. Each has the ties that their sex, age and place would give, and the dial and the mechanisms
 * multiply those. Only luck is cancelled: a cell's dead are together neither more nor less sociable than their like.
 */
public final class DeadTies {
    public static final String FEWER_REPORTS =
            "Lower population.size, mean_degree, mortality, the period or violations.degree_ratio, or raise violations.precision.";
    private static final long MOST_REPORTS = 1_000_000_000;
    private static final int BYTES_PER_REPORT = 40;
    private static final int TRIES_PER_TIE = 30;

    private final TieModel wiring;
    private final Frame frame;
    private final Population population;
    private final People people;
    private final Cells cells;
    private final Violations dials;
    private final Mechanisms field;
    private final Seed seed;
    private final AtomicLong unplaced = new AtomicLong();

    private DeadTies(
            TieModel wiring, Frame frame, Population population, Violations dials, Mechanisms field, Seed seed) {
        this.wiring = wiring;
        this.frame = frame;
        this.population = population;
        this.seed = seed;
        people = population.people();
        cells = dials.cells();
        this.dials = dials;
        this.field = field;
    }

    /** Group k holds the ties of person {@code living + k}. Those who died before the period have none unless deaths are misdated. */
    public static Groups draw(
            String name,
            TieModel wiring,
            Frame frame,
            Population population,
            Violations dials,
            Mechanisms field,
            Workers workers) {
        DeadTies ties = new DeadTies(
                wiring,
                frame,
                population,
                dials,
                field,
                population.seed().at("dead-ties").at(name));
        int[] natural = ties.natural();
        ties.requireRoom(name, natural);
        Groups drawn = Groups.join(workers.map(natural.length, k -> ties.find(population.living() + k, natural[k])));
        if (ties.unplaced.get() > 0.01 * drawn.items().length) {
            throw InputException.atKey(
                    "violations.degree_ratio",
                    "the dead would have to know more people than the frame holds. Lower this or mean_degree, or raise population.size.");
        }
        return drawn;
    }

    /** These ties are kept, and so are the reports, true and false, that come of them. Only now is their number known. */
    private void requireRoom(String name, int[] natural) {
        double reports = 0;
        for (int k = 0; k < natural.length; k++) {
            reports += natural[k] * dials.reportsPerTie(cell(population.living() + k));
        }
        requireRoom(name, reports, Runtime.getRuntime().maxMemory());
    }

    /** Refuses more reports than an array, or so many bytes, can hold. */
    public static void requireRoom(String name, double reports, long bytes) {
        if (reports > Math.min(MOST_REPORTS, bytes / BYTES_PER_REPORT)) {
            throw InputException.atKey(
                    "networks." + name,
                    "its ties to the dead would give " + Numbers.count(reports) + " reports, more than memory holds. "
                            + FEWER_REPORTS);
        }
    }

    private Cell cell(int dead) {
        return cells.get(people.cell(dead, cells));
    }

    private boolean matters(int dead) {
        return population.diedInPeriod(dead) || field.misdatesTies();
    }

    /** Each dead person's number of ties, had nothing acted on them. */
    private int[] natural() {
        int first = population.living();
        int[] natural = new int[population.housed() - first];
        Groups lots = Groups.of(
                natural.length,
                2 * cells.size(),
                k -> matters(first + k)
                        ? 2 * people.cell(first + k, cells) + (population.diedInPeriod(first + k) ? 0 : 1)
                        : -1);
        for (int lot = 0; lot < lots.count(); lot++) {
            int[] members = lots.members(lot);
            double[] usual = Arrays.stream(members)
                    .mapToDouble(k -> wiring.usualTies(first + k))
                    .toArray();
            double[] lucky = new double[members.length];
            Arrays.setAll(lucky, i -> usual[i] * wiring.luck(first + members[i]));
            double scale = Arrays.stream(usual).sum() / Arrays.stream(lucky).sum();
            // The fractions are carried from one person to the next, so that the cell's total is exact.
            double carried = 0.5;
            for (int i = 0; i < members.length && scale > 0; i++) {
                carried += lucky[i] * scale;
                natural[members[i]] = (int) carried;
                carried -= (int) carried;
            }
        }
        return natural;
    }

    /** The share of their ties that outlast an illness or isolation, and that meet the need for recent contact as often as a living person's. */
    private double retained(int dead) {
        double share = 1;
        Mechanisms.Withdrawal illness = field.illnessWithdrawal();
        if (illness != null
                && seed.at("illness").uniform(dead)
                        < illness.share().at(Sex.of(people.sex()[dead]), people.age(dead))) {
            share = 1 - illness.tiesLost();
        }
        if (!population.isOccupied(people.household()[dead])) {
            share *= 1 - field.isolatedDead();
        }
        Mechanisms.Contact contact = field.recentContact();
        if (contact == null) {
            return share;
        }
        double window = contact.withinMonths() / 12.0;
        double lived = Math.max(0, window + (people.death()[dead] + 0.5) / Days.YEAR);
        return share * StrictMath.expm1(-contact.perYear() * lived) / StrictMath.expm1(-contact.perYear() * window);
    }

    /** Draws the natural ties, then drops the last or draws more, so that those on the frame and those off it are each multiplied. */
    private int[] find(int dead, int natural) {
        if (natural == 0) {
            return new int[0];
        }
        IntSet seen = new IntSet(natural);
        IntSupplier supply = wiring.acquaintances(dead, seed.at(dead).stream(), seen::add);
        Ints on = new Ints();
        Ints off = new Ints();
        Runnable meet = () -> {
            int person = supply.getAsInt();
            if (person != TieModel.NOBODY) {
                (frame.includes(person) ? on : off).add(person);
            }
        };
        for (int tries = TRIES_PER_TIE * natural; tries > 0 && seen.size() < natural; tries--) {
            meet.run();
        }
        double factor = dials.degreeRatio().at(cell(dead)) * retained(dead);
        double rounding = seed.at("rounding").uniform(dead);
        int wantedOn = (int) (factor * on.size() + rounding);
        int wantedOff = (int) (factor * off.size() + rounding);
        for (double tries = TRIES_PER_TIE * factor * natural; tries > 0 && on.size() < wantedOn; tries--) {
            meet.run();
        }
        unplaced.addAndGet(Math.max(0, wantedOn - on.size()));
        int keptOn = Math.min(wantedOn, on.size());
        int[] ties = new int[keptOn + Math.min(wantedOff, off.size())];
        for (int k = 0; k < ties.length; k++) ties[k] = k < keptOn ? on.get(k) : off.get(k - keptOn);
        return ties;
    }
}
