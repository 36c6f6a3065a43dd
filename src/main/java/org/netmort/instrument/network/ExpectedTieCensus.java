package org.netmort.instrument.network;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.netmort.core.Faults;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Cell;
import org.netmort.demography.Days;
import org.netmort.demography.Sex;
import org.netmort.instrument.SimulationCost;
import org.netmort.instrument.SimulationSpec;
import org.netmort.instrument.UnitCost;
import org.netmort.world.Period;
import org.netmort.world.Violations;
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
        ExpectedPopulation.Counted eligible = outlook.among(anyone ? (sex, age) -> 1 : spec::onFrame);
        for (KnownSpec.Group group : groups()) {
            double candidates = eligible.count(group.sex(), AgeRange.of(group.ageFrom(), group.ageTo()));
            // The margin is for chance, and for an age structure that crises have changed.
            if (group.size() > 1.05 * candidates + 5 * Math.sqrt(candidates) + 5) {
                faults.check(() -> KnownPopulations.requireRoom(group, Math.round(candidates)));
            }
        }
    }

    /** Each stage is kept while the inputs that {@link org.netmort.instrument.World#tied} gives it are unchanged. */
    List<SimulationCost> costs(String name, NetworkSpec network, double frame) {
        int size = spec.population().size();
        GraphFile file = network.file() == null ? null : GraphFile.read(name, network, size);
        double degree = file == null ? network.meanDegreeOrDefault() : 2.0 * file.ties() / file.nodes();
        double ties = degree * size / 2;
        double reports = reportsPerTie() * degree;
        faults.check(() -> DeadTies.requireRoom(name, reports, Long.MAX_VALUE));

        Violations dials = spec.violations();
        List<?> wiring = List.of(name, network, spec.mechanisms().frailtyDegree());
        List<?> tally =
                List.of(wiring, spec.frame(), dials.frameCoverage(), spec.knownPopulations(), dials.probeDegreeRatio());
        List<?> answers = List.of(tally, dials, spec.mechanisms());
        List<SimulationCost> costs = new ArrayList<>();
        for (SimulationCost cost : making(network.model(), file == null ? ties : file.ties(), degree)) {
            costs.add(cost.dueTo("networks." + name + ".model").keptWhile(wiring));
        }
        UnitCost streaming = network.model() == NetworkSpec.Model.MIXING ? UnitCost.MIXING_TIE : UnitCost.GRAPH_TIE;
        costs.add(streaming.times(ties).keptWhile(tally));
        if (tiltedCells() > 0) {
            costs.add(UnitCost.TILTED_COUNT.times((double) tiltedCells() * size).keptWhile(tally));
        }
        costs.add(UnitCost.NODE.times(size).keptWhile(wiring));
        costs.add(UnitCost.KNOWN_COUNT.times(frame * groups().size()).keptWhile(answers));
        costs.add(UnitCost.DEATH_REPORT.times(reports).dueTo("networks." + name).keptWhile(answers));
        costs.add(UnitCost.FACTORS.times(frame));
        return costs;
    }

    /** What it takes to make a graph that is held in memory. */
    private static List<SimulationCost> making(NetworkSpec.Model model, double ties, double degree) {
        SimulationCost looking = UnitCost.TIE_LOOKED_AT.times(ties * degree);
        return switch (model) {
            case SMALL_WORLD -> List.of(UnitCost.SMALL_WORLD_TIE.times(ties), looking);
            case PREFERENTIAL_ATTACHMENT -> List.of(UnitCost.PREFERENTIAL_TIE.times(ties), looking);
            case REGULAR -> List.of(UnitCost.REGULAR_TIE.times(ties));
            case FILE -> List.of(UnitCost.FILE_TIE.times(ties));
            default -> List.of();
        };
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
