package org.netmort.bench.loops;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.netmort.core.compute.Seed;
import org.netmort.core.compute.Workers;
import org.netmort.demography.ByCell;
import org.netmort.spi.Plugins;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.study.testbed.Simulator;
import org.netmort.survey.Dataset;
import org.netmort.world.population.Frame;
import org.netmort.world.population.Population;

/** The worlds and surveys that the benchmarks work on. Everything runs on one thread. */
final class Fixtures {
    static final Workers ONE_THREAD = new Workers(1);
    /** The same sampling fraction at every size. */
    private static final int PEOPLE_PER_RESPONDENT = 40;

    static final int DEGREE = 108;
    static final String MEAL = mealOfDegree(DEGREE);

    private Fixtures() {}

    static Scenario scenario(String... settings) {
        return ScenarioFile.parse("{format: 1, seed: 1, networks: {kin: {model: kin}}}", settings)
                .first();
    }

    private static String mealOfDegree(int degree) {
        return "networks={meal: {model: mixing, mean_degree: " + degree + "}}";
    }

    static Scenario meal(int people, int degree) {
        return scenario(mealOfDegree(degree), "population.size=" + people, "survey.design=census");
    }

    /** A two-stage survey with Rwanda's 130 clusters to 2,400 respondents, and further settings. */
    static Scenario twoStage(int respondents, String... settings) {
        return surveyed(
                "two-stage",
                respondents,
                Stream.concat(Stream.of("survey.clusters=" + respondents * 130 / 2400), Stream.of(settings))
                        .toArray(String[]::new));
    }

    static Scenario surveyed(String design, int respondents, String... settings) {
        List<String> all = new ArrayList<>(
                List.of("population.size=" + PEOPLE_PER_RESPONDENT * respondents, "survey.design=" + design));
        if (!design.equals("census")) {
            all.add("survey.respondents=" + respondents);
        }
        all.addAll(List.of(settings));
        return scenario(all.toArray(String[]::new));
    }

    /** A survey with only the networks that one estimator needs. */
    static Scenario feeding(String estimator, int respondents, int resamples) {
        String networks =
                switch (estimator) {
                    case "network-survival", "scale-up", "dansum" -> MEAL;
                    case "network-cdr" -> "networks={kin: {model: kin}}";
                    case "blended-cdr" -> "networks={kin: {model: kin}, neighbours: {model: neighbours}}";
                    case "household" -> "networks={household: {model: household}}";
                    default -> "networks={siblings: {model: siblings}}";
                };
        String blend = estimator.equals("blended-cdr") ? "blend={kin: 0.5, neighbours: 0.5}" : "blend={}";
        return twoStage(respondents, networks, blend, "estimators=[" + estimator + "]", "bootstrap=" + resamples);
    }

    /** A quota sample that favours the wealthy, to be raked or set against a household survey. */
    static Scenario weighted(String fit, int respondents, int resamples) {
        return surveyed(
                "quota",
                respondents,
                "survey.passing.wealth=0.5",
                "survey.household_survey={households: " + respondents + ", clusters: " + respondents / 20 + "}",
                "weighting=[{method: " + (fit.equals("raking") ? "raked" : "ipw")
                        + ", by: [sex, age_group, area, wealth, distance]}]",
                "estimators=[network-cdr]",
                "bootstrap=" + resamples);
    }

    static Population population(Scenario scenario) {
        return Population.simulate(scenario.population(), scenario.period(), new Seed(scenario.seed()), ONE_THREAD);
    }

    static Frame frame(Scenario scenario, Population population) {
        return Frame.of(
                population, new Frame.Rule(scenario.frame().eligibility(), ByCell.of(1), scenario.worldCells(), true));
    }

    static List<Dataset> survey(Scenario scenario) {
        return new Simulator(ONE_THREAD, Plugins.none(), stage -> {})
                .build(scenario)
                .draw(1);
    }
}
