package org.netmort.study.testbed;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.netmort.core.Faults;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.sampling.SurveySpec;
import org.netmort.spi.Plugins;
import org.netmort.study.Catalogue;
import org.netmort.study.scenario.Scenario;
import org.netmort.survey.Dataset;
import org.netmort.survey.estimation.Estimation;
import org.netmort.world.network.DeadTies;
import org.netmort.world.network.GraphFile;
import org.netmort.world.network.KnownPopulations;
import org.netmort.world.network.NetworkSpec;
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
    /** Twice what {@link DeadTies} allows, so that this estimate refuses before its exact count does. */
    private static final double BYTES_PER_REPORT = 80;

    private static final String SIZE = "population.size";
    private static final double BASE_BYTES = 60e6;
    private static final double BYTES_PER_PERSON = 75;
    private static final double SECONDS_PER_PERSON = 0.8e-6;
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
            List<Dataset> forms = BlankForms.of(scenario);
            estimation.check(forms);
            if (!scenario.observed().isEmpty()) {
                Feasibility.checkObserved(scenario, estimation.points(forms));
            }
        });
        return faults.attempt(() -> of(scenario, new ExpectedPopulation(scenario.population()), faults));
    }

    /** The time to simulate the people alone. */
    public double populationSeconds() {
        return SECONDS_PER_PERSON * people;
    }

    private static Workload of(Scenario scenario, ExpectedPopulation outlook, Faults faults) {
        Feasibility rates = new Feasibility(scenario, outlook, faults);
        List<Path> files = new ArrayList<>();
        if (Files.isRegularFile(scenario.population().demography())) {
            files.add(scenario.population().demography());
        }
        double ties = 0;
        double bytes = BASE_BYTES + BYTES_PER_PERSON * outlook.everBorn();
        double seconds = SECONDS_PER_PERSON * outlook.everBorn();
        String memoryKey = SIZE;
        for (Map.Entry<String, NetworkSpec> network : scenario.networks().entrySet()) {
            Cost cost = Cost.of(network.getKey(), network.getValue(), scenario, rates, faults);
            if (BYTES_PER_REPORT * cost.reports > Math.max(bytes, cost.bytes / 2)) {
                memoryKey = "networks." + network.getKey();
            } else if (cost.bytes > bytes
                    && network.getValue().model().hasTies()
                    && network.getValue().file() == null
                    && network.getValue().model() != NetworkSpec.Model.MIXING) {
                memoryKey = "networks." + network.getKey() + ".model";
            }
            ties += cost.ties;
            bytes += cost.bytes;
            seconds += cost.seconds;
            Optional.ofNullable(network.getValue().file()).ifPresent(files::add);
        }
        return new Workload(
                outlook.everBorn(),
                (long) ties,
                (long) bytes,
                seconds + scenario.replicates() * surveySeconds(scenario),
                seconds,
                List.copyOf(files),
                memoryKey,
                rates.isNearLimit());
    }

    private record Cost(double ties, double reports, double bytes, double seconds) {
        static Cost of(String name, NetworkSpec spec, Scenario scenario, Feasibility rates, Faults faults) {
            double frame = rates.frame;
            double size = scenario.population().size();
            if (!spec.model().hasTies()) {
                return new Cost(0, 0, 50 * size + 150 * frame, 4e-6 * frame);
            }
            double degree = spec.meanDegreeOrDefault();
            Path file = spec.file();
            if (file != null) {
                GraphFile graph =
                        GraphFile.read(name, file, scenario.population().size());
                degree = 2.0 * graph.ties() / graph.nodes();
            }
            double ties = degree * size / 2;
            double groups = KnownPopulations.scaled(
                            scenario.knownPopulations(), scenario.population().size())
                    .size();
            double perPerson = scenario.violations().probeDegreeRatio().is(1)
                    ? 50
                    : 50 + 4 * scenario.worldCells().size();
            double reports = rates.reportsPerTie() * degree;
            faults.check(() -> DeadTies.requireRoom(name, reports, Long.MAX_VALUE));
            double kept = perPerson * size + (4 * groups + 70) * frame + BYTES_PER_REPORT * reports;
            return switch (spec.model()) {
                case REGULAR -> new Cost(ties, reports, kept + 130 * ties, 1.5e-6 * ties);
                case SMALL_WORLD -> new Cost(ties, reports, kept + 60 * ties, 0.3e-6 * ties);
                case PREFERENTIAL_ATTACHMENT -> new Cost(ties, reports, kept + 40 * ties, 0.6e-6 * ties);
                default -> new Cost(ties, reports, kept, 40e-9 * ties);
            };
        }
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
