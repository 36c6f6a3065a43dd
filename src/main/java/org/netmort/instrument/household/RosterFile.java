package org.netmort.instrument.household;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.config.Key;
import org.netmort.survey.files.TableFile;

/** A list of people who lived in the sampled households during the recall period. */
public record RosterFile(
        @Key(doc = "The table.", inline = true) TableFile table,

        @Key(doc = "What became of everyone in this table. Leave it out where the columns 'left' and 'died' say.")
        @Nullable
        Status status,

        @Key(doc = "The column that plays each role. A column that already has its role's name needs no entry.")
        Columns columns) {

    public RosterFile {
        if (status != null
                && (columns.member().left() != null || columns.member().died() != null)) {
            throw InputException.atKey(
                    "status",
                    "this would override the columns 'left' and 'died'. Give a status or those columns, not both.");
        }
    }

    /** Where a member is at the interview. */
    public enum Status {
        PRESENT,
        LEFT,
        DIED
    }

    /** The roles of a roster's columns. Those that describe the household are not read when there is a respondents' table. */
    public record Columns(
            @Key(
                    doc =
                            "The column, or columns together, that name the household. Default: household, or _parent_index.")
            List<String> household,

            @Key(doc = "The household's cluster. Without one, households are resampled singly.")
            List<String> cluster,

            @Key(doc = "The household's stratum.") List<String> stratum,

            @Key(doc = "The household's design weight. Default: 1.") @Nullable
            String weight,

            @Key(doc = "The day of the interview.") @Nullable
            String interviewDate,

            @Key(doc = "Where the household is, for 'by: area'.") @Nullable
            String area,

            @Key(doc = "The first day of the household's own recall period, which goes before the analysis's.")
            @Nullable
            String recallStart,

            @Key(doc = "The team that visited the household, for the checks of quality.") @Nullable
            String team,

            @Key(doc = "", inline = true) Member member) {}

    /** The roles that describe one member. */
    public record Member(
            @Key(doc = "The member's number on the form, if there is one.") @Nullable
            String line,

            @Key(doc = "The member's sex.") @Nullable String sex,

            @Key(doc = "Age in years at the interview, at death or on leaving.") @Nullable
            String age,

            @Key(doc = "Age in months, which is used where the age in years is blank or 0.") @Nullable
            String ageMonths,

            @Key(doc = "Yes if born in the recall period.") @Nullable
            String born,

            @Key(doc = "Yes if they joined the household in the recall period.") @Nullable
            String joined,

            @Key(doc = "Yes if they left in the recall period. Read only from a table with no status.") @Nullable
            String left,

            @Key(doc = "Yes if they died in the recall period. Read only from a table with no status.") @Nullable
            String died,

            @Key(doc = "The day of birth.") @Nullable String birthDate,
            @Key(doc = "The day of joining.") @Nullable String joinDate,

            @Key(doc = "The day of leaving or of death.") @Nullable
            String endDate,

            @Key(doc = "The day of leaving, in place of end_date.") @Nullable
            String leftDate,

            @Key(doc = "The day of death, in place of end_date.") @Nullable
            String deathDate,

            @Key(doc = "The cause of death.") @Nullable String cause,
            @Key(doc = "The place of death.") @Nullable String place) {}
}
