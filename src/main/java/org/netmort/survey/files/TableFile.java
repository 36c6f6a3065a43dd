package org.netmort.survey.files;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.netmort.core.config.Key;

/** Where a table is. */
public record TableFile(
        @Key(doc = "A CSV, TSV, Excel (.xlsx) or Stata (.dta) file. Default: the respondents' file.", shorthand = true)
        @Nullable
        Path file,

        @Key(doc = "The sheet of an Excel workbook. Default: the one whose header has the columns asked for.") @Nullable
        String sheet) {

    /** This table, or the parent's workbook or sheet where no file is named. */
    public TableFile within(TableFile parent) {
        return file != null ? this : new TableFile(parent.file, sheet == null ? parent.sheet : sheet);
    }
}
