package org.netmort.study.plan;

import java.util.List;
import java.util.Objects;
import org.netmort.demography.RowKey;
import org.netmort.sampling.SurveySpec;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.testbed.Census;

/** The survey whose size a method depends on, and the keys that set it. */
enum SizedSurvey {
    INTERVIEWS("survey", "respondents"),
    /** The main survey, counted in households. */
    HOUSEHOLDS("survey", "households"),
    SIBLING_SURVEY("survey.sibling_survey", "respondents"),
    HOUSEHOLD_SURVEY("survey.household_survey", "households");

    final String section;
    final String key;

    SizedSurvey(String section, String key) {
        this.section = section;
        this.key = key;
    }

    static SizedSurvey of(RowKey row, Scenario scenario) {
        SurveySpec survey = scenario.survey();
        if (row.estimator().equals(PlannedMethod.ROSTERS)) {
            return survey.householdSurvey() == null ? HOUSEHOLDS : HOUSEHOLD_SURVEY;
        }
        if (survey.siblingSurvey() != null && PlannedMethod.siblings(row.network(), scenario) != null) {
            return SIBLING_SURVEY;
        }
        return survey.households() == null ? INTERVIEWS : HOUSEHOLDS;
    }

    boolean isMain() {
        return this == INTERVIEWS || this == HOUSEHOLDS;
    }

    boolean countsHouseholds() {
        return this == HOUSEHOLDS || this == HOUSEHOLD_SURVEY;
    }

    String unit() {
        return countsHouseholds() ? "households" : "interviews";
    }

    /** The size that the scenario gives this survey. */
    SurveySize written(SurveySpec survey, Census.Totals people) {
        return switch (this) {
            case INTERVIEWS ->
                new SurveySize(survey.respondents(), survey.request().clusters());
            case HOUSEHOLDS ->
                new SurveySize(
                        Objects.requireNonNullElse(survey.households(), (int)
                                ((long) survey.respondents() * people.households() / people.onFrame())),
                        survey.request().clusters());
            case SIBLING_SURVEY -> {
                SurveySpec.SiblingSurvey women = Objects.requireNonNull(survey.siblingSurvey());
                yield new SurveySize(women.respondents(), women.request().clusters());
            }
            case HOUSEHOLD_SURVEY -> {
                SurveySpec.HouseholdSurvey homes = Objects.requireNonNull(survey.householdSurvey());
                yield new SurveySize(homes.households(), homes.request().clusters());
            }
        };
    }

    /** The keys that give this survey a size, as {@code key=value}. */
    List<String> assignments(SurveySize size) {
        String units = section + "." + key + "=" + size.units();
        return size.clusters() == 0 ? List.of(units) : List.of(units, section + ".clusters=" + size.clusters());
    }
}
