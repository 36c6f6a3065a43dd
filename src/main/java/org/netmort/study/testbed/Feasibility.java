package org.netmort.study.testbed;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netmort.core.Faults;
import org.netmort.core.InputException;
import org.netmort.demography.AgeRange;
import org.netmort.demography.RowKey;
import org.netmort.demography.TargetDefinition;
import org.netmort.instrument.Instrument;
import org.netmort.instrument.SimulationSpec;
import org.netmort.sampling.Capacity;
import org.netmort.study.Catalogue;
import org.netmort.study.scenario.Observation;
import org.netmort.study.scenario.PlanSpec;
import org.netmort.study.scenario.Scenario;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.estimation.Estimates;
import org.netmort.world.population.ExpectedPopulation;
import org.netmort.world.population.FrameSpec;
import org.netmort.world.population.Places;

/** The checks of a condition's samples and observations that need no simulation. */
final class Feasibility {
    private Feasibility() {}

    /** Notes the samples that no population with these settings could give. True if only the population can tell of one. */
    static boolean checkSamples(Scenario scenario, ExpectedPopulation outlook, Faults faults) {
        SimulationSpec spec = scenario.simulation();
        double frame = outlook.living(spec::onFrame);
        Places unreachable = spec.population().unreachable();
        double reachable = unreachable == null ? 1 : 1 - spec.share(unreachable);
        Capacity capacity = new Capacity(spec.population(), reachable, faults);
        if (scenario.hasMainSurvey()) {
            spec.survey().sampling().check(spec.survey(), frame, capacity);
        }
        for (Instrument instrument : scenario.instruments()) {
            double eligible = instrument
                    .ownFrame(spec)
                    .map(FrameSpec::eligibility)
                    .map(own -> outlook.living((sex, age) -> own.includes(sex.code(), age) ? 1 : 0))
                    .orElse(frame);
            instrument.ownSample(spec).ifPresent(sample -> capacity.require(sample, eligible));
        }
        // Only the flight itself can tell how many it leaves in each place.
        return capacity.isNearLimit() || spec.population().displacement() != null || frame * reachable < 100;
    }

    /** A misspelt survey would be priced as the main one. */
    static void checkCosts(Scenario scenario) {
        PlanSpec plan = scenario.plan();
        List<String> surveys = Catalogue.INSTRUMENTS.stream()
                .map(instrument -> instrument.surveyName(scenario.simulation()))
                .distinct()
                .toList();
        for (String name :
                plan == null ? Set.<String>of() : plan.costs().bySurvey().keySet()) {
            if (!surveys.contains(name)) {
                throw InputException.atKey(
                        "plan.costs.by_survey",
                        "there is no survey '" + name + "'. Choose from: " + String.join(", ", surveys) + ".");
            }
        }
    }

    /** Each observed rate must name exactly one of the crude rates that the surveys give. */
    static void checkObserved(Scenario scenario, Estimates blank) {
        List<RowKey> rates = blank.rows().stream()
                .map(Estimate::key)
                .filter(key -> key.quantity().equals(TargetDefinition.CDR)
                        && key.ages().equals(AgeRange.ALL)
                        && key.area() == null
                        && key.month() == null)
                .flatMap(key -> !scenario.instrumentOf(key).inMainSurvey(scenario.simulation())
                        ? Stream.of(key)
                        : scenario.weighting().stream()
                                .map(spec -> key.withWeighting(spec.weighting().label())))
                .toList();
        for (int i = 0; i < scenario.observed().size(); i++) {
            Observation seen = scenario.observed().get(i);
            long matches = rates.stream().filter(seen::matches).count();
            if (matches == 1) {
                continue;
            }
            throw InputException.atKey(
                    "observed." + (i + 1),
                    "this fits " + (matches == 0 ? "none" : matches) + " of the scenario's crude death rates. "
                            + (rates.isEmpty()
                                    ? "Add a kin, neighbours or household network, or a household survey."
                                    : "Give the estimator, network and weighting of one: "
                                            + rates.stream()
                                                    .map(key -> key.estimator() + ", " + key.network() + ", "
                                                            + key.weighting())
                                                    .collect(Collectors.joining("; "))
                                            + "."));
        }
    }
}
