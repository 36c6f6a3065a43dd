package org.netmort.study.testbed;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.netmort.core.compute.Seed;
import org.netmort.core.compute.Workers;
import org.netmort.spi.Plugins;
import org.netmort.study.scenario.Scenario;
import org.netmort.survey.Dataset;

/** Builds conditions one at a time, keeping the stages that one shares with the one before. */
public final class Simulator {
    private final Workers workers;
    private final Plugins plugins;
    private final Consumer<String> stage;
    private final StageCache<WorldStages> stages = new StageCache<>();

    /** The consumer is told the name of each long stage as it starts. */
    public Simulator(Workers workers, Plugins plugins, Consumer<String> stage) {
        this.workers = workers;
        this.plugins = plugins;
        this.stage = stage;
    }

    /** Conditions with equal keys share a population. */
    public static Object populationKey(Scenario scenario) {
        return List.of(scenario.seed(), scenario.population(), scenario.period());
    }

    public Testbed build(Scenario scenario) {
        World world = world(scenario);
        // Designs first: an impossible one is then refused before any tie is drawn.
        Designs designs = new Designs(world);
        Surveys surveys = new Surveys(world, designs);
        stage.accept("census");
        return new SimulatedTestbed(world, surveys, plugins, workers);
    }

    /** Refuses a sample that the population cannot give. */
    public void checkDesigns(Scenario scenario) {
        new Designs(world(scenario));
    }

    /** Draws surveys from a seed, on any thread. It takes no census, and so is quick to make for each of many sample sizes. */
    public Function<Seed, List<Dataset>> surveys(Scenario scenario) {
        World world = world(scenario);
        return new Surveys(world, new Designs(world))::draw;
    }

    private World world(Scenario scenario) {
        return new World(
                scenario,
                stages.get("", List.of(populationKey(scenario)), () -> new WorldStages(scenario, workers, stage)));
    }
}
