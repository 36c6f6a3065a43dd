package org.netmort.network;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.netmort.compute.Groups;
import org.netmort.compute.Ints;
import org.netmort.compute.Seed;
import org.netmort.compute.Workers;
import org.netmort.config.ByCell;
import org.netmort.demography.Cell;
import org.netmort.demography.Cells;
import org.netmort.demography.Days;
import org.netmort.demography.Sex;
import org.netmort.io.InputException;
import org.netmort.io.Numbers;
import org.netmort.population.People;
import org.netmort.population.Population;
import org.netmort.scenario.Mechanisms;
import org.netmort.scenario.Scenario;
import org.netmort.scenario.Violations;

/**
 * Whom the recently dead knew. Their ties to the frame are calibrated cell by cell to delta's dial, and then changed by the
 * mechanisms, so that chance in who died does not pass for a violation.
 */
public final class DeadTies {
    private static final long MOST_REPORTS = 1_000_000_000;
    private static final int BYTES_PER_REPORT = 40;

    private final Wiring wiring;
    private final Tally tally;
    private final Population population;
    private final People people;
    private final Cells cells;
    private final Mechanisms field;
    private final Seed seed;
    private final AtomicLong unplaced = new AtomicLong();

    private DeadTies(Wiring wiring, Tally tally, Population population, Scenario scenario, Seed seed) {
        this.wiring = wiring;
        this.tally = tally;
        this.population = population;
        this.seed = seed;
        people = population.people();
        cells = scenario.worldCells();
        field = scenario.mechanisms();
    }

    /** Group k holds the ties of person {@code living + k}. Those who died before the period have none unless deaths are misdated. */
    public static Groups draw(
            String name, Wiring wiring, Tally tally, Population population, Scenario scenario, Workers workers) {
        DeadTies ties = new DeadTies(
                wiring,
                tally,
                population,
                scenario,
                population.seed().at("dead-ties").at(name));
        ByCell dial = scenario.violations().degreeRatio();
        Mechanisms field = scenario.mechanisms();
        boolean asPlaced = wiring.placesTheDead()
                && dial.is(1)
                && field.illnessWithdrawal() == null
                && field.recentContact() == null
                && field.frailtyDegree() == 0;
        int first = population.living();
        int count = population.housed() - first;
        if (asPlaced) {
            return Groups.join(
                    workers.map(count, k -> ties.matters(first + k) ? wiring.tiesOf(first + k) : new int[0]));
        }
        int[] wanted = ties.wanted(dial);
        ties.requireRoom(name, wanted, scenario.violations());
        Groups drawn = Groups.join(workers.map(count, k -> ties.find(first + k, wanted[k])));
        if (ties.unplaced.get() > 0.01 * Arrays.stream(wanted).asLongStream().sum()) {
            throw InputException.atKey(
                    "violations.degree_ratio",
                    "the dead would have to know more people than the frame holds. Lower this or mean_degree, or raise population.size.");
        }
        return drawn;
    }

    /** These ties are kept, and so are the reports, true and false, that come of them. Only now is their number known. */
    private void requireRoom(String name, int[] wanted, Violations dials) {
        double reports = 0;
        for (int k = 0; k < wanted.length; k++) {
            Cell cell = cells.get(people.cell(population.living() + k, cells));
            reports += wanted[k] * Math.max(1, dials.tau(cell) / dials.eta(cell));
        }
        if (reports > Math.min(MOST_REPORTS, Runtime.getRuntime().maxMemory() / BYTES_PER_REPORT)) {
            throw InputException.atKey(
                    "networks." + name,
                    "its ties to the dead would give " + Numbers.count(reports)
                            + " reports, more than memory holds. Lower population.size, mean_degree, the period or violations.degree_ratio, or raise violations.precision.");
        }
    }

    private boolean matters(int dead) {
        return population.diedInPeriod(dead) || field.telescoping() != null;
    }

