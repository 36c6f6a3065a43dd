package org.netmort.study.testbed;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.compute.Seed;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Days;
import org.netmort.instrument.Instrument;
import org.netmort.instrument.World;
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
import org.netmort.world.truth.WindowLag;

/** A built condition. Its census is taken once, and its surveys are drawn on demand. */
final class SimulatedTestbed implements Testbed {
    private final Surveys surveys;
    private final Estimation estimation;
    private final Seed seed;
    private final NetworkFiles files;
    private final Census census;
    /** Set when every replicate is the same census. */
    private final @Nullable Estimates unvarying;

    SimulatedTestbed(Scenario scenario, World world, Surveys surveys, Plugins plugins) {
        this.surveys = surveys;
        estimation = Catalogue.estimation(scenario.methods(), plugins);
        seed = world.population.seed().at("replicates");
        files = new NetworkFiles(world);
        unvarying = surveys.isUnvarying() ? run(1) : null;
        List<Supplier<List<Factors>>> counts = Stream.ofNullable(surveys.main)
                .map(main -> main.analyst(scenario.methods().cells()))
                .flatMap(analyst -> scenario.instruments().stream()
                        .flatMap(instrument -> instrument.factors(world, analyst).stream()))
                .toList();
        // Each is one long pass over everybody, so the factors are counted while the estimators take their censuses.
        Supplier<List<Factors>> counted = world.workers.alongside(
                () -> counts.stream().flatMap(count -> count.get().stream()).toList());
        Censuses censuses =
                new Censuses(scenario.methods(), surveys, plugins, world.workers, pilot -> estimate(-pilot));
        List<Factors> factors = counted.get();
        BiasAccounting accounts = new BiasAccounting(scenario, new Truths(scenario, world), censuses, factors);
        census = new Census(
                totals(world),
                world.spec.networks().entrySet().stream()
                        .map(network -> statistics(world, network.getKey(), network.getValue()))
                        .toList(),
                factors,
                censuses.keys().stream().map(accounts::of).toList(),
                WindowLag.of(
                        world.population,
                        world.spec.networks().values().stream()
                                .filter(spec -> spec.model() == NetworkSpec.Model.SIBLINGS)
                                .mapToInt(NetworkSpec::windowMonthsOrDefault)));
    }

    private static Census.Totals totals(World world) {
        Population population = world.population;
        Exposure truth = world.exposure;
        return new Census.Totals(
                population.living(),
                world.main.frame().size(),
                truth.deaths(null, AgeRange.ALL),
                (int) IntStream.range(0, population.householdCount())
                        .filter(population::isOccupied)
                        .count(),
                population.geography().villages(),
                truth.rate(null, AgeRange.ALL) * Days.CDR_UNIT / Days.YEAR,
                (int) IntStream.range(0, population.living())
                        .filter(population::isDisplaced)
                        .count(),
                population.atHome().living() - population.living());
    }

    private static NetworkStatistics statistics(World world, String name, NetworkSpec network) {
        if (network.model().hasTies()) {
            return world.tied(name, network).statistics().get();
        }
        Instrument asker = Catalogue.INSTRUMENTS.stream()
                .filter(instrument -> instrument.asksAbout(network.model()))
                .findFirst()
                .orElseThrow();
        return NetworkStatistics.of(
                name,
                world.circle(name, network),
                world.population,
                world.fieldwork(asker).frame());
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
