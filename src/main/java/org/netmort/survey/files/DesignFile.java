package org.netmort.survey.files;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmort.core.config.Key;

/** A table that describes a sample: its list of clusters, or a reference sample. */
public record DesignFile(
        @Key(doc = "The table.", inline = true) TableFile table,
        @Key(doc = "The column that plays each role.") Columns columns) {

    /** The roles of a design's columns. */
    public record Columns(
            @Key(doc = "The primary sampling unit.") List<String> cluster,

            @Key(doc = "The column, or columns together, of the stratum.")
            List<String> stratum,

            @Key(doc = "In a reference sample, the design weight. Default: 1.") @Nullable
            String weight) {}
}
