package org.netmort.instrument.household;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netmort.core.config.Key;
import org.netmort.survey.files.AnswerSource;
import org.netmort.survey.files.Interviews;
import org.netmort.survey.files.RespondentFile;
import org.netmort.survey.files.RoleTable;
import org.netmort.survey.files.SurveyContext;

/** Households' totals, in a table whose columns have names. */
public record TotalsSource(
        @Key(doc = "Each household's counts of members, arrivals, departures, births and deaths, in place of rosters.")
        @Nullable
        TotalsFile householdTotals)
        implements AnswerSource.WithInterviews {
    @Override
    public String key() {
        return "household_totals";
    }

    @Override
    public boolean isGiven(@Nullable RespondentFile respondents) {
        return householdTotals != null;
    }

    @Override
    public Optional<String> standalone() {
        return Optional.of("a table of household totals");
    }

    @Override
    public boolean samplesHouseholds() {
        return true;
    }

    @Override
    public Interviews interviews(SurveyContext context) {
        return Interviews.ofRows(
                context,
                requireNonNull(householdTotals).table(),
                open(context),
                context.keys().recallDays());
    }

    @Override
    public List<HouseholdTotals> read(SurveyContext context, Interviews households) {
        households.columns.recall.require(key());
        try (RoleTable sheet = open(context)) {
            return List.of(new TotalsReader(context, households, sheet).read(List.of()));
        }
    }

    private RoleTable open(SurveyContext context) {
        TotalsFile file = requireNonNull(householdTotals);
        return new RoleTable(context, key(), file.table(), file.columns(), List.of());
    }
}
