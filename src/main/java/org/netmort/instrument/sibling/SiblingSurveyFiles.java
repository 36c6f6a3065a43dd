package org.netmort.instrument.sibling;

import static org.netmort.instrument.sibling.SiblingHistories.ALIVE;
import static org.netmort.instrument.sibling.SiblingHistories.UNKNOWN;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.netmort.core.compute.Groups;
import org.netmort.core.config.KeyValues;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Eligibility;
import org.netmort.demography.Sex;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.Design;
import org.netmort.survey.Survey;
import org.netmort.survey.files.AnswerSource;
import org.netmort.survey.files.InstrumentFiles;
import org.netmort.survey.files.OutputTable;
import org.netmort.survey.files.ScenarioDraft;
import org.netmort.survey.files.SurveyOutput;
import org.netmort.survey.statistics.Measurements;

/** Sibling histories in an analysis: a DHS recode, or tables of siblings. */
public final class SiblingSurveyFiles implements InstrumentFiles {
    @Override
    public Class<SiblingHistories> answers() {
        return SiblingHistories.class;
    }

    @Override
    public List<Class<? extends AnswerSource>> sources() {
        return List.of(DhsSource.class, SiblingSource.class);
    }

    @Override
    public void describeRespondents(SurveyOutput out) {
        SiblingHistories first = SiblingHistories.in(out.survey).get(0);
        out.respondents
                .text("interview_month", row -> month(first.interview()[row]))
                .text("birth_month", row -> month(first.respondentBirth()[row]));
    }

    @Override
    public KeyValues write(SurveyOutput out) {
        return KeyValues.of(
                "siblings",
                SiblingHistories.in(out.survey).stream()
                        .map(each -> write(out, each))
                        .toList());
    }

    private static KeyValues write(SurveyOutput out, SiblingHistories histories) {
        int[] death = histories.death();
        OutputTable table = OutputTable.listing("respondent", histories.start())
                .text("sex", i -> OutputTable.sex(histories.sex()[i]))
                .text("alive", i -> death[i] == UNKNOWN ? "" : OutputTable.yesNo(death[i] == ALIVE))
                .text("birth_month", i -> month(histories.birth()[i]))
                .text("death_month", i -> month(death[i]));
        MaternalAnswers maternal = Objects.requireNonNullElse(histories.maternal(), new MaternalAnswers(null, null));
        byte[] related = maternal.pregnancyRelated();
        if (related != null) {
            table.text(
                    "pregnancy_related",
                    i -> related[i] == MaternalAnswers.UNKNOWN
                            ? ""
                            : OutputTable.yesNo(related[i] == MaternalAnswers.YES));
        }
        Groups births = maternal.births();
        Eligibility frame = histories.frame();
        return KeyValues.of("file", out.save("siblings", histories, table))
                .and("name", histories.name())
                .and("window_months", histories.windowMonths())
                .and("frame", KeyValues.of("female", bounds(frame.female())).and("male", bounds(frame.male())))
                .and("births", births == null ? null : out.save("births", histories, table(births)));
    }

    private static OutputTable table(Groups births) {
        return OutputTable.listing("respondent", births.start()).text("birth_month", i -> month(births.items()[i]));
    }

    private static String month(int month) {
        return month == UNKNOWN || month == ALIVE ? "" : Integer.toString(month);
    }

    private static List<Integer> bounds(AgeRange ages) {
        if (ages.from() >= ages.to()) {
            return List.of();
        }
        return ages.to() == AgeRange.OPEN ? List.of(ages.from()) : List.of(ages.from(), ages.to());
    }

    @Override
    public void draft(ScenarioDraft draft) {
        List<Survey> asked = draft.surveys.stream().filter(this::isIn).toList();
        for (Survey survey : asked) {
            for (SiblingHistories histories : SiblingHistories.in(survey)) {
                int window = Math.min(300, histories.windowMonths());
                draft.networks.put(histories, KeyValues.of("model", "siblings").and("window_months", window));
            }
        }
        if (asked.stream()
                .flatMap(survey -> SiblingHistories.in(survey).stream())
                .anyMatch(histories -> histories.maternal() != null)) {
            draft.remarks.add(
                    "For the standardised and pregnancy-related rates, add survey.pregnancy_related with a true ratio.");
        }
        if (isIn(draft.main)) {
            draft.frame = frame(draft.main);
            return;
        }
        Design design = asked.get(0).design();
        KeyValues own = KeyValues.of("respondents", ScenarioDraft.interviews(design))
                .and("clusters", ScenarioDraft.clusters(design))
                .and("strata", ScenarioDraft.strata(design))
                .and("frame", frame(asked.get(0)));
        draft.survey.and("sibling_survey", own);
    }

    private static KeyValues frame(Survey survey) {
        Eligibility frame = SiblingHistories.in(survey).get(0).frame();
        Map<Sex, AgeRange> ages = new TreeMap<>(Map.of(Sex.FEMALE, frame.female(), Sex.MALE, frame.male()));
        ages.values().removeIf(AgeRange.NONE::equals);
        KeyValues keys = KeyValues.of("sexes", List.copyOf(ages.keySet()))
                .and(
                        "age_from",
                        ages.values().stream().mapToInt(AgeRange::from).min().orElseThrow());
        ages.forEach((sex, range) -> keys.and(sex.label() + "_age_to", range.to() > 120 ? null : range.to()));
        return keys;
    }

    @Override
    public void measure(AnswerSet answers, Measurements out) {
        SiblingMeasures.add((SiblingHistories) answers, out);
    }

    @Override
    public String exampleViolation() {
        return "population.sibship_mortality=1.5";
    }
}
