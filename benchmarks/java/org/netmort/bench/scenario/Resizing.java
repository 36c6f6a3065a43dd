package org.netmort.bench.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.netmort.core.InputException;
import org.netmort.core.config.Settings;
import org.netmort.sampling.SampleRequest;
import org.netmort.spi.Plugins;
import org.netmort.study.scenario.Condition;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.study.testbed.Simulator;
import org.netmort.study.testbed.Workload;
import org.netmort.world.population.Geography;

/** Multiplies every sample of a condition. A census has no sample, so its population is multiplied. */
record Resizing(Condition written, Simulator simulator, Plugins plugins) {
    static Condition with(Condition condition, List<String> assignments) {
        Settings settings = condition.settings();
        for (String assignment : assignments) {
            settings = ScenarioFile.assign(settings, assignment);
        }
        return new Condition(
                condition.number(), condition.swept(), settings.bind(Scenario.class), settings, condition.profiled());
    }

    static boolean isCensus(Scenario scenario) {
        return scenario.survey().sampling().invitesEverybody();
    }

    /** With more clusters of the same size, or else larger ones. Refuses a size that the population cannot supply. */
    Condition times(double scale) {
        if (scale == 1) {
            return written;
        }
        try {
            return feasible(assignments(scale, true));
        } catch (InputException e) {
            return feasible(assignments(scale, false));
        }
    }

    private Condition feasible(List<String> assignments) {
        Condition resized = with(written, assignments);
        Workload.of(resized.scenario(), plugins).requireMemory();
        simulator.checkDesigns(resized.scenario());
        return resized;
    }

    private List<String> assignments(double scale, boolean clustersToo) {
        Scenario scenario = written.scenario();
        List<String> keys = new ArrayList<>();
        boolean census = isCensus(scenario);
        if (census) {
            keys.add("population.size="
                    + Math.round(scale * scenario.population().size()));
        }
        Stream<SampleRequest> own =
                scenario.instruments().stream().flatMap(asked -> asked.ownSample(scenario.simulation()).stream());
        Stream<SampleRequest> main =
                census ? Stream.of() : Stream.of(scenario.survey().request());
        for (SampleRequest sample : Stream.concat(main, own).toList()) {
            long units = Math.round(scale * sample.units());
            if (sample.countsVillages()) {
                // A list kept in every village cannot grow, and must not stop the other samples from growing.
                units = Math.min(units, (long) ((census ? scale : 1) * Geography.villages(scenario.population())));
            }
            keys.add(sample.unitsKey() + "=" + units);
            if (clustersToo && sample.clusters() > 0) {
                keys.add(sample.clustersKey() + "=" + Math.max(2, Math.round(scale * sample.clusters())));
            }
        }
        return keys;
    }
}
