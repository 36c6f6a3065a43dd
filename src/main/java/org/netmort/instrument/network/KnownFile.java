package org.netmort.instrument.network;

import org.jspecify.annotations.Nullable;
import org.netmort.core.config.Key;
import org.netmort.demography.ByCell;
import org.netmort.survey.files.TableFile;

/** The table of known populations. */
public record KnownFile(
        @Key(doc = "The table.", inline = true) TableFile table,
        @Key(doc = "The column that plays each role.") Columns columns,

        @Key(
                doc =
                        "Multiplies every size, for all respondents or by their sex and age, where a question covers only part of each group.",
                def = "1",
                positive = true)
        ByCell sizeFactor) {

    /** The roles of the known populations' columns. */
    public record Columns(
            @Key(doc = "The group's name, which is also the name of the respondents' column of answers about it.")
            @Nullable
            String name,

            @Key(doc = "How many people the group has.") @Nullable
            String size) {}
}
