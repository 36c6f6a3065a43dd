package org.netmort.instrument.sibling;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmort.core.config.Key;
import org.netmort.survey.files.TableFile;

/** Sibling histories with one row for each sibling, or in numbered columns. */
public record SiblingFile(
        @Key(doc = "The table.", inline = true) TableFile table,

        @Key(doc = "The window and the frame.", inline = true)
        SiblingKeys keys,

        @Key(doc = "The column that plays each role. For siblings side by side, write # for the number.")
        Columns columns,

        @Key(doc = "The respondents' own births, for the fertility rate and the pregnancy-related ratio.") @Nullable
        BirthFile births) {

    /** The roles of the siblings' columns. */
    public record Columns(
            @Key(doc = "The id of the respondent. Default: respondent, _parent_index, or the respondents' id column.")
            List<String> respondent,

            @Key(doc = "The sibling's number on the form, if there is one.") @Nullable
            String line,

            @Key(doc = "The sibling's sex.") @Nullable String sex,

            @Key(
                    doc =
                            "Whether the sibling is alive: yes or no. Without it, a sibling with no month of death is alive.")
            @Nullable
            String alive,

            @Key(doc = "The month of birth, as a century month code or a date.") @Nullable
            String birthMonth,

            @Key(doc = "The month of death, as a century month code or a date.") @Nullable
            String deathMonth,

            @Key(doc = "Whether a sister died in pregnancy or within two months of its end: yes or no.") @Nullable
            String pregnancyRelated) {}
}
