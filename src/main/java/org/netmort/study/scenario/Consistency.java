package org.netmort.study.scenario;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.netmort.core.Faults;
import org.netmort.core.InputException;
import org.netmort.core.config.Defaults;
import org.netmort.demography.RowKey;
import org.netmort.instrument.Instrument;
import org.netmort.instrument.SimulationSpec;
import org.netmort.sampling.SurveySpec;
import org.netmort.sampling.WeightingSpec;
import org.netmort.study.Catalogue;
import org.netmort.survey.Weighting;
import org.netmort.world.network.NetworkSpec;

/** Refuses settings that are sound alone but not together, above all those that would silently do nothing. */
final class Consistency {
    private static final String MAIN_SURVEY = "a network that the main survey asks about";

    private static final String FLIGHT = "a flight (population.displacement)";

    private Consistency() {}

    static void check(SimulationSpec spec, List<WeightingSpec> weightings) {
        if (spec.networks().isEmpty() && !any(instrument -> instrument.isAsked(spec))) {
            throw InputException.atKey(
                    "networks", "there is nothing to ask about. Add a network, such as {meal: {model: mixing}}.");
        }
        Faults faults = new Faults();
        faults.check(() -> {
            spec.networks().keySet().forEach(Consistency::checkName);
            Catalogue.INSTRUMENTS.forEach(instrument -> instrument.check(spec));
        });
        faults.check(() -> checkMainSurvey(spec, weightings));
        faults.check(() -> checkWeightings(spec, weightings));
        faults.check(() -> checkEffects(Catalogue.INSTRUMENTS.stream()
                .flatMap(instrument -> instrument.effects(spec).stream())
                .toList()));
        faults.check(() -> checkFlight(spec));
        faults.check(() -> spec.population().checkDates(spec.period()));
        faults.throwIfAny();
    }

    private static boolean any(Predicate<Instrument> test) {
        return Catalogue.INSTRUMENTS.stream().anyMatch(test);
    }

    private static void checkName(String name) {
        if (!name.matches("\\p{L}[\\p{L}\\p{N}_ -]{0,39}") || name.contains(RowKey.MINUS)) {
            throw InputException.atKey(
                    "networks", "'" + name + "' cannot name a network. Use up to 40 letters, digits, - and _.");
        }
    }

    private static void checkMainSurvey(SimulationSpec spec, List<WeightingSpec> weightings) {
        boolean fielded = any(instrument -> instrument.inMainSurvey(spec));
        checkEffects(List.of(Instrument.Effect.ofDials(
                fielded, MAIN_SURVEY, spec, "frame_coverage", "frame_size_ratio", "weight_error")));
        if (!fielded && weightings.stream().anyMatch(each -> each.weighting().method() != Weighting.Method.DESIGN)) {
            throw idle("weighting", MAIN_SURVEY);
        }
    }

    private static void checkFlight(SimulationSpec spec) {
        boolean kin = spec.has(model -> model == NetworkSpec.Model.KIN || model == NetworkSpec.Model.SIBLINGS);
        checkEffects(List.of(
                Instrument.Effect.ofMechanisms(spec.population().displacement() != null, FLIGHT, spec, "lost_news")));
        checkEffects(List.of(
                Instrument.Effect.ofMechanisms(kin, "a kin or siblings network", spec, "lost_news.kin"),
                Instrument.Effect.ofMechanisms(
                        spec.has(NetworkSpec.Model.NEIGHBOURS::equals),
                        "a neighbours network",
                        spec,
                        "lost_news.neighbours"),
                Instrument.Effect.ofMechanisms(
                        spec.has(NetworkSpec.Model::hasTies), "a mixing or graph network", spec, "lost_news.ties")));
        if (spec.population().displacement() != null) return;
        SurveySpec.Passing passing = spec.survey().passing();
        if (passing != null && passing.displaced() != 0) throw idle("survey.passing.displaced", FLIGHT);
        if (spec.survey().selection().listedBeforeFlight()) throw idle("survey.listed_before_flight", FLIGHT);
        for (Instrument instrument : Catalogue.INSTRUMENTS) {
            instrument
                    .ownSample(spec)
                    .filter(own -> own.selection().listedBeforeFlight())
                    .ifPresent(own -> {
                        throw idle(own.section() + ".listed_before_flight", FLIGHT);
                    });
        }
    }

    private static void checkWeightings(SimulationSpec spec, List<WeightingSpec> weightings) {
        if (weightings.isEmpty()) {
            throw InputException.atKey("weighting", "give at least one, or remove the key.");
        }
        Set<String> labels = new HashSet<>();
        for (WeightingSpec each : weightings) {
            String label = each.weighting().label();
            if (!labels.add(label)) {
                throw InputException.atKey("weighting", "two are called '" + label + "'. Give one a 'name'.");
            }
            if (each.weighting().method().needsReference() && !any(instrument -> instrument.givesReference(spec))) {
                throw InputException.atKey(
                        "weighting",
                        label + " needs a reference sample. Add survey.household_survey,"
                                + " such as {households: 2800, clusters: 120}.");
            }
        }
    }

    private static void checkEffects(List<Instrument.Effect> effects) {
        Set<String> acting = effects.stream()
                .filter(Instrument.Effect::present)
                .flatMap(effect -> effect.keys().stream().map(key -> effect.section() + "." + key))
                .collect(Collectors.toSet());
        for (Instrument.Effect effect : effects) {
            for (String key : effect.keys()) {
                String path = effect.section() + "." + key;
                if (!acting.contains(path) && Defaults.isChanged(effect.settings(), key)) {
                    throw idle(path, effect.on());
                }
            }
        }
    }

    private static InputException idle(String key, String on) {
        return InputException.atKey(
                key, "this acts on " + on + ", and the scenario has none. Add one, or remove this key.");
    }
}
