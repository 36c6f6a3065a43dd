package org.netmort.study.testbed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.netmort.core.Lists;
import org.netmort.core.compute.Seed;
import org.netmort.spi.Plugins;
import org.netmort.study.Catalogue;
import org.netmort.study.scenario.Scenario;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.Dataset;
import org.netmort.survey.Survey;
import org.netmort.survey.estimation.Estimate;

@Tag("slow")
class ResizableSurveysTest {
    private static final String QUOTA = """
            bootstrap: 20
            population: {size: 20000, regions: 2, mortality: {scale: 4}}
            networks: {kin: {model: kin}}
            survey:
              design: quota
              respondents: 300
              passing: {wealth: 0.5}
              household_survey: {households: 200, clusters: 10}
            weighting: [none, {method: ipw, by: [sex, wealth]}]
            """;

    private static List<Estimate> estimates(Scenario scenario, List<Dataset> surveys) {
        return Catalogue.estimation(scenario.methods(), Plugins.none())
                .run(surveys, new Seed(2))
                .rows();
    }

    @Test
    void aResizedSurveyIsTheOneThatItsScenarioWouldDraw() {
        Simulator simulator = Worlds.simulator();
        ResizableSurveys built = simulator.resizable(Worlds.scenario(QUOTA));
        for (String size : List.of("survey.respondents=500", "survey.household_survey.households=300")) {
            Scenario resized = Worlds.scenario(QUOTA, size);
            List<Estimate> afresh =
                    estimates(resized, simulator.surveys(resized).apply(new Seed(1)));

            assertThat(estimates(resized, built.at(resized, all -> all).apply(new Seed(1))))
                    .isEqualTo(afresh);
            List<Dataset> ipwAlone = built.at(resized, all -> {
                        Dataset main = all.get(0);
                        Survey allAges = Surveys.answered(
                                main.survey(), Lists.mapped(main.survey().answers(), AnswerSet::forAllAges));
                        return List.of(new Dataset(
                                main.name(), allAges, main.weightings().subList(1, 2)));
                    })
                    .apply(new Seed(1));
            assertThat(estimates(resized, ipwAlone)).hasSize(1).isSubsetOf(afresh);
        }
    }
}