    /** Each dead person's number of ties to the frame. */
    private int[] wanted(ByCell dial) {
        int first = population.living();
        int[] wanted = new int[population.housed() - first];
        double[] usual = cellMeans(tally::toFrame);
        double[] usualFrailty = field.frailtyDegree() == 0 ? null : cellMeans(this::frailtyEffect);
        Groups lots = Groups.of(
                wanted.length,
                2 * cells.size(),
                k -> matters(first + k)
                        ? 2 * people.cell(first + k, cells) + (population.diedInPeriod(first + k) ? 0 : 1)
                        : -1);
        for (int lot = 0; lot < lots.count(); lot++) {
            int cell = lot / 2;
            int[] members = lots.members(lot);
            double[] sociability = Arrays.stream(members)
                    .mapToDouble(k -> wiring.sociability(first + k))
                    .toArray();
            double mean = Arrays.stream(sociability).average().orElse(0);
            // The fractions are carried from one person to the next, so that the cell's total is exact.
            double carried = 0.5;
            for (int i = 0; i < members.length; i++) {
                int dead = first + members[i];
                carried += usual[cell]
                        * dial.at(cells.get(cell))
                        * (mean > 0 ? sociability[i] / mean : 1)
                        * retained(dead)
                        * (usualFrailty == null ? 1 : frailtyEffect(dead) / usualFrailty[cell]);
                wanted[members[i]] = (int) carried;
                carried -= (int) carried;
            }
        }
        return wanted;
    }

    /** Over each cell's frame members; failing those, over its living people; failing those, over everybody. */
    private double[] cellMeans(IntToDoubleFunction value) {
        double[][] sums = new double[2][cells.size()];
        double[][] counts = new double[2][cells.size()];
        for (int p = 0; p < population.living(); p++) {
            int side = tally.frame().includes(p) ? 0 : 1;
            int cell = people.cell(p, cells);
            sums[side][cell] += value.applyAsDouble(p);
            counts[side][cell]++;
        }
        double overall = Arrays.stream(sums).flatMapToDouble(Arrays::stream).sum() / population.living();
        return IntStream.range(0, cells.size())
                .mapToDouble(c -> counts[0][c] > 0
                        ? sums[0][c] / counts[0][c]
                        : counts[1][c] > 0 ? sums[1][c] / counts[1][c] : overall)
                .toArray();
    }

    private double frailtyEffect(int person) {
        return StrictMath.exp(field.frailtyDegree() * people.frailty()[person]);
    }

    /** The share of their ties that outlast an illness, and that meet the need for recent contact as often as a living person's. */
    private double retained(int dead) {
        double share = 1;
        Mechanisms.Withdrawal illness = field.illnessWithdrawal();
        if (illness != null
                && seed.at("illness").uniform(dead)
                        < illness.share().at(Sex.of(people.sex()[dead]), people.age(dead))) {
            share = 1 - illness.tiesLost();
        }
        Mechanisms.Contact contact = field.recentContact();
        if (contact == null) {
            return share;
        }
        double window = contact.withinMonths() / 12.0;
        double lived = Math.max(0, window + (people.death()[dead] + 0.5) / Days.YEAR);
        return share * StrictMath.expm1(-contact.perYear() * lived) / StrictMath.expm1(-contact.perYear() * window);
    }

    /** Draws acquaintances until the wanted number are on the frame. */
    private int[] find(int dead, int wanted) {
        if (wanted == 0) {
            return new int[0];
        }
        IntSupplier supply = wiring.acquaintances(dead, seed.at(dead).stream());
        Set<Integer> seen = new HashSet<>(4 * wanted);
        Ints found = new Ints();
        long tries = 30L
                        * Math.min(wanted, tally.frame().size())
                        * population.living()
                        / tally.frame().size()
                + 100;
        int onFrame = 0;
        for (; onFrame < wanted && tries > 0; tries--) {
            int person = supply.getAsInt();
            if (person == Wiring.NOBODY || !seen.add(person)) {
                continue;
            }
            found.add(person);
            if (tally.frame().includes(person)) {
                onFrame++;
            }
        }
        unplaced.addAndGet(wanted - onFrame);
        return found.toArray();
    }
}
