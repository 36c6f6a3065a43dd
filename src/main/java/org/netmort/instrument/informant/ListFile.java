package org.netmort.instrument.informant;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.config.Key;
import org.netmort.survey.files.TableFile;
import org.netmort.survey.loglinear.ListModel;

/** A table of deaths that were matched between lists. */
public record ListFile(
        @Key(doc = "The table.", inline = true) TableFile table,

        @Key(doc = "Two to six columns, one for each list: 1 or yes if it has the death, and 0 or no if not.")
        List<String> columns,

        @Key(doc = "The column of how many deaths a row stands for. Without it, a row is one death.") @Nullable
        String count,

        @Key(
                doc =
                        "The log-linear model's highest terms, by the lists' positions, as [[1, 3], [2, 3]]. Default: the lowest AIC.")
        List<List<Integer>> model,

        @Key(doc = "Those of the columns that are key informants' lists. One is enough for their death rate.")
        List<String> informants,

        @Key(
                doc =
                        "Where 'respondents' is a table of sampled villages: the column, or columns together, of a death's village. Default: village.")
        List<String> village,

        @Key(doc = "The column of each village's population, in that table. Default: population.") @Nullable
        String population,

        @Key(doc = "The column of its children under five, for their death rate. Default: under_five, if there is one.")
        @Nullable
        String underFive,

        @Key(doc = "The column of the age at death in years, which that rate needs. Default: age.") @Nullable
        String age,

        @Key(
                doc =
                        "The column of the day of death, to leave out those before recall_start. Default: date, if there is one.")
        @Nullable
        String date) {

    public ListFile {
        if (columns.size() < (informants.isEmpty() ? 2 : 1) || columns.size() > ListModel.MOST_LISTS) {
            throw InputException.atKey(
                    "columns",
                    "name two to six columns, one for each list, as [graves, clinics]. Merge like lists if there are more.");
        }
        if (!columns.containsAll(informants) || Set.copyOf(informants).size() < informants.size()) {
            throw InputException.atKey("informants", "name each once, from the columns " + columns + ".");
        }
        ListModel.of(columns.size(), model);
    }

    DeathLists.Form form(boolean wholeArea) {
        return new DeathLists.Form(
                columns,
                informants.stream().mapToInt(name -> 1 << columns.indexOf(name)).sum(),
                model.isEmpty() ? null : ListModel.of(columns.size(), model),
                wholeArea);
    }
}
