package org.netmort.study.testbed;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netmort.core.Faults;
import org.netmort.instrument.Instrument;
import org.netmort.instrument.OwnSurvey;
import org.netmort.instrument.World;
import org.netmort.sampling.Sampler;
import org.netmort.sampling.SurveySpec;
import org.netmort.study.scenario.Scenario;

/**
 * The sample designs of one condition.
 *
 * @param main null if nothing is left to the main survey
 * @param own the surveys beside it, in the catalogue's order
 */
record Designs(@Nullable Sampler main, Map<Instrument, OwnSurvey> own) {
    static Designs of(Scenario scenario, World world) {
        SurveySpec spec = scenario.survey();
        Faults faults = new Faults();
        Sampler main = faults.<Sampler>attempt(() -> scenario.hasMainSurvey()
                        ? spec.sampling().sampler(spec, world.population, world.main.frame(), world.main::interviewDays)
                        : null)
                .orElse(null);
        boolean refused = !faults.isEmpty();
        Map<Instrument, OwnSurvey> own = new LinkedHashMap<>();
        for (Instrument instrument : scenario.instruments()) {
            // One with no sample of its own follows the main one, and so falls with it.
            if (!instrument.inMainSurvey(world.spec)
                    && (!refused || instrument.ownSample(world.spec).isPresent())) {
                faults.check(() -> own.put(instrument, instrument.ownSurvey(world, main)));
            }
        }
        faults.throwIfAny();
        return new Designs(main, own);
    }
}
