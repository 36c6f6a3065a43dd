package org.netmort.bench.loops;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.netmort.core.compute.Seed;
import org.netmort.core.compute.Workers;
import org.netmort.core.config.Field;
import org.netmort.demography.ByCell;
import org.netmort.estimator.NetworkCrudeRate;
import org.netmort.sampling.SamplingDesign;
import org.netmort.sampling.SurveySpec;
import org.netmort.spi.Plugins;
import org.netmort.study.Catalogue;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.study.testbed.Simulator;
import org.netmort.survey.Dataset;
import org.netmort.survey.estimation.EstimatorDefinition;
import org.netmort.world.population.Frame;
import org.netmort.world.population.Population;

/** The worlds and surveys that the benchmarks work on. Everything runs on one thread. */
final class Fixtures {
    static final Workers ONE_THREAD = new Workers(1);
    /** The same sampling fraction at every size. */
    private static final int PEOPLE_PER_RESPONDENT = 40;

    private static final String KIN = "networks: {kin: kin}";

    static final int DEGREE = 108;
    static final String MEAL = mealOfDegree(DEGREE);

    private Fixtures() {}

    static Scenario scenario(String... settings) {
        return parse(KIN, List.of(settings));
    }

    private static Scenario parse(String yaml, List<String> settings) {
        String[] all = Stream.concat(Stream.of("format=1", "seed=1"), settings.stream())
                .toArray(String[]::new);
        return ScenarioFile.parse(yaml, all).first();
    }

    private static String mealOfDegree(int degree) {
        return "networks={meal: {model: mixing, mean_degree: " + degree + "}}";
    }

    static Scenario meal(int people, int degree) {
        return scenario(
                mealOfDegree(degree),
                "population.size=" + people,
                "survey.design=" + Field.word(SurveySpec.Kind.CENSUS));
    }

    /** A survey of some design, with Rwanda's 130 clusters to 2,400 respondents if it has clusters. */
    static Scenario surveyed(String design, int respondents, String... settings) {
        return sized(KIN, respondents, Stream.concat(Stream.of("survey.design=" + design), Stream.of(settings)));
    }

    /** The estimator's own example, with no other estimator run. */
    static Scenario feeding(String name, int respondents, int resamples) {
        EstimatorDefinition estimator = Catalogue.ESTIMATORS.stream()
                .filter(each -> each.label().equals(name))
                .findFirst()
                .orElseThrow();
        return sized(
                estimator.example(), respondents, Stream.of("estimators=[" + name + "]", "bootstrap=" + resamples));
    }

    private static Scenario sized(String yaml, int respondents, Stream<String> settings) {
        List<String> all = new ArrayList<>(settings.toList());
        SamplingDesign design = parse(yaml, all).survey().sampling();
        all.add("population.size=" + PEOPLE_PER_RESPONDENT * respondents);
        if (!design.invitesEverybody()) all.add("survey.respondents=" + respondents);
        if (design.keys().contains("clusters")) all.add("survey.clusters=" + respondents * 130 / 2400);
        return parse(yaml, all);
    }

    /** A quota sample that favours the wealthy, to be raked or set against a household survey. */
    static Scenario weighted(String fit, int respondents, int resamples) {
        return surveyed(
                Field.word(SurveySpec.Kind.QUOTA),
                respondents,
                "survey.passing.wealth=0.5",
                "survey.household_survey={households: " + respondents + ", clusters: " + respondents / 20 + "}",
                "weighting=[{method: " + (fit.equals("raking") ? "raked" : "ipw")
                        + ", by: [sex, age_group, area, wealth, distance]}]",
                "estimators=[" + NetworkCrudeRate.NAME + "]",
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
