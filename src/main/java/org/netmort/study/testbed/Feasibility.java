package org.netmort.study.testbed;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netmort.core.Faults;
import org.netmort.core.InputException;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Cell;
import org.netmort.demography.Days;
import org.netmort.demography.Eligibility;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.sampling.Capacity;
import org.netmort.sampling.SurveySpec;
import org.netmort.study.scenario.Observation;
import org.netmort.study.scenario.Scenario;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.estimation.Estimates;
import org.netmort.world.Period;
import org.netmort.world.Violations;
import org.netmort.world.network.KnownPopulations;
import org.netmort.world.network.KnownSpec;
import org.netmort.world.network.NetworkSpec;
import org.netmort.world.network.TieDistanceShares;
import org.netmort.world.population.ExpectedPopulation;
import org.netmort.world.population.Places;
import org.netmort.world.population.PopulationSpec;

/**
 * What the rates alone say of a condition: the faults that no population with these settings could escape, and whether a
 * sample is so near a limit that only the population can tell.
 */
final class Feasibility {
    private static final long MOST_COUNTS = 2_000_000_000;

    /** The expected size of the main frame. */
    final double frame;

    private final Scenario scenario;
    private final ExpectedPopulation outlook;
    private final Faults faults;
    private final boolean nearLimit;

    Feasibility(Scenario scenario, ExpectedPopulation outlook, Faults faults) {
        this.scenario = scenario;
        this.outlook = outlook;
        this.faults = faults;
        frame = outlook.living(this::onFrame);
        SurveySpec survey = scenario.survey();
        Capacity capacity = new Capacity(scenario.population(), reachable(), faults);
        if (scenario.hasMainSurvey()) {
            survey.sampling().check(survey, frame, capacity);
        }
        SurveySpec.SiblingSurvey women = survey.siblingSurvey();
        if (women != null) {
            Eligibility eligible = women.frame().eligibility();
            capacity.require(women.request(), outlook.living((sex, age) -> eligible.includes(sex.code(), age) ? 1 : 0));
        }
        SurveySpec.HouseholdSurvey homes = survey.householdSurvey();
        if (homes != null) {
            capacity.require(homes.request(), frame);
        }
        scenario.networks().forEach((name, spec) -> faults.check(() -> checkDegree(name, spec, scenario.population())));
        if (scenario.networks().values().stream().anyMatch(spec -> spec.model().hasTies())) {
            checkKnownPopulations();
        }
        faults.check(() -> checkProbeDegree(scenario));
        nearLimit = capacity.isNearLimit() || frame * reachable() < 100;
    }

    boolean isNearLimit() {
        return nearLimit;
    }

    private double onFrame(Sex sex, int age) {
        return scenario.frame().eligibility().includes(sex.code(), age)
                ? scenario.violations().frameCoverage().at(sex, age)
                : 0;
    }

    private double share(Places places) {
        double regions = places.regions().stream().distinct().count();
        return places.remotest()
                * (regions == 0 ? 1 : regions / scenario.population().regions());
    }

    private double reachable() {
        Places unreachable = scenario.population().unreachable();
        return unreachable == null ? 1 : 1 - share(unreachable);
    }

    private void checkKnownPopulations() {
        KnownSpec spec = scenario.knownPopulations();
        boolean anyone = spec.drawnFrom() != KnownSpec.Source.FRAME;
        for (KnownSpec.Group group :
                KnownPopulations.scaled(spec, scenario.population().size())) {
            AgeRange ages = AgeRange.of(group.ageFrom(), group.ageTo());
            double candidates =
                    outlook.living((sex, age) -> ages.contains(age) && (group.sex() == null || group.sex() == sex)
                            ? anyone ? 1 : onFrame(sex, age)
                            : 0);
            // The margin is for chance, and for an age structure that crises have changed.
            if (group.size() > 1.05 * candidates + 5 * Math.sqrt(candidates) + 5) {
                faults.check(() -> KnownPopulations.requireRoom(group, Math.round(candidates)));
            }
        }
    }

    /** The reports, true and false, that come of the dead if the living have one tie each. */
    double reportsPerTie() {
        Period period = scenario.period();
        Violations dials = scenario.violations();
        ToDoubleBiFunction<Sex, Integer> reports = (sex, age) -> {
            Cell cell = new Cell(sex, new AgeRange(age, age + 1));
            return dials.degreeRatio().at(cell) * Math.max(1, dials.tau(cell) / dials.eta(cell));
        };
        int first = period.start() - (scenario.mechanisms().misdatesTies() ? 2 * Days.YEAR : 0);
        double total = outlook.deaths(reports) * -first / Days.YEAR;
        for (PopulationSpec.Crisis crisis : scenario.population().crises()) {
            int days = Math.min(0, period.day(crisis.lastDay()) + 1) - Math.max(first, period.day(crisis.firstDay()));
            AgeRange ages = AgeRange.of(crisis.ageFrom(), crisis.ageTo());
            total += outlook.deaths((sex, age) -> ages.contains(age) ? reports.applyAsDouble(sex, age) : 0)
                    * (crisis.multiplier() - 1)
                    * share(crisis.places())
                    * Math.max(0, days)
                    / Days.YEAR;
        }
        return total;
    }

    /** Each observed rate must name exactly one of the crude rates that the surveys give. */
    static void checkObserved(Scenario scenario, Estimates blank) {
        List<RowKey> rates = blank.rows().stream()
                .map(Estimate::key)
                .filter(key -> key.quantity() == TargetDefinition.CDR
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

    private static void checkDegree(String name, NetworkSpec spec, PopulationSpec population) {
        if (spec.model() == NetworkSpec.Model.MIXING) {
            TieDistanceShares.of(name, spec, population);
        } else if (spec.model().hasTies() && spec.file() == null) {
            TieDistanceShares.requireSparse(name, spec, population);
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
