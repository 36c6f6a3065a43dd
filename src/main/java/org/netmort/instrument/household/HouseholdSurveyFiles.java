package org.netmort.instrument.household;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.netmort.core.config.KeyValues;
import org.netmort.demography.Days;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.Survey;
import org.netmort.survey.files.AnswerSource;
import org.netmort.survey.files.InstrumentFiles;
import org.netmort.survey.files.OutputTable;
import org.netmort.survey.files.ScenarioDraft;
import org.netmort.survey.files.SurveyOutput;
import org.netmort.survey.statistics.Measurements;

/** Household rosters in an analysis. */
public final class HouseholdSurveyFiles implements InstrumentFiles {
    @Override
    public Class<HouseholdAnswers> answers() {
        return HouseholdAnswers.class;
    }

    @Override
    public List<Class<? extends AnswerSource>> sources() {
        return List.of(RosterSource.class, TotalsSource.class, EnaSource.class);
    }

    @Override
    public KeyValues write(SurveyOutput out) {
        HouseholdRosters rosters = out.survey.answers(HouseholdRosters.class).get(0);
        OutputTable table = OutputTable.listing("household", rosters.start())
                .text("sex", i -> OutputTable.sex(rosters.sex()[i]))
                .text("age", i -> OutputTable.count(rosters.age()[i]))
                .text("born", i -> OutputTable.yesNo(rosters.has(i, HouseholdRosters.BORN)))
                .text("joined", i -> OutputTable.yesNo(rosters.has(i, HouseholdRosters.JOINED)))
                .text("left", i -> OutputTable.yesNo(rosters.has(i, HouseholdRosters.LEFT)))
                .text("died", i -> OutputTable.yesNo(rosters.has(i, HouseholdRosters.DIED)))
                .optional("birth_date", i -> OutputTable.date(rosters.birthDay()[i]))
                .optional("join_date", i -> OutputTable.date(rosters.joinDay()[i]))
                .optional("end_date", i -> OutputTable.date(rosters.endDay()[i]));
        return KeyValues.of("rosters", out.save("members", table)).and("roster_name", rosters.name());
    }

    @Override
    public void draft(ScenarioDraft draft) {
        Survey survey = draft.surveys.stream().filter(this::isIn).findFirst().orElseThrow();
        boolean dates = survey.answers(HouseholdRosters.class).stream()
                .flatMapToInt(rosters -> IntStream.of(rosters.endDay()))
                .anyMatch(day -> day != Days.UNKNOWN);
        draft.survey.and(
                "household_survey", ScenarioDraft.households(survey.design()).and("dates", dates));
        if (draft.networks.isEmpty()) {
            draft.remarks.add("Households are asked only about their own members.");
        }
    }

    @Override
    public void measure(AnswerSet answers, Measurements out) {
        RosterMeasures.add((HouseholdAnswers) answers, out);
    }

    @Override
    public String exampleViolation() {
        return "population.household_dissolution=0.3";
    }

    @Override
    public boolean asksHouseholds() {
        return true;
    }

    @Override
    public OptionalDouble householdSize(Survey survey) {
        return OptionalDouble.of(
                ScenarioDraft.mean(survey, survey.answers(answers()).get(0)::present));
    }
}
