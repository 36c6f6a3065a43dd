package org.netmort.study.twin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmort.core.compute.Seed;
import org.netmort.core.compute.Workers;
import org.netmort.spi.Plugins;
import org.netmort.study.estimate.AnalysisFile;
import org.netmort.study.estimate.Findings;
import org.netmort.study.estimate.SurveyWriter;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.study.testbed.Simulator;
import org.netmort.survey.statistics.Cause;

class TwinFitTest {
    private static final String WORLD = """
            population: {size: 50000, mortality: 3}
            networks: {meal: {mean_degree: 25, degree_cv: 1}}
            known_populations: {groups: [{name: a, size: 2000}, {name: b, size: 1500}]}
            survey: {respondents: 700, clusters: 30, strata: none, listed_size_cv: 0.5, response_rate: {male: 0.5}}
            estimators: [network-survival]
            age_groups: [15, 40, 60]
            """;

    @TempDir
    Path folder;

    @Test
    void aKeyIsTheMeanOfItsDefaultAndItsReadingsByPrecision() {
        FittedKey key = FittedKey.unfitted(new Cause("k", Cause.Scale.PLAIN, 0.2, 0.1, 0, 1), 0.2);
        FittedKey weak = key.given(List.of(new FittedKey.Reading("s", 0.5, 0.3)));
        assertThat(weak.value()).isEqualTo(0.25);
        assertThat(weak.evidence()).isCloseTo(0.1, within(1e-12));
        assertThat(key.given(List.of(new FittedKey.Reading("s", 0.5, 0))).value())
                .isEqualTo(0.7);
        assertThat(key.given(List.of(new FittedKey.Reading("s", 5, 0))).value()).isEqualTo(1);
        assertThat(weak.given(List.of()).value()).isEqualTo(0.2);
    }

    private Findings survey(String... changes) {
        return AnalysisFile.of(folder).read(List.of(changes), Plugins.none()).estimate();
    }

    @Test
    @Tag("slow")
    void aTwinMatchesItsSurveyAndDependsOnNeitherThreadsNorStandardErrors() throws IOException {
        Scenario world = ScenarioFile.parse(WORLD).first();
        try (Workers one = new Workers(1);
                Workers three = new Workers(3)) {
            Simulator simulator = new Simulator(one, Plugins.none(), stage -> {});
            SurveyWriter.write("pilot", simulator.surveys(world).apply(new Seed(1)), world.methods(), 2, folder);
            Twin twin = new TwinFit(survey(), Plugins.none(), three, step -> {}).twin();
            assertThat(new TwinFit(survey("bootstrap=0"), Plugins.none(), one, step -> {}).scenario())
                    .isEqualTo(twin.scenario().replace("bootstrap: 1000", "bootstrap: 0"));

            assertThat(twin.statistics())
                    .filteredOn(row -> row.statistic()
                            .matches(".*: (cv of weights|cv of ties|mean degree|share of men|interviews)"))
                    .hasSize(5)
                    .allSatisfy(row -> assertThat(row.survey()).isCloseTo(row.simulated(), within(row.sd())));
            assertThat(twin.precisions())
                    .isNotEmpty()
                    .noneMatch(row -> row.estimated().fitted());
            Scenario written = ScenarioFile.parse(twin.scenario()).first();
            assertThat(written.twinOf()).isEqualTo("pilot");
            assertThat(written.violations()).isEqualTo(world.violations());

            new TwinReport(twin).write(folder);
            assertThat(Files.readString(folder.resolve("twin.csv")))
                    .startsWith("statistic,survey,simulated,ratio,fitted,");
            assertThat(Files.readString(folder.resolve("report.html"))).contains("leaves these neutral");
        }
    }
}
