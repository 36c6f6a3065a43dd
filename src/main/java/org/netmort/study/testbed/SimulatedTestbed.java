package org.netmort.study.testbed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.compute.Seed;
import org.netmort.core.compute.Workers;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Days;
import org.netmort.instrument.network.FactorCensus;
import org.netmort.instrument.network.NetworkAnswers;
import org.netmort.sampling.SurveySpec;
import org.netmort.spi.Plugins;
import org.netmort.study.Catalogue;
import org.netmort.study.scenario.Scenario;
import org.netmort.survey.Dataset;
import org.netmort.survey.estimation.Estimates;
import org.netmort.survey.estimation.Estimation;
import org.netmort.world.network.NetworkSpec;
import org.netmort.world.network.NetworkStatistics;
import org.netmort.world.population.Population;
import org.netmort.world.truth.Exposure;
import org.netmort.world.truth.Factors;

/** A built condition. Its census is taken once, and its surveys are drawn on demand. */
final class SimulatedTestbed implements Testbed {
    private final Surveys surveys;
    private final Estimation estimation;
    private final Seed seed;
    private final NetworkFiles files;
    private final Census census;
    /** Set when every replicate is the same census. */
    private final @Nullable Estimates unvarying;

    SimulatedTestbed(World world, Surveys surveys, Plugins plugins, Workers workers) {
        this.surveys = surveys;
        Scenario scenario = world.scenario;
        estimation = Catalogue.estimation(scenario.methods(), plugins);
        seed = world.population.seed().at("replicates");
        files = new NetworkFiles(world);
        SurveySpec spec = scenario.survey();
        boolean fixed = spec.sampling().invitesEverybody()
                && spec.responseRate().is(1)
                && spec.experiment().isEmpty()
                && spec.siblingSurvey() == null
                && spec.householdSurvey() == null;
        unvarying = fixed ? run(1) : null;
        List<Supplier<List<Factors>>> counts = factors(world, surveys.main);
        // Each is one long pass over everybody, so the factors are counted while the estimators take their censuses.
        Supplier<List<Factors>> counted = workers.alongside(
                () -> counts.stream().flatMap(count -> count.get().stream()).toList());
        Censuses censuses = new Censuses(scenario, surveys, plugins, workers, pilot -> estimate(-pilot));
        List<Factors> factors = counted.get();
        BiasAccounting aims = new BiasAccounting(world, censuses, factors);
        census = new Census(
                totals(world),
                statistics(world),
                factors,
                censuses.keys().stream().map(aims::of).toList());
    }

    /** For each network of ties, a count of its factors that any thread can make. */
    private static List<Supplier<List<Factors>>> factors(World world, @Nullable MainSurvey main) {
        List<Supplier<List<Factors>>> counts = new ArrayList<>();
        if (main == null) {
            return counts;
        }
        world.networks(NetworkSpec.Model::hasTies).forEach((name, spec) -> {
            TiedNetwork network = world.tied(name, spec);
            NetworkAnswers answers = world.answers(name, spec, world.main);
            counts.add(() -> {
                FactorCensus measured = new FactorCensus(
                        world.population,
                        world.analysed,
                        network.tally(),
                        network.deadTies(),
                        answers,
                        main.selectionErrors());
                return world.scenario.methods().cells().all().stream()
                        .map(cell -> measured.factors(name, cell, world.stages.exposure, main.believedFrameSize()))
                        .toList();
            });
        });
        return counts;
    }

    private static Census.Totals totals(World world) {
        Population population = world.population;
        Exposure truth = world.stages.exposure;
        return new Census.Totals(
                population.living(),
                world.main.frame().size(),
                truth.deaths(null, AgeRange.ALL),
                (int) IntStream.range(0, population.householdCount())
                        .filter(population::isOccupied)
                        .count(),
                population.geography().villages(),
                truth.rate(null, AgeRange.ALL) * Days.CDR_UNIT / Days.YEAR);
    }

    private static List<NetworkStatistics> statistics(World world) {
        return world.scenario.networks().entrySet().stream()
                .map(entry -> {
                    String name = entry.getKey();
                    NetworkSpec spec = entry.getValue();
                    if (spec.model().hasTies()) {
                        return world.tied(name, spec).statistics();
                    }
                    return NetworkStatistics.of(
                            name,
                            world.stages.circle(name, spec),
                            world.population,
                            (spec.model() == NetworkSpec.Model.SIBLINGS ? world.siblings : world.main).frame());
                })
                .toList();
    }

    @Override
    public Census census() {
        return census;
    }

    @Override
    public List<Dataset> draw(int replicate) {
        return surveys.draw(seed.at(replicate));
    }

    @Override
    public Estimates estimate(int replicate) {
        return unvarying != null ? unvarying : run(replicate);
    }

    private Estimates run(int replicate) {
        return estimation.run(draw(replicate), bootstrapSeed(replicate));
    }

    @Override
    public Seed bootstrapSeed(int replicate) {
        return seed.at(replicate).at("bootstrap");
    }

    @Override
    public void writeNetwork(Path folder) {
        files.write(folder);
    }
}
