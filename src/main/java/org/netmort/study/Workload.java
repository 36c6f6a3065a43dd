package org.netmort.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.netmort.estimation.Estimation;
import org.netmort.io.InputException;
import org.netmort.io.Numbers;
import org.netmort.network.GraphFile;
import org.netmort.network.KnownPopulations;
import org.netmort.population.Outlook;
import org.netmort.scenario.NetworkSpec;
import org.netmort.scenario.Scenario;
import org.netmort.scenario.SurveySpec;
import org.netmort.spi.Plugins;
import org.netmort.survey.Dataset;

/**
 * What a condition will cost, worked out without simulating it. The costs are rough measurements on one ordinary core.
 *
 * @param people everyone simulated, living or dead
 * @param memoryKey the setting that takes the most memory
 */
public record Workload(
        long people, long ties, long bytes, double coreSeconds, List<Path> inputFiles, String memoryKey) {
    private static final String SIZE = "population.size";
    private static final double BASE_BYTES = 60e6;
    private static final double BYTES_PER_PERSON = 75;
    private static final double SECONDS_PER_PERSON = 0.8e-6;
    private static final double SECONDS_PER_TOTAL = 4e-9;

    /** Also makes every check that needs no simulation. */
    public static Workload of(Scenario scenario, Plugins plugins) {
        Estimation estimation = new Estimation(scenario.methods(), plugins);
        List<Dataset> forms = BlankForms.of(scenario);
        estimation.check(forms);
        if (!scenario.observed().isEmpty()) {
            Feasibility.checkObserved(scenario, estimation.points(forms));
        }
        Outlook outlook = new Outlook(scenario.population());
        double frame = Feasibility.check(scenario, outlook);
        List<Path> files = new ArrayList<>();
        if (Files.isRegularFile(scenario.population().demography())) {
            files.add(scenario.population().demography());
        }
        double ties = 0;
        double bytes = BASE_BYTES + BYTES_PER_PERSON * outlook.everBorn();
        double seconds = SECONDS_PER_PERSON * outlook.everBorn() + scenario.replicates() * surveySeconds(scenario);
        String memoryKey = SIZE;
        for (Map.Entry<String, NetworkSpec> network : scenario.networks().entrySet()) {
            Cost cost = Cost.of(network.getKey(), network.getValue(), scenario, frame);
            if (cost.bytes > bytes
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
        return new Workload(outlook.everBorn(), (long) ties, (long) bytes, seconds, List.copyOf(files), memoryKey);
    }

    private record Cost(double ties, double bytes, double seconds) {
        static Cost of(String name, NetworkSpec spec, Scenario scenario, double frame) {
            double size = scenario.population().size();
            if (!spec.model().hasTies()) {
                return new Cost(0, 50 * size + 150 * frame, 4e-6 * frame);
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
            // About one person in a hundred dies in a year, and their ties are kept.
            double kept = perPerson * size
                    + (4 * groups + 70) * frame
                    + 0.01
                            * (scenario.period().years()
                                    + (scenario.mechanisms().misdatesTies() ? 2 : 0))
                            * size
                            * degree
                            * 50;
            return switch (spec.model()) {
                case REGULAR -> new Cost(ties, kept + 130 * ties, 1.5e-6 * ties);
                case SMALL_WORLD -> new Cost(ties, kept + 60 * ties, 0.3e-6 * ties);
                case PREFERENTIAL_ATTACHMENT -> new Cost(ties, kept + 40 * ties, 0.6e-6 * ties);
                default -> new Cost(ties, kept, 40e-9 * ties);
            };
        }
    }

    /** Drawing one survey and estimating from it. */
    public static double surveySeconds(Scenario scenario) {
        SurveySpec survey = scenario.survey();
        double units =
                switch (survey.design()) {
                    case CENSUS -> 0;
                    case TWO_STAGE -> survey.clusters();
                    default -> survey.respondents();
                };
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
                                : "Graph models hold every tie. Lower population.size or mean_degree, or use the mixing model, which holds none."));
    }
}
