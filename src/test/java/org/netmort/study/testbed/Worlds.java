package org.netmort.study.testbed;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.netmort.core.compute.Seed;
import org.netmort.core.compute.Workers;
import org.netmort.core.config.Settings;
import org.netmort.demography.ByCell;
import org.netmort.demography.TargetDefinition;
import org.netmort.spi.Plugins;
import org.netmort.study.scenario.Scenario;
import org.netmort.world.population.Frame;
import org.netmort.world.population.Population;
import org.netmort.world.truth.Factors;

/** Builds small worlds from scenarios written inline. */
public final class Worlds {
    public static final Workers WORKERS = new Workers(2);

    private Worlds() {}

    /** Each change is a dotted key and its value, as after --set. */
    public static Scenario scenario(String yaml, String... changes) {
        Settings settings = Settings.parse(yaml, "test", Path.of(""));
        for (String change : changes) {
            settings = settings.override(change);
        }
        return settings.bind(Scenario.class);
    }

    public static Population population(String yaml, String... changes) {
        Scenario scenario = scenario(yaml, changes);
        return Population.simulate(scenario.population(), scenario.period(), new Seed(scenario.seed()), WORKERS);
    }

    public static Frame adults(Population population) {
        Scenario usual = scenario("{}");
        return Frame.of(
                population, new Frame.Rule(usual.frame().eligibility(), ByCell.of(1), usual.worldCells(), true));
    }

    public static Simulator simulator() {
        return new Simulator(WORKERS, Plugins.none(), stage -> {});
    }

    public static Testbed testbed(String yaml, String... changes) {
        Scenario scenario = scenario(yaml, changes);
        Workload.of(scenario, Plugins.none());
        return simulator().build(scenario);
    }

    /** The rows of one estimator and quantity. */
    public static List<Target> targets(Census census, String estimator, TargetDefinition quantity) {
        List<Target> rows = census.targets().stream()
                .filter(row ->
                        row.key().estimator().equals(estimator) && row.key().quantity() == quantity)
                .toList();
        assertThat(rows).isNotEmpty();
        return rows;
    }

    public static double mean(Census census, ToDoubleFunction<Factors> factor) {
        return census.factors().stream().mapToDouble(factor).average().orElseThrow();
    }
}
