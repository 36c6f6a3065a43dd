package org.netmort.study.testbed;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.netmort.core.compute.Seed;
import org.netmort.core.compute.Workers;
import org.netmort.instrument.StageCache;
import org.netmort.instrument.World;
import org.netmort.spi.Plugins;
import org.netmort.study.scenario.Scenario;
import org.netmort.survey.Dataset;

/** Builds conditions one at a time, keeping the stages that one shares with the one before. */
public final class Simulator {
    private final Workers workers;
    private final Plugins plugins;
    private final Consumer<String> stage;
    /** Holds the stages of the latest population. */
    private final StageCache populations = new StageCache();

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
        Surveys surveys = new Surveys(scenario, world);
        stage.accept("census");
        return new SimulatedTestbed(scenario, world, surveys, plugins);
    }

    /** Builds a condition to be sampled at many sizes, until the next is built. */
    public ResizableSurveys resizable(Scenario scenario) {
        World world = world(scenario);
        Surveys surveys = new Surveys(scenario, world);
        return new ResizableSurveys(
                surveys, new SimulatedTestbed(scenario, world, surveys, plugins).census(), this::world);
    }

    /** Refuses a sample that the population cannot give. */
    public void checkDesigns(Scenario scenario) {
        Designs.of(scenario, world(scenario));
    }

    /** Draws surveys from a seed, on any thread. It takes no census. */
    public Function<Seed, List<Dataset>> surveys(Scenario scenario) {
        return new Surveys(scenario, world(scenario))::draw;
    }

    private World world(Scenario scenario) {
        StageCache stages = populations.get(StageCache.class, "", List.of(populationKey(scenario)), StageCache::new);
        return new World(scenario.simulation(), stages, workers, stage);
    }
}
