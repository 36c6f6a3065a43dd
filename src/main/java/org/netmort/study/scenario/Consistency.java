package org.netmort.study.scenario;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.netmort.core.InputException;
import org.netmort.core.config.Defaults;
import org.netmort.demography.RowKey;
import org.netmort.sampling.SurveySpec;
import org.netmort.sampling.WeightingSpec;
import org.netmort.survey.Weighting;
import org.netmort.world.Mechanisms;
import org.netmort.world.Period;
import org.netmort.world.Violations;
import org.netmort.world.network.NetworkSpec;

/** Refuses settings that are sound alone but not together, above all those that would silently do nothing. */
final class Consistency {
    private Consistency() {}

    static void checkNetworks(Map<String, NetworkSpec> networks, SurveySpec survey, Period period) {
        networks.forEach((name, network) -> {
            if (!name.matches("\\p{L}[\\p{L}\\p{N}_ -]{0,39}") || name.contains(RowKey.MINUS)) {
                throw InputException.atKey(
                        "networks", "'" + name + "' cannot name a network. Use up to 40 letters, digits, - and _.");
            }
            if (network.model().hasTies() && period.isSpread()) {
                throw InputException.atKey(
                        "period.first_interview",
                        "the network '" + name + "' is asked about one reference period"
                                + " that ends on one day. Remove first_interview, or use kin, neighbours or household networks.");
            }
        });
        List<String> arms = survey.experiment();
        for (String arm : arms) {
            NetworkSpec network = networks.get(arm);
            if (network == null || network.model() == NetworkSpec.Model.SIBLINGS) {
                throw InputException.atKey(
                        "survey.experiment",
                        "'" + arm + "' is not a network that can be an arm. Name others under 'networks'.");
            }
        }
        if (!arms.isEmpty() && (arms.size() < 2 || Set.copyOf(arms).size() < arms.size())) {
            throw InputException.atKey("survey.experiment", "name at least two different networks.");
        }
        if (survey.siblingSurvey() != null && !any(networks.values(), NetworkSpec.Model.SIBLINGS::equals)) {
            throw InputException.atKey(
                    "survey.sibling_survey",
                    "there are no siblings to ask about. Add the network siblings: {model: siblings}.");
        }
    }

    static boolean hasMainSurvey(Collection<NetworkSpec> networks, SurveySpec survey) {
        return any(networks, model -> model != NetworkSpec.Model.SIBLINGS || survey.siblingSurvey() == null);
    }

    static boolean hasRosters(Collection<NetworkSpec> networks, SurveySpec survey) {
        return survey.householdSurvey() != null
                || (survey.sampling().visitsHouseholds() && any(networks, NetworkSpec.Model.HOUSEHOLD::equals));
    }

    static void checkMainSurvey(
            Collection<NetworkSpec> networks, SurveySpec survey, Violations dials, List<WeightingSpec> weightings) {
        boolean fielded = hasMainSurvey(networks, survey);
        String what = "a network that the main survey asks about";
        needs(fielded, what, "violations", dials, "frame_coverage", "frame_size_ratio", "weight_error");
        if (!fielded && weightings.stream().anyMatch(spec -> spec.weighting().method() != Weighting.Method.DESIGN)) {
            throw InputException.atKey(
                    "weighting", "this acts on " + what + ", and the scenario has none. Add one, or remove this key.");
        }
    }

    static void checkWeightings(List<WeightingSpec> weightings, SurveySpec survey) {
        if (weightings.isEmpty()) {
            throw InputException.atKey("weighting", "give at least one, or remove the key.");
        }
        Set<String> labels = new HashSet<>();
        for (WeightingSpec spec : weightings) {
            if (!labels.add(spec.weighting().label())) {
                throw InputException.atKey(
                        "weighting", "two are called '" + spec.weighting().label() + "'. Give one a 'name'.");
            }
            if (spec.weighting().method().needsReference() && survey.householdSurvey() == null) {
                throw InputException.atKey(
                        "weighting",
                        spec.weighting().label() + " needs a reference sample. Add survey.household_survey,"
                                + " such as {households: 2800, clusters: 120}.");
            }
        }
    }

    static void checkEffects(Collection<NetworkSpec> networks, Violations dials, Mechanisms field, SurveySpec survey) {
        boolean ties = any(networks, NetworkSpec.Model::hasTies);
        boolean counted = any(networks, NetworkSpec.Model::isCounted);
        boolean siblings = any(networks, NetworkSpec.Model.SIBLINGS::equals);
        boolean rosters = hasRosters(networks, survey);
        needs(
                ties,
                "a mixing or graph network",
                "violations",
                dials,
                "degree_ratio",
                "known_size_ratio",
                "probe_degree_ratio",
                "probe_reporting_rate");
        needs(
                ties || counted,
                "a network other than siblings",
                "violations",
                dials,
                "true_positive_rate",
                "precision",
                "reporting_ratio");
        needs(
                ties,
                "a mixing or graph network",
                "mechanisms",
                field,
                "illness_withdrawal",
                "frailty_degree",
                "recent_contact",
                "known_size_exponent",
                "top_code");
        needs(ties || counted, "a network other than siblings", "mechanisms", field, "max_deaths");
        needs(ties || counted, "a network other than siblings", "mechanisms.interviewers", field.team(), "size_sd");
        String own = "mechanisms.by_instrument";
        needs(ties, "a mixing or graph network", own, field.byInstrument(), "probed_networks");
        needs(counted, "a kin, neighbours or household network", own, field.byInstrument(), "counted_networks");
        needs(siblings, "a siblings network", own, field.byInstrument(), "siblings");
        needs(rosters, "household rosters (survey.household_survey)", own, field.byInstrument(), "rosters");
        needs(siblings, "a siblings network", "mechanisms", field, "sibling_omission");
        needs(any(networks, NetworkSpec.Model.KIN::equals), "a kin network", "mechanisms", field, "unknown_kin_deaths");
        needs(counted, "a kin, neighbours or household network", "mechanisms", field, "miscount");
        needs(rosters, "household rosters (survey.household_survey)", "mechanisms", field, "household_reports");
    }

    private static void needs(boolean present, String what, String section, Record settings, String... keys) {
        if (present) {
            return;
        }
        for (String key : keys) {
            if (!Defaults.isChanged(settings, key)) {
                continue;
            }
            throw InputException.atKey(
                    section + "." + key,
                    "this acts on " + what + ", and the scenario has none. Add one, or remove this key.");
        }
    }

    static boolean any(Collection<NetworkSpec> networks, Predicate<NetworkSpec.Model> test) {
        return networks.stream().map(NetworkSpec::model).anyMatch(test);
    }
}
