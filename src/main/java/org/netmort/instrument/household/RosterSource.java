package org.netmort.instrument.household;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmort.core.config.Key;
import org.netmort.survey.files.AnswerSource;
import org.netmort.survey.files.Interviews;
import org.netmort.survey.files.RespondentFile;
import org.netmort.survey.files.RoleTable;
import org.netmort.survey.files.SurveyContext;
import org.netmort.survey.files.TableFile;

/** Household rosters, which describe the interviews too where no table of respondents does. */
public record RosterSource(
        @Key(doc = "Household rosters: those present, those who left and those who died.")
        List<RosterFile> rosters,

        @Key(doc = "The rosters' name in the network column.", def = "household")
        String rosterName)
        implements AnswerSource.WithInterviews {
    @Override
    public String key() {
        return "rosters";
    }

    @Override
    public boolean isGiven(@Nullable RespondentFile respondents) {
        return !rosters.isEmpty();
    }

    @Override
    public boolean samplesHouseholds() {
        return true;
    }

    @Override
    public Interviews interviews(SurveyContext context) {
        TableFile first = rosters.get(0).table();
        return Interviews.ofHouseholds(context, first, rosters.size(), i -> open(context, i, first));
    }

    @Override
    public List<HouseholdRosters> read(SurveyContext context, Interviews households) {
        return List.of(RosterReader.read(context, households, this));
    }

    RoleTable open(SurveyContext context, int index, TableFile parent) {
        RosterFile file = rosters.get(index);
        return new RoleTable(
                context,
                SurveyContext.item(key(), index, rosters),
                file.table().within(parent),
                file.columns(),
                List.of("_parent_index"));
    }
}
