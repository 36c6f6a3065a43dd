package org.netmort.instrument.sibling;

import java.util.List;
import org.netmort.core.config.Key;
import org.netmort.survey.files.RespondentFile;
import org.netmort.survey.files.TableFile;

/** A DHS recode with its sibling histories. */
public record DhsFile(
        @Key(doc = "The table.", inline = true) TableFile table,

        @Key(doc = "The window and the frame.", inline = true)
        SiblingKeys keys,

        @Key(
                doc =
                        "The variable, or variables together, of the strata. Default: the first of v023, v022 and v024 by v025 that varies.")
        List<String> strata,

        @Key(
                doc =
                        "Columns to use in place of caseid, v021, v005, v012, v008 and v011. Respondents are of the frame's sex unless 'sex' names a column.")
        RespondentFile.Columns columns) {}
