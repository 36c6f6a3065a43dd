package org.netmort.instrument.network;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmort.core.config.Key;
import org.netmort.survey.files.TableFile;

/** The deaths that respondents reported in their networks. */
public record DeathFile(
        @Key(doc = "The table.", inline = true) TableFile table,

        @Key(doc = "The network that all these deaths belong to, where each network has a table of its own.") @Nullable
        String network,

        @Key(
                doc =
                        "The column that plays each role. For deaths side by side in numbered columns, write # for the number: {sex: sex_#, age: age_#}.")
        Columns columns) {

    /** The roles of the deaths' columns. */
    public record Columns(
            @Key(
                    doc =
                            "The id of the respondent who reported the death. Default: respondent, _parent_index, or the respondents' id column.")
            List<String> respondent,

            @Key(doc = "The name of the network in which the death was reported.") @Nullable
            String network,

            @Key(doc = "The sex of the person who died.") @Nullable
            String sex,

            @Key(doc = "Age at death in years, or an age group.") @Nullable
            String age,

            @Key(doc = "The day of death.") @Nullable String date) {}
}
