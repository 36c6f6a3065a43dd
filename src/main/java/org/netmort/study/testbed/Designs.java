package org.netmort.study.testbed;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.Faults;
import org.netmort.instrument.Instrument;
import org.netmort.instrument.OwnSurvey;
import org.netmort.instrument.World;
import org.netmort.sampling.Clusters;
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
        return of(scenario, world, () -> sampler(scenario.survey(), world), Map.of());
    }

    /** The designs of a scenario that differs from this one's, {@code before}, only in the sizes of its samples. */
    Designs resized(Scenario before, Scenario scenario, World world) {
        SurveySpec spec = scenario.survey();
        Map<Instrument, OwnSurvey> kept = new LinkedHashMap<>(own);
        kept.keySet()
                .removeIf(instrument -> instrument.ownSample(world.spec).isEmpty()
                        || !instrument.ownSample(world.spec).equals(instrument.ownSample(before.simulation())));
        Supplier<Sampler> sampler = () -> spec.equals(before.survey())
                ? requireNonNull(main)
                : requireNonNull(main).resized(spec).orElseGet(() -> sampler(spec, world));
        return of(scenario, world, sampler, kept);
    }

    private static Sampler sampler(SurveySpec spec, World world) {
        return spec.sampling().sampler(spec, world.population, world.main.frame(), world.main::interviewDays);
    }

    /** The main frame's members in the households that are the reference sample, if there is one. */
    @Nullable
    Clusters reference() {
        return own.values().stream()
                .flatMap(survey -> Stream.ofNullable(survey.reference()))
                .findFirst()
                .orElse(null);
    }

    private static Designs of(
            Scenario scenario, World world, Supplier<Sampler> sampler, Map<Instrument, OwnSurvey> kept) {
        Faults faults = new Faults();
        Sampler main = faults.<Sampler>attempt(() -> scenario.hasMainSurvey() ? sampler.get() : null)
                .orElse(null);
        boolean refused = !faults.isEmpty();
        Map<Instrument, OwnSurvey> own = new LinkedHashMap<>();
        for (Instrument instrument : scenario.instruments()) {
            // One with no sample of its own follows the main one, and so falls with it.
            if (!instrument.inMainSurvey(world.spec)
                    && (!refused || instrument.ownSample(world.spec).isPresent())) {
                faults.check(() -> own.put(
                        instrument,
                        kept.containsKey(instrument) ? kept.get(instrument) : instrument.ownSurvey(world, main)));
            }
        }
        faults.throwIfAny();
        return new Designs(main, own);
    }
}
