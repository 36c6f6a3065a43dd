package org.netmort.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.netmort.core.config.Settings;
import org.netmort.study.scenario.BundledScenarios;
import org.netmort.study.scenario.ScenarioFile;

class YamlTextTest {
    private static String scenario(String yaml, String key, String value) {
        return new YamlText(yaml, Errand.BIAS.keys()).with(key, value);
    }

    private static String analysis(String yaml, String key, String value) {
        return new YamlText(yaml, Errand.SURVEY.keys()).with(key, value);
    }

    @Test
    void commentsAndLayoutAreKept() {
        String yaml = "# \uD83D\uDE00 first\npopulation:\n  size: 5000   # alive\n\n# last\n";
        assertThat(scenario(yaml, "population.size", "600")).isEqualTo(yaml.replace("5000", "600"));
        assertThat(scenario(yaml, "population.regions", "2"))
                .isEqualTo(yaml.replace("alive\n", "alive\n  regions: 2\n"));
        assertThat(scenario(scenario(yaml, "violations.precision", "0.5"), "violations.precision", ""))
                .isEqualTo(yaml);
        assertThat(scenario(yaml, "violations.precision", "")).isEqualTo(yaml);
    }

    @Test
    void shortFormsKeepTheirMeaning() {
        assertThat(scenario("networks: {a: kin}\n", "networks.a.nearby", "village"))
                .isEqualTo("networks: {a: {model: kin, nearby: village}}\n");
        assertThat(scenario("networks: {a: kin}\n", "networks.a.model", "")).isEqualTo("networks: {a: {}}\n");
        assertThat(analysis("deaths: d.csv # theirs\n", "deaths.1.columns.sex", "s"))
                .isEqualTo("deaths: {file: d.csv, columns: {sex: s}} # theirs\n");
        assertThat(analysis("deaths: d.csv\n", "deaths.9999", "e.csv")).isEqualTo("deaths: [{file: d.csv}, e.csv]\n");
        assertThat(analysis("format: 1\ndeaths: d.csv\n", "deaths.1", "")).isEqualTo("format: 1\n");
    }

    @Test
    void anAliasIsNotChangedWithItsAnchor() {
        String yaml = scenario("networks:\n  a: &same {mean_degree: 5}\n  b: *same\n", "networks.a.mean_degree", "9");
        Settings changed = Settings.parse(yaml, "test", Path.of(""));
        assertThat(changed.find("networks").orElseThrow().inline())
                .isEqualTo("{a: {mean_degree: 9}, b: {mean_degree: 5}}");
    }

    @Test
    void textIsQuotedAndUnknownKeysAreRefused() {
        KeyTree keys = Errand.BIAS.keys();
        String typed = "a: {b}, # \"c\"";
        assertThat(Settings.parse(
                                scenario("format: 1\n", "name", KeyForm.asYaml(keys, "name", typed)),
                                "test",
                                Path.of(""))
                        .find("name")
                        .orElseThrow()
                        .inline())
                .isEqualTo(typed);
        assertThatThrownBy(() -> scenario("format: 1\n", "population.sighs", "1"))
                .hasMessageContaining("population.sighs");
    }

    @Test
    void aChangeToAnyBundledScenarioIsThatOfTheCommandLine() {
        for (String name : BundledScenarios.names()) {
            String yaml = BundledScenarios.text(name).orElseThrow();
            String changed = scenario(yaml, "mechanisms.interviewers.count", "7");
            KeyTree keys = Errand.BIAS.keys();
            Settings byFlag =
                    ScenarioFile.assign(Settings.parse(yaml, name, Path.of("")), "mechanisms.interviewers.count=7");
            assertThat(YamlText.flow(keys.spelled(Settings.parse(changed, name, Path.of("")))
                            .root()))
                    .isEqualTo(YamlText.flow(keys.spelled(byFlag).root()));
            assertThat(changed.chars().filter(c -> c == '#').count())
                    .as(name)
                    .isEqualTo(yaml.chars().filter(c -> c == '#').count());
        }
    }
}
