package org.netmort.study;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netmort.config.ByCell;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Eligibility;
import org.netmort.demography.Quantity;
import org.netmort.demography.RowKey;
import org.netmort.estimation.Estimate;
import org.netmort.estimation.Estimates;
import org.netmort.io.InputException;
import org.netmort.io.Numbers;
import org.netmort.network.Reaches;
import org.netmort.population.Outlook;
import org.netmort.scenario.NetworkSpec;
import org.netmort.scenario.Observation;
import org.netmort.scenario.PopulationSpec;
import org.netmort.scenario.Scenario;
import org.netmort.scenario.SurveySpec;

/** Refuses, from the rates alone, what no population with these settings could give. Closer limits are found as it is built. */
final class Feasibility {
    private static final long MOST_COUNTS = 2_000_000_000;

    private Feasibility() {}

    /** Returns the expected size of the main frame. */
    static double check(Scenario scenario, Outlook outlook) {
        SurveySpec survey = scenario.survey();
        Eligibility eligible = scenario.frame().eligibility();
        ByCell coverage = scenario.violations().frameCoverage();
        double frame = outlook.living((sex, age) -> eligible.includes(sex.code(), age) ? coverage.at(sex, age) : 0);
        if (scenario.hasMainSurvey() && survey.design() != SurveySpec.Kind.CENSUS) {
            Integer households = survey.households();
            if (households != null) {
                requireHouseholds("survey.households", households, scenario);
            } else {
                require("survey.respondents", survey.respondents(), frame, "people on the frame");
            }
        }
        SurveySpec.SiblingSurvey women = survey.siblingSurvey();
        if (women != null) {
            require(
                    "survey.sibling_survey.respondents",
                    women.respondents(),
                    outlook.living((sex, age) -> women.frame().eligibility().includes(sex.code(), age) ? 1 : 0),
                    "people on its frame");
        }
        SurveySpec.HouseholdSurvey homes = survey.householdSurvey();
        if (homes != null) {
            requireHouseholds("survey.household_survey.households", homes.households(), scenario);
        }
        scenario.networks().forEach((name, spec) -> checkDegree(name, spec, scenario.population()));
        checkProbeDegree(scenario);
        return frame;
    }

    /** Each observed rate must name exactly one of the crude rates that the surveys give. */
    static void checkObserved(Scenario scenario, Estimates blank) {
        List<RowKey> rates = blank.rows().stream()
                .map(Estimate::key)
                .filter(key -> key.quantity() == Quantity.CDR
                        && key.ages().equals(AgeRange.ALL)
                        && key.area() == null
                        && key.month() == null)
                .flatMap(key -> key.estimator().equals("household")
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

    private static void requireHouseholds(String key, int wanted, Scenario scenario) {
        require(
                key,
                wanted,
                scenario.population().size() / scenario.population().householdSize(),
                "households");
    }

    private static void require(String key, int wanted, double available, String what) {
        if (wanted > available) {
            throw InputException.atKey(
                    key,
                    "the sample is " + Numbers.count(wanted) + ", and there are only about " + Numbers.count(available)
                            + " " + what + ". Lower it, or raise population.size.");
        }
    }

    private static void checkDegree(String name, NetworkSpec spec, PopulationSpec population) {
        if (spec.model() == NetworkSpec.Model.MIXING) {
            Reaches.of(name, spec, population);
        } else if (spec.model().hasTies() && spec.file() == null) {
            Reaches.requireSparse(name, spec, population);
        }
    }

    /** The dial counts each person's ties to each cell, in one array. */
    private static void checkProbeDegree(Scenario scenario) {
        if (!scenario.violations().probeDegreeRatio().is(1)
                && (long) scenario.population().size() * scenario.worldCells().size() > MOST_COUNTS) {
            throw InputException.atKey(
                    "violations.probe_degree_ratio",
                    "this counts everybody's ties to every cell, and can hold two billion counts. Vary the dials at fewer ages, or use a smaller population.size.");
        }
    }
}
