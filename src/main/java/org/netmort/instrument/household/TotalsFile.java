package org.netmort.instrument.household;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmort.core.config.Key;
import org.netmort.survey.files.TableFile;

/** A table with one row of counts for each household. */
public record TotalsFile(
        @Key(doc = "The table.", inline = true) TableFile table,

        @Key(doc = "The column that plays each role. A column that already has its role's name needs no entry.")
        Columns columns) {

    /** The roles of its columns. A blank count is 0. */
    public record Columns(
            @Key(doc = "The household's number. Each row is a household, even where this repeats or is blank.")
            List<String> household,

            @Key(doc = "The household's cluster. Without one, households are resampled singly.")
            List<String> cluster,

            @Key(doc = "The household's stratum.") List<String> stratum,

            @Key(doc = "The household's design weight. Default: 1.") @Nullable
            String weight,

            @Key(doc = "The day of the interview. With recall_days it is not needed.") @Nullable
            String interviewDate,

            @Key(doc = "The first day of the household's own recall period.") @Nullable
            String recallStart,

            @Key(doc = "Where the household is, for 'by: area'.") @Nullable
            String area,

            @Key(doc = "The team that visited it, for the checks of quality.") @Nullable
            String team,

            @Key(doc = "How many live there now, with the newborn and those who joined.") @Nullable
            String members,

            @Key(doc = "How many joined in the recall period.") @Nullable
            String joined,

            @Key(doc = "How many left in the recall period.") @Nullable
            String left,

            @Key(doc = "How many were born in the recall period.") @Nullable
            String births,

            @Key(doc = "How many died in the recall period.") @Nullable
            String deaths,

            @Key(doc = "How many of the members are under five.") @Nullable
            String membersUnderFive,

            @Key(doc = "How many of those who joined were under five.") @Nullable
            String joinedUnderFive,

            @Key(doc = "How many of those who left were under five.") @Nullable
            String leftUnderFive,

            @Key(doc = "How many of those who died were under five.") @Nullable
            String deathsUnderFive) {}
}
