package org.netmort.study.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.netmort.core.InputException;
import org.netmort.core.config.Defaults;
import org.netmort.core.config.Field;
import org.netmort.instrument.Instrument;
import org.netmort.study.Catalogue;
import org.netmort.survey.estimation.EstimatorDefinition;
import org.netmort.world.network.NetworkSpec;

/**
 * Finds keys that were changed and have no effect in any condition. They are not refused, so that a design or a network can
 * be swapped with one --set.
 */
final class IdleKeys {
    private record Rule(String key, Predicate<Scenario> idle, String reason) {}

    private static final String NO_RATES = "no mixing or graph network is asked about";
    private static final List<Rule> RULES = List.of(
            ofMainSurvey("design"),
            ofDesign("respondents"),
            ofMainSurvey("households"),
            ofDesign("clusters"),
            ofDesign("strata"),
            ofDesign("allocation"),
            ofDesign("urban_oversampling"),
            ofDesign("allocation_cv"),
            ofDesign("listed_size_cv"),
            ofDesign("listed_before_flight"),
            ofDesign("take_cv"),
            ofMainSurvey("response_rate"),
            new Rule(
                    "violations.weight_error.correlation",
                    s -> s.violations().weightError().cv().is(0),
                    "the weights have no error. Set violations.weight_error.cv too"),
            new Rule("known_populations", s -> !has(s, NetworkSpec.Model::hasTies), NO_RATES),
            new Rule("borrow_degree", s -> !has(s, NetworkSpec.Model::hasTies), NO_RATES),
            new Rule("by", s -> !hasCrudeRates(s), "it divides only crude death rates, and none is estimated"),
            new Rule("emergency_threshold", s -> !hasCrudeRates(s), "no crude death rate is estimated"),
            new Rule(
                    "period.months",
                    s -> s.instruments().stream().noneMatch(Instrument::usesPeriod),
                    "sibling histories take their window from the network's window_months"));

    private IdleKeys() {}

    static boolean isIdle(String key, Scenario scenario) {
        return RULES.stream().anyMatch(rule -> (key + ".").startsWith(rule.key + ".") && rule.idle.test(scenario));
    }

    /** A sentence for each, with its place. */
    static List<String> warnings(List<Condition> conditions) {
        List<Scenario> all = conditions.stream().map(Condition::scenario).toList();
        Scenario usual = Defaults.of(Scenario.class);
        List<InputException> found = new ArrayList<>();
        List<Rule> rules = new ArrayList<>(RULES);
        for (EstimatorDefinition estimator : Catalogue.ESTIMATORS) {
            estimator
                    .ownKeys()
                    .forEach(key ->
                            rules.add(new Rule(key, s -> !runs(s, estimator), estimator.label() + " is not run")));
        }
        for (Rule rule : rules) {
            if (all.stream().allMatch(rule.idle) && all.stream().anyMatch(s -> Defaults.differ(s, usual, rule.key))) {
                found.add(InputException.atKey(rule.key, "this has no effect, as " + rule.reason + "."));
            }
        }
        for (int i = 0; i < all.get(0).population().crises().size(); i++) {
            int crisis = i;
            if (all.stream().allMatch(s -> isOver(s, crisis))) {
                found.add(InputException.atKey(
                        "population.crises." + (i + 1),
                        "this ends before the time that the survey asks about, which runs up to "
                                + all.get(0).period().lastInterview()
                                + ". To see its deaths, move it or set 'period'."));
            }
        }
        all.get(0).networks().keySet().stream()
                .filter(name -> conditions.stream().allMatch(condition -> lacksModel(condition, name)))
                .forEach(name -> found.add(InputException.atKey(
                        "networks." + name,
                        "this is a mixing network, whatever its name. Add 'model: " + name + "' for the real one.")));
        return found.stream()
                .map(fault -> String.valueOf(
                        conditions.get(0).settings().locate(fault).getMessage()))
                .toList();
    }

    private static boolean lacksModel(Condition condition, String name) {
        NetworkSpec spec = condition.scenario().networks().get(name);
        return spec != null
                && spec.model() == NetworkSpec.Model.MIXING
                && Stream.of(NetworkSpec.Model.values())
                        .anyMatch(model -> !model.hasTies() && Field.word(model).equals(name))
                && condition.settings().find("networks." + name + ".model").isEmpty();
    }

    private static boolean isOver(Scenario s, int crisis) {
        int months = s.networks().values().stream()
                .filter(spec -> spec.model() == NetworkSpec.Model.SIBLINGS)
                .mapToInt(spec -> spec.windowMonthsOrDefault())
                .max()
                .orElse(0);
        return crisis < s.population().crises().size()
                && s.period().day(s.population().crises().get(crisis).lastDay())
                        < Math.min(
                                s.period().start(), months == 0 ? 0 : s.period().firstDayOf(-months));
    }

    private static Rule ofMainSurvey(String key) {
        return new Rule("survey." + key, s -> !s.hasMainSurvey(), "no network is left to the main survey");
    }

    private static Rule ofDesign(String key) {
        return new Rule(
                "survey." + key,
                s -> !s.hasMainSurvey() || !s.survey().uses(key),
                "the survey's design does not use it");
    }

    private static boolean has(Scenario s, Predicate<NetworkSpec.Model> model) {
        return s.simulation().has(model);
    }

    private static boolean hasCrudeRates(Scenario s) {
        return s.instruments().stream().anyMatch(instrument -> instrument.givesCrudeRates(s.simulation()));
    }

    private static boolean runs(Scenario s, EstimatorDefinition estimator) {
        List<String> chosen = s.methods().estimators();
        // Degrees by sex and age come from known populations, which only networks of ties have.
        boolean fed = !estimator.needsCells() || has(s, NetworkSpec.Model::hasTies);
        boolean joined = estimator.secondSample().isEmpty()
                || s.secondInstrumentOf(estimator).isPresent();
        return fed && joined && (chosen.isEmpty() || chosen.contains(estimator.label()));
    }
}
