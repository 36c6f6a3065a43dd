package org.netmort.survey.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netmort.core.config.Key;

/** Where a table is. */
public record TableFile(
        @Key(
                doc = "A CSV, TSV, Excel (.xlsx), Stata (.dta) or SPSS (.sav) file. Default: the respondents' file.",
                shorthand = true)
        @Nullable
        Path file,

        @Key(doc = "The sheet of an Excel workbook. Default: the one whose header has the columns asked for.") @Nullable
        String sheet,

        @Key(
                doc =
                        "Only the rows that have one of these values in each of these columns, such as {consent: [yes]}. The others are counted, and what they report goes with them.")
        Map<String, List<String>> keep) {

    public TableFile(@Nullable Path file, @Nullable String sheet) {
        this(file, sheet, Map.of());
    }

    /** This table, or the parent's workbook or sheet where no file is named. */
    public TableFile within(TableFile parent) {
        if (file != null) return this;
        if (sheet != null) return new TableFile(parent.file, sheet, keep);
        return keep.isEmpty() ? parent : new TableFile(parent.file, parent.sheet, keep);
    }
}
