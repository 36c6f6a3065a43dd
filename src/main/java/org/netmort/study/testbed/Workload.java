package org.netmort.study.testbed;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.netmort.core.Faults;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.instrument.Instrument;
import org.netmort.instrument.SimulationCost;
import org.netmort.instrument.SimulationSpec;
import org.netmort.instrument.UnitCost;
import org.netmort.spi.Plugins;
import org.netmort.study.Catalogue;
import org.netmort.study.scenario.Scenario;
import org.netmort.survey.Dataset;
import org.netmort.survey.estimation.Estimation;
import org.netmort.survey.estimation.RowRecipe;
import org.netmort.world.network.DeadTies;
import org.netmort.world.population.ExpectedPopulation;

/**
 * What a condition will cost, worked out without simulating it.
 *
 * @param people everyone simulated, living or dead
 * @param nearLimit whether only the population itself can tell that a sample fits it
 */
public record Workload(long people, List<SimulationCost> costs, List<Path> inputFiles, boolean nearLimit) {
    /** Also makes every check that needs no simulation. */
    public static Workload of(Scenario scenario, Plugins plugins) {
        Faults faults = new Faults();
        Optional<Workload> workload = of(scenario, plugins, new Outlooks(), faults);
        faults.throwIfAny();
        return workload.orElseThrow();
    }

    /** The same, noting the faults. Empty if they leave the cost unknown. */
    public static Optional<Workload> of(Scenario scenario, Plugins plugins, Outlooks outlooks, Faults faults) {
        List<RowRecipe> rows = new ArrayList<>();
        faults.check(() -> {
            Estimation estimation = Catalogue.estimation(scenario.methods(), plugins);
            List<Dataset> forms = Surveys.blank(scenario);
            estimation.check(forms).forEach(rows::addAll);
            if (!scenario.observed().isEmpty()) {
                Feasibility.checkObserved(scenario, estimation.points(forms));
            }
        });
        faults.check(() -> Feasibility.checkCosts(scenario));
        return faults.attempt(() -> of(scenario, rows, outlooks.of(scenario), faults));
    }

    /** Keeps the expected populations of recent conditions, since those of a sweep mostly share theirs. */
    public static final class Outlooks {
        private static final int MOST = 100;

        private final Map<Object, ExpectedPopulation> recent = new HashMap<>();

        private ExpectedPopulation of(Scenario scenario) {
            if (recent.size() > MOST) {
                recent.clear();
            }
            return recent.computeIfAbsent(
                    List.of(scenario.population(), scenario.period()),
                    key -> new ExpectedPopulation(scenario.population(), scenario.period()));
        }
    }

    private static Workload of(Scenario scenario, List<RowRecipe> rows, ExpectedPopulation outlook, Faults faults) {
        boolean nearLimit = Feasibility.checkSamples(scenario, outlook, faults);
        SimulationSpec spec = scenario.simulation();
        List<SimulationCost> costs = new ArrayList<>();
        costs.add(UnitCost.BIRTH.times((double) outlook.everBorn()).keptWhile(List.of()));
        if (scenario.population().displacement() != null) {
            costs.add(
                    UnitCost.BIRTH_IN_FLIGHT.times((double) outlook.everBorn()).keptWhile(List.of()));
        }
        for (Instrument instrument : scenario.instruments()) {
            costs.addAll(instrument.costs(spec, outlook, faults));
        }
        costs.addAll(new SurveyCosts(scenario, rows, outlook.living(spec::onFrame)).all());
        List<Path> files = Stream.concat(
                        Stream.of(scenario.population().demography()).filter(Files::isRegularFile),
                        scenario.networks().values().stream().flatMap(network -> Stream.ofNullable(network.file())))
                .toList();
        return new Workload(outlook.everBorn(), List.copyOf(costs), files, nearLimit);
    }

    /** The ties among the living, in all the networks. */
    public long ties() {
        return (long) sum(
                cost -> cost.unit() == UnitCost.MIXING_TIE || cost.unit() == UnitCost.GRAPH_TIE, SimulationCost::count);
    }

    /** The heap that it needs. */
    public long bytes() {
        return (long) (UnitCost.LAUNCH.times(1).bytes() + sum(cost -> true, SimulationCost::bytes));
    }

    /** The time on one core, if it reuses no other condition's work. */
    public double coreSeconds() {
        return coreSeconds(stage -> true);
    }

    /** The same for some of the stages. */
    public double coreSeconds(Predicate<UnitCost.Stage> stages) {
        return sum(cost -> stages.test(cost.unit().stage), cost -> cost.seconds(1));
    }

    /** The time to simulate the people alone. */
    public double populationSeconds() {
        return coreSeconds(UnitCost.Stage.PEOPLE::equals);
    }

    private double sum(Predicate<SimulationCost> which, ToDoubleFunction<SimulationCost> amount) {
        return costs.stream().filter(which).mapToDouble(amount).sum();
    }

    /** The setting that accounts for half of the memory, or else the population's size. */
    private String memoryKey() {
        return costs.stream()
                .map(SimulationCost::key)
                .filter(key -> sum(cost -> cost.key().equals(key), SimulationCost::bytes) > bytes() / 2.0)
                .findFirst()
                .orElse(SimulationCost.SIZE);
    }

    /** Refuses a condition that this machine cannot hold. */
    public void requireMemory() {
        long most = Runtime.getRuntime().maxMemory();
        long bytes = bytes();
        if (bytes <= most) {
            return;
        }
        String memoryKey = memoryKey();
        throw InputException.atKey(
                memoryKey,
                "this needs about " + Numbers.significant(bytes / 1e9, 2) + " GB of memory, and Java may use "
                        + Numbers.significant(most / 1e9, 2) + " GB. "
                        + (memoryKey.equals(SimulationCost.SIZE)
                                ? "Use a smaller population, or a machine with more memory."
                                : memoryKey.endsWith(".model")
                                        ? "Graph models hold every tie. Lower population.size or mean_degree, or use the mixing model, which holds none."
                                        : "Most is for the dead's ties and reports. " + DeadTies.FEWER_REPORTS));
    }
}
