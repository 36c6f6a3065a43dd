package org.netmort.study.testbed;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.netmort.core.compute.Seed;
import org.netmort.instrument.World;
import org.netmort.study.scenario.Scenario;
import org.netmort.survey.Dataset;

/** A built condition whose samples can be given other sizes, with nobody interviewed again. */
public final class ResizableSurveys {
    private final Surveys surveys;
    private final Census census;
    private final Function<Scenario, World> worlds;

    ResizableSurveys(Surveys surveys, Census census, Function<Scenario, World> worlds) {
        this.surveys = surveys;
        this.census = census;
        this.worlds = worlds;
    }

    /** At the scenario's own sizes. */
    public Census census() {
        return census;
    }

    /**
     * Draws surveys from a seed, on any thread. Refuses a size that the population cannot give.
     *
     * @param resized differs from the scenario that was built only in the sizes of its samples
     * @param narrowing keeps those of the surveys, answers and weightings that are wanted; the rest are never drawn
     */
    public Function<Seed, List<Dataset>> at(Scenario resized, UnaryOperator<List<Dataset>> narrowing) {
        Surveys sized = new Surveys(surveys, resized, worlds.apply(resized));
        List<Dataset> wanted = narrowing.apply(sized.frames());
        return seed -> sized.draw(wanted, seed);
    }
}
