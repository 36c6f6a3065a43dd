package org.netmort.bench.loops;

import java.util.Objects;
import org.netmort.demography.ByCell;
import org.netmort.study.scenario.Scenario;
import org.netmort.world.network.KnownPopulations;
import org.netmort.world.network.TieCounts;
import org.netmort.world.network.TieModel;
import org.netmort.world.population.Frame;
import org.netmort.world.population.Population;

/** Rwanda's people and known populations, ready for a mixing network to be drawn on them. */
public final class MealNetwork {
    private static final String NAME = "meal";

    private final Scenario scenario;
    private final Population population;
    private final Frame frame;
    private final KnownPopulations known;

    public MealNetwork(int people, int degree) {
        scenario = Fixtures.meal(people, degree);
        population = Fixtures.population(scenario);
        frame = Fixtures.frame(scenario, population);
        known = KnownPopulations.draw(
                scenario.knownPopulations(),
                ByCell.of(1),
                scenario.worldCells(),
                wiring(),
                population,
                frame,
                Fixtures.ONE_THREAD);
    }

    public Population population() {
        return population;
    }

    Frame frame() {
        return frame;
    }

    TieModel wiring() {
        return TieModel.of(
                NAME,
                Objects.requireNonNull(scenario.networks().get(NAME)),
                population,
                scenario.mechanisms().frailtyDegree(),
                Fixtures.ONE_THREAD);
    }

    /** Builds the model, draws every tie and tallies it, on one thread. */
    public TieCounts draw() {
        return new TieCounts(wiring(), frame, known, Fixtures.ONE_THREAD);
    }
}
