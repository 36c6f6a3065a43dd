package org.netmort.instrument.network;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.netmort.core.Faults;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Cell;
import org.netmort.demography.Days;
import org.netmort.demography.Sex;
import org.netmort.instrument.SimulationCost;
import org.netmort.instrument.SimulationSpec;
import org.netmort.world.Period;
import org.netmort.world.network.DeadTies;
import org.netmort.world.network.GraphFile;
import org.netmort.world.network.KnownPopulations;
import org.netmort.world.network.KnownSpec;
import org.netmort.world.network.NetworkSpec;
import org.netmort.world.network.TieDistanceShares;
import org.netmort.world.population.ExpectedPopulation;
import org.netmort.world.population.PopulationSpec;

/** What the rates alone say of the networks of mutual ties: whether they can be drawn, and what that will cost. */
record ExpectedTieCensus(SimulationSpec spec, ExpectedPopulation outlook, Faults faults) {
    private static final long MOST_COUNTS = 2_000_000_000;
    /** Twice what {@link DeadTies} allows, so that this estimate refuses before its exact count does. */
    private static final double BYTES_PER_REPORT = 80;

    void check() {
        spec.networks(NetworkSpec.Model::hasTies)
                .forEach((name, network) -> faults.check(() -> checkDegree(name, network)));
        if (spec.has(NetworkSpec.Model::hasTies)) {
            checkKnownPopulations();
        }
        // The dial counts each person's ties to each cell, in one array.
        if (tiltedCells() * (long) spec.population().size() > MOST_COUNTS) {
            faults.add(
                    "violations.probe_degree_ratio",
                    "this counts everybody's ties to every cell, and can hold two billion counts. Vary the dials at fewer ages, or use a smaller population.size.");
        }
    }

    private int tiltedCells() {
        return spec.violations().probeDegreeRatio().is(1)
                ? 0
                : spec.violations().cells().size();
    }

    private void checkDegree(String name, NetworkSpec network) {
        if (network.model() == NetworkSpec.Model.MIXING) {
            TieDistanceShares.of(name, network, spec.population());
        } else if (network.file() == null) {
            TieDistanceShares.requireSparse(name, network, spec.population());
        }
    }

    private List<KnownSpec.Group> groups() {
        return KnownPopulations.scaled(
                spec.knownPopulations(), spec.population().size());
    }

    private void checkKnownPopulations() {
        boolean anyone = spec.knownPopulations().drawnFrom() != KnownSpec.Source.FRAME;
        for (KnownSpec.Group group : groups()) {
            AgeRange ages = AgeRange.of(group.ageFrom(), group.ageTo());
            double candidates =
                    outlook.living((sex, age) -> ages.contains(age) && (group.sex() == null || group.sex() == sex)
                            ? anyone ? 1 : spec.onFrame(sex, age)
                            : 0);
            // The margin is for chance, and for an age structure that crises have changed.
            if (group.size() > 1.05 * candidates + 5 * Math.sqrt(candidates) + 5) {
                faults.check(() -> KnownPopulations.requireRoom(group, Math.round(candidates)));
            }
        }
    }

    SimulationCost cost(String name, NetworkSpec network) {
        int size = spec.population().size();
        double degree = network.meanDegreeOrDefault();
        Path file = network.file();
        if (file != null) {
            GraphFile graph = GraphFile.read(name, network, size);
            degree = 2.0 * graph.ties() / graph.nodes();
        }
        double ties = degree * size / 2;
        double reports = reportsPerTie() * degree;
        faults.check(() -> DeadTies.requireRoom(name, reports, Long.MAX_VALUE));
        PerTie each = PerTie.of(network.model());
        double reportBytes = BYTES_PER_REPORT * reports;
        double bytes = (50.0 + 4 * tiltedCells()) * size
                + (4 * groups().size() + 70) * outlook.living(spec::onFrame)
                + reportBytes
                + each.bytes * ties;
        String key = "networks." + name;
        return reportBytes > bytes / 2
                ? new SimulationCost(ties, bytes, each.seconds * ties, key, reportBytes)
                : new SimulationCost(ties, bytes, each.seconds * ties, key + ".model", each.bytes > 0 ? bytes : 0);
    }

    private record PerTie(double bytes, double seconds) {
        static PerTie of(NetworkSpec.Model model) {
            return switch (model) {
                case REGULAR -> new PerTie(130, 1.5e-6);
                case SMALL_WORLD -> new PerTie(60, 0.3e-6);
                case PREFERENTIAL_ATTACHMENT -> new PerTie(40, 0.6e-6);
                default -> new PerTie(0, 40e-9);
            };
        }
    }

    /** The reports, true and false, that come of the dead if the living have one tie each. */
    private double reportsPerTie() {
        Period period = spec.period();
        ToDoubleBiFunction<Sex, Integer> reports =
                (sex, age) -> spec.violations().reportsPerTie(new Cell(sex, new AgeRange(age, age + 1)));
        int first = period.start() - (spec.mechanisms().misdatesTies() ? 2 * Days.YEAR : 0);
        double total = outlook.deaths(reports) * -first / Days.YEAR;
        for (PopulationSpec.Crisis crisis : spec.population().crises()) {
            int days = Math.min(0, period.day(crisis.lastDay()) + 1) - Math.max(first, period.day(crisis.firstDay()));
            AgeRange ages = AgeRange.of(crisis.ageFrom(), crisis.ageTo());
            total += outlook.deaths((sex, age) -> ages.contains(age) ? reports.applyAsDouble(sex, age) : 0)
                    * (crisis.multiplier() - 1)
                    * spec.share(crisis.places())
                    * Math.max(0, days)
                    / Days.YEAR;
        }
        return total;
    }
}
