package org.netmort.survey.files;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netmort.core.config.Key;

/** The table with one row for each interview. */
public record RespondentFile(
        @Key(doc = "The table.", inline = true) TableFile table,

        @Key(doc = "The column that plays each role. A column that already has its role's name needs no entry.")
        Columns columns,

        @Key(
                doc =
                        "For each network whose living members were counted, the column of that count, such as {kin: n_kin}.")
        Map<String, String> networkSizes,

        @Key(doc = "For each counted network, the column that counts its children under five.")
        Map<String, String> underFiveSizes,

        @Key(
                doc =
                        "The column of each weighting variable whose name in 'by' is not its column's, such as {wealth: hv270}.")
        Map<String, String> variables) {

    public static RespondentFile of(TableFile table, Columns columns) {
        return new RespondentFile(table, columns, Map.of(), Map.of(), Map.of());
    }

    /** The roles of the respondents' columns. */
    public record Columns(
            @Key(doc = "The column, or columns together, that name a respondent. Default: id, or KoboToolbox's _index.")
            List<String> id,

            @Key(
                    doc =
                            "The primary sampling unit. Without one, respondents are resampled singly, within stratum and month of interview.")
            List<String> cluster,

            @Key(doc = "The column, or columns together, of the stratum or quota cell.")
            List<String> stratum,

            @Key(doc = "The design weight. Without one, every respondent weighs 1.") @Nullable
            String weight,

            @Key(doc = "The respondent's sex.") @Nullable String sex,

            @Key(doc = "Age in years, or a group such as 25-34 or [25,35) that lies within one of the age_groups.")
            @Nullable
            String age,

            @Key(doc = "The day of the interview. Crude death rates need it.") @Nullable
            String interviewDate,

            @Key(
                    doc =
                            "For sibling histories: the month of the interview, as a century month code. Default: from interview_date.")
            @Nullable
            String interviewMonth,

            @Key(
                    doc =
                            "For sibling histories: the respondent's month of birth, as a century month code or a date. Default: the middle of their year of age.")
            @Nullable
            String birthMonth,

            @Key(doc = "Where the respondent lives, for 'by: area'.") @Nullable
            String area,

            @Key(
                    doc =
                            "How many deaths the respondent reported. Where that is more than were described, those are weighted up.")
            @Nullable
            String deaths) {}
}
