package org.netmort.instrument.sibling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netmort.core.config.Key;
import org.netmort.demography.Sex;
import org.netmort.survey.files.AnswerSource;
import org.netmort.survey.files.Interviews;
import org.netmort.survey.files.RespondentFile;
import org.netmort.survey.files.SurveyContext;

/** Sibling histories in tables beside the respondents'. */
public record SiblingSource(
        @Key(doc = "The respondents' sibling histories: one table, or a list of them.")
        List<SiblingFile> siblings) implements AnswerSource {
    @Override
    public String key() {
        return "siblings";
    }

    @Override
    public boolean isGiven(@Nullable RespondentFile respondents) {
        return !siblings.isEmpty();
    }

    @Override
    public boolean needsBirthMonths() {
        return true;
    }

    @Override
    public Optional<Sex> sexOfRespondents(SurveyContext context) {
        Optional<Sex> sex = SiblingReader.sexOfFrame(context, "respondents", siblings);
        sex.ifPresent(all -> context.note("No column gives the respondents' sex, so all are taken to be "
                + (all == Sex.FEMALE ? "women" : "men") + ", as the siblings' frame says."));
        return sex;
    }

    @Override
    public List<SiblingHistories> read(SurveyContext context, Interviews interviews) {
        List<SiblingHistories> all = new ArrayList<>();
        for (int i = 0; i < siblings.size(); i++) {
            all.addAll(SiblingReader.read(
                    context, interviews, SurveyContext.item(key(), i, siblings), siblings.get(i), null));
        }
        return all;
    }
}
