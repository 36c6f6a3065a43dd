package org.netmort.instrument;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.netmort.core.config.Sections;
import org.netmort.demography.Sex;
import org.netmort.sampling.SurveySpec;
import org.netmort.world.Mechanisms;
import org.netmort.world.Period;
import org.netmort.world.Violations;
import org.netmort.world.network.KnownSpec;
import org.netmort.world.network.NetworkSpec;
import org.netmort.world.population.FrameSpec;
import org.netmort.world.population.Places;
import org.netmort.world.population.PopulationSpec;

/** The part of a scenario that people, ties and answers depend on. It has no key of the analysis, so none can change them. */
public record SimulationSpec(
        long seed,
        PopulationSpec population,
        Period period,
        FrameSpec frame,
        KnownSpec knownPopulations,
        Map<String, NetworkSpec> networks,
        Violations violations,
        Mechanisms mechanisms,
        SurveySpec survey,
        Sections instrumentKeys) {

    /** The values of one of the {@link Instrument#scenarioKeys}. */
    public <T> T keys(Class<T> section) {
        return instrumentKeys.get(section);
    }

    /** The networks of some models, in the scenario's order. */
    public Map<String, NetworkSpec> networks(Predicate<NetworkSpec.Model> models) {
        Map<String, NetworkSpec> chosen = new LinkedHashMap<>(networks);
        chosen.values().removeIf(network -> !models.test(network.model()));
        return chosen;
    }

    public boolean has(Predicate<NetworkSpec.Model> models) {
        return !networks(models).isEmpty();
    }

    /** The share of people of a sex and age who are on the main frame, where a team can go. */
    public double onFrame(Sex sex, int age) {
        return frame.eligibility().includes(sex.code(), age)
                ? violations.frameCoverage().at(sex, age)
                : 0;
    }

    /** The expected share of people who live in some places. */
    public double share(Places places) {
        double regions = places.regions().stream().distinct().count();
        return places.remotest() * (regions == 0 ? 1 : regions / population.regions());
    }
}
