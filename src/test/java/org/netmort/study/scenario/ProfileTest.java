package org.netmort.study.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.netmort.core.config.Resolved;
import org.netmort.world.Mechanisms;

class ProfileTest {
    private static Condition first(String yaml, String... changes) {
        return ScenarioFile.parse(yaml, changes).conditions().get(0);
    }

    @Test
    void everyKeyOfEveryProfileAppliesSomewhere() {
        String everything = """
            networks: {meal: mixing, siblings: siblings}
            survey: {sibling_survey: 1000, household_survey: 500, informants: 30}
            """;
        Profile.bundled()
                .forEach((name, profile) -> assertThat(first(everything, "profile=" + name)
                                .profiled()
                                .set()
                                .keySet())
                        .as(name)
                        .containsExactlyElementsOf(profile.keys().keySet().stream()
                                .map(key -> key.replace("*", "meal"))
                                .toList()));
    }

    @Test
    void aWrittenKeyWinsAndThenALaterProfile() {
        String yaml = "{profile: [bandafassi-siblings, niakhar-siblings], networks: {siblings: siblings}}";
        assertThat(first(yaml).scenario().mechanisms().siblingOmission())
                .isEqualTo(new Mechanisms.Omission(0.038, 0.244));
        assertThat(first(yaml, "mechanisms.sibling_omission.dead=0")
                        .scenario()
                        .mechanisms()
                        .siblingOmission())
                .isEqualTo(new Mechanisms.Omission(0.038, 0));
        assertThat(first(yaml, "mechanisms.sibling_omission=null").scenario().mechanisms())
                .isEqualTo(Mechanisms.none());
    }

    @Test
    void keysThatDoNotApplyAreLeftOutAndNamed() {
        ScenarioFile file = ScenarioFile.parse(
                "{profile: [rwanda-2011, fizi-households], networks: {kin: kin}, survey: {design: quota}}");
        assertThat(file.conditions().get(0).profiled().set()).isEmpty();
        assertThat(file.conditions().get(0).hasRealNoise()).isFalse();
        assertThat(file.warnings()).isEmpty();
        assertThat(file.profilesRead())
                .singleElement()
                .asString()
                .contains(
                        "networks.kin.degree_cv",
                        "survey.take_cv",
                        "mechanisms.household_reports.invented",
                        "known_heaping");
    }

    @Test
    void keysForASurveyOfItsOwnGoToTheMainOneIfThereIsNone() {
        String yaml = "{profile: dhs-model, networks: {siblings: siblings}}";
        assertThat(first(yaml).profiled().set()).containsKey("survey.take_cv");
        assertThat(first(yaml, "survey.sibling_survey=900").profiled().set())
                .containsKey("survey.sibling_survey.take_cv")
                .doesNotContainKey("survey.take_cv");
    }

    @Test
    void aFilesOwnFaultsAreStillRefused() {
        assertThatThrownBy(() -> first("{profile: fizi-households, mechanisms: {household_reports: {omitted: 0.1}}}"))
                .hasMessageContaining("this acts on household rosters");
        assertThatThrownBy(() -> first("{profile: rwanda-2011, mechanisms: 3}"))
                .hasMessageContaining("this needs keys of its own");
        assertThatThrownBy(() -> first("{profile: rwanda-2012}"))
                .hasMessageContaining("line 1", "Did you mean 'rwanda-2011'?");
    }

    @Test
    void profilesAndTheirKeysCanBeSwept() {
        List<Condition> all = ScenarioFile.parse("{sweep: {profile: [[], rwanda-2011], survey.take_cv: [0, 0.5]}}")
                .conditions();
        assertThat(all).extracting(Condition::hasRealNoise).containsExactly(false, false, true, true);
        assertThat(all)
                .extracting(each -> each.scenario().mechanisms().knownHeaping() > 0)
                .containsExactly(false, false, true, true);
        assertThat(all)
                .extracting(each -> each.scenario().survey().selection().takeCv())
                .containsExactly(0.0, 0.5, 0.0, 0.5);
    }

    @Test
    void whatTheyShowIsTheSameScenarioWithoutThem() {
        ScenarioFile file = ScenarioFile.parse("{profile: rwanda-2011, networks: {a: mixing, b: {degree_cv: 0.2}}}");
        String shown = Resolved.written(file.withProfiles(), file.first(), Path::toString)
                .toString();
        assertThat(first(shown, "profile=[]").scenario().simulation())
                .isEqualTo(file.first().simulation());
    }

    @Test
    void aKeyCanBeSetOrSweptBesideAShorthand() {
        String yaml = "{networks: {}, survey: {household_survey: 900}}";
        Scenario full = first(yaml, "survey.household_survey={households: 900, clusters: 40}")
                .scenario();
        assertThat(first(yaml, "survey.household_survey.clusters=40").scenario())
                .isEqualTo(full);
        assertThat(first(yaml, "sweep={survey.household_survey.clusters: [40]}")
                        .scenario()
                        .simulation())
                .isEqualTo(full.simulation());
    }
}
