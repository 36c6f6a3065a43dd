package org.netmort.study.testbed;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.netmort.core.Faults;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.instrument.Instrument;
import org.netmort.instrument.SimulationCost;
import org.netmort.sampling.SurveySpec;
import org.netmort.spi.Plugins;
import org.netmort.study.Catalogue;
import org.netmort.study.scenario.Scenario;
import org.netmort.survey.Dataset;
import org.netmort.survey.estimation.Estimation;
import org.netmort.world.network.DeadTies;
import org.netmort.world.population.ExpectedPopulation;

/**
 * What a condition will cost, worked out without simulating it. The costs are rough measurements on one ordinary core.
 *
 * @param people everyone simulated, living or dead
 * @param buildSeconds the part of the time that comes before the first survey
 * @param memoryKey the setting that takes the most memory
 * @param nearLimit whether only the population itself can tell that a sample fits it
 */
public record Workload(
        long people,
        long ties,
        long bytes,
        double coreSeconds,
        double buildSeconds,
        List<Path> inputFiles,
        String memoryKey,
        boolean nearLimit) {
    private static final String SIZE = "population.size";
    private static final double BASE_BYTES = 60e6;
    private static final double BYTES_PER_PERSON = 75;
    private static final double SECONDS_PER_PERSON = 0.8e-6;
    /** A flight holds four copies of the people at once, where a settled population holds two. */
    private static final double FLIGHT_COST = 2.5;

    private static final double SECONDS_PER_TOTAL = 4e-9;

    /** Also makes every check that needs no simulation. */
    public static Workload of(Scenario scenario, Plugins plugins) {
        Faults faults = new Faults();
        Optional<Workload> workload = of(scenario, plugins, faults);
        faults.throwIfAny();
        return workload.orElseThrow();
    }

    /** The same, noting the faults. Empty if they leave the cost unknown. */
    public static Optional<Workload> of(Scenario scenario, Plugins plugins, Faults faults) {
        faults.check(() -> {
            Estimation estimation = Catalogue.estimation(scenario.methods(), plugins);
            List<Dataset> forms = Surveys.blank(scenario);
            estimation.check(forms);
            if (!scenario.observed().isEmpty()) {
                Feasibility.checkObserved(scenario, estimation.points(forms));
            }
        });
        faults.check(() -> Feasibility.checkCosts(scenario));
        return faults.attempt(
                () -> of(scenario, new ExpectedPopulation(scenario.population(), scenario.period()), faults));
    }

    /** The time to simulate the people alone. */
    public double populationSeconds() {
        return SECONDS_PER_PERSON * people;
    }

    private static Workload of(Scenario scenario, ExpectedPopulation outlook, Faults faults) {
        boolean nearLimit = Feasibility.checkSamples(scenario, outlook, faults);
        double ties = 0;
        double effort = outlook.everBorn() * (scenario.population().displacement() == null ? 1 : FLIGHT_COST);
        double bytes = BASE_BYTES + BYTES_PER_PERSON * effort;
        double seconds = SECONDS_PER_PERSON * effort;
        String memoryKey = SIZE;
        for (Instrument instrument : scenario.instruments()) {
            for (SimulationCost cost : instrument.costs(scenario.simulation(), outlook, faults)) {
                memoryKey = cost.keyBytes() > bytes ? cost.key() : memoryKey;
                ties += cost.ties();
                bytes += cost.bytes();
                seconds += cost.seconds();
            }
        }
        List<Path> files = Stream.concat(
                        Stream.of(scenario.population().demography()).filter(Files::isRegularFile),
                        scenario.networks().values().stream().flatMap(network -> Stream.ofNullable(network.file())))
                .toList();
        return new Workload(
                outlook.everBorn(),
                (long) ties,
                (long) bytes,
                seconds + scenario.replicates() * surveySeconds(scenario),
                seconds,
                files,
                memoryKey,
                nearLimit);
    }

    /** Drawing one survey and estimating from it. */
    public static double surveySeconds(Scenario scenario) {
        SurveySpec survey = scenario.survey();
        double units = survey.sampling().resampledUnits(survey);
        double perResample = units
                * SECONDS_PER_TOTAL
                * (scenario.networks().size() + scenario.weighting().size() - 1);
        return 0.2e-6 * survey.respondents() * scenario.networks().size()
                + scenario.methods().bootstrap() * perResample;
    }

    /** Refuses a condition that this machine cannot hold. */
    public void requireMemory() {
        long most = Runtime.getRuntime().maxMemory();
        if (bytes <= most) {
            return;
        }
        throw InputException.atKey(
                memoryKey,
                "this needs about " + Numbers.significant(bytes / 1e9, 2) + " GB of memory, and Java may use "
                        + Numbers.significant(most / 1e9, 2) + " GB. "
                        + (memoryKey.equals(SIZE)
                                ? "Use a smaller population, or a machine with more memory."
                                : memoryKey.endsWith(".model")
                                        ? "Graph models hold every tie. Lower population.size or mean_degree, or use the mixing model, which holds none."
                                        : "Most is for the dead's ties and reports. " + DeadTies.FEWER_REPORTS));
    }
}
