package org.netmort.study.testbed;

import org.jspecify.annotations.Nullable;
import org.netmort.core.Faults;
import org.netmort.sampling.Clusters;
import org.netmort.sampling.Sampler;
import org.netmort.sampling.SurveySpec;
import org.netmort.world.population.Frame;
import org.netmort.world.population.Population;

/** The sample designs of one condition. A survey that is not fielded has none. */
final class Designs {
    final @Nullable Sampler main;
    final @Nullable Sampler siblings;
    final @Nullable Sampler households;
    /** The main frame's members in the household survey, who are the reference sample. */
    final @Nullable Clusters reference;

    Designs(World world) {
        SurveySpec spec = world.scenario.survey();
        Population population = world.population;
        Frame frame = world.main.frame();
        SurveySpec.SiblingSurvey women = spec.siblingSurvey();
        SurveySpec.HouseholdSurvey homes = spec.householdSurvey();
        Faults faults = new Faults();
        main = faults.<Sampler>attempt(() -> world.scenario.hasMainSurvey()
                        ? spec.sampling().sampler(spec, population, frame, () -> world.interviewDays(world.main))
                        : null)
                .orElse(null);
        siblings = faults.<Clusters>attempt(
                        () -> women == null ? null : women.request().twoStage(population, world.siblings.frame()))
                .orElse(null);
        reference = faults.<Clusters>attempt(
                        () -> homes == null ? null : homes.request().twoStage(population, frame))
                .orElse(null);
        faults.throwIfAny();
        if (reference != null) {
            households = reference.households();
        } else {
            households = main != null && world.scenario.hasRosters() ? main.households() : null;
        }
    }
}
