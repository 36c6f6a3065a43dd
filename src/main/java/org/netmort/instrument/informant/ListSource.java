package org.netmort.instrument.informant;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmort.core.config.Key;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.files.AnswerSource;
import org.netmort.survey.files.Interviews;
import org.netmort.survey.files.RespondentFile;
import org.netmort.survey.files.SurveyContext;

/** Lists of deaths, from a whole area or from the sampled villages that stand under 'respondents'. */
public record ListSource(
        @Key(doc = "Overlapping lists of deaths, such as those of key informants, graves and clinics.") @Nullable
        ListFile lists)
        implements AnswerSource.OfWholeArea {

    @Override
    public String key() {
        return DeathLists.NAME;
    }

    @Override
    public boolean isGiven(@Nullable RespondentFile respondents) {
        return lists != null;
    }

    @Override
    public boolean samplesHouseholds() {
        return true;
    }

    @Override
    public List<DeathLists> read(SurveyContext context, Interviews villages) {
        return List.of(new ListReader(context, requireNonNull(lists)).ofVillages(villages));
    }

    @Override
    public AnswerSet readWhole(SurveyContext context) {
        return new ListReader(context, requireNonNull(lists)).ofWholeArea();
    }
}
