package org.netmort.instrument.informant;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.config.Key;
import org.netmort.survey.loglinear.ListModel;

/** The keys under {@code survey.informants}. */
record InformantKeys(
        @Key(
                doc = "The villages visited, drawn with equal chances. Default: all that a team can reach.",
                min = 2,
                max = 100_000,
                shorthand = true)
        @Nullable
        Integer villages,

        @Key(
                doc =
                        "The share of deaths that a village's informants together know of. Four field sites gave 0.55 to 0.73.",
                def = "0.65",
                min = 0.01,
                max = 1)
        double sensitivity,

        @Key(doc = "The share of the informants' reports that are real deaths.", def = "1", min = 0.5, max = 1)
        double precision,

        @Key(
                doc = "Up to five written lists, by name. Errors of recall do not lose or misdate their deaths.",
                def = "{graves: 0.5, clinics: 0.3}")
        Map<String, WrittenList> otherLists,

        @Key(doc = "Multiplies the odds that a death under one is on each list.", def = "0.5", min = 0.01, max = 100)
        double infantOdds,

        @Key(
                doc =
                        "Multiplies those odds for each standard deviation of the sociability that also sets a person's ties.",
                def = "1.5",
                min = 0.1,
                max = 10)
        double connectionOdds,

        @Key(
                doc = "The chance that a record is not matched to the same death on an earlier list.",
                def = "0",
                min = 0,
                max = 1)
        double missedMatches,

        @Key(
                doc = "The chance that a death on one list only is taken for another of its village, on other lists.",
                def = "0",
                min = 0,
                max = 1)
        double falseMatches,

        @Key(doc = "The villages' counted over their true populations.", def = "1", min = 0.1, max = 10)
        double populationRatio,

        @Key(
                doc =
                        "The log-linear model's highest terms, as in an analysis. List 1 is the informants'. Default: the lowest AIC in each survey.")
        List<List<Integer>> model) {

    /** The name of the first list. */
    static final String INFORMANTS = "informants";

    /** A list beside the informants'. */
    record WrittenList(
            @Key(doc = "The share of deaths that it holds.", min = 0.01, max = 1, shorthand = true)
            double sensitivity,

            @Key(
                    doc =
                            "Multiplies the odds of being on it for a death that is on an earlier list, as {informants: 3}.",
                    min = 0.01,
                    max = 100)
            Map<String, Double> oddsIfOn) {}

    InformantKeys {
        if (otherLists.size() >= ListModel.MOST_LISTS) {
            throw InputException.atKey("other_lists", "give at most five, which makes six with the informants'.");
        }
        List<String> earlier = new ArrayList<>(List.of(INFORMANTS));
        otherLists.forEach((name, list) -> {
            if (!name.matches("\\p{Ll}[\\p{Ll}\\p{N}_]{0,39}")
                    || Set.of(INFORMANTS, "village", "line", "sex", "age", "date")
                            .contains(name)) {
                throw InputException.atKey(
                        "other_lists",
                        "'" + name + "' cannot name a list. Use up to 40 small letters, digits and _, and none of"
                                + " informants, village, line, sex, age and date.");
            }
            if (!earlier.containsAll(list.oddsIfOn().keySet())) {
                throw InputException.atKey(
                        "other_lists." + name + ".odds_if_on",
                        "name only lists that come before this one: " + String.join(", ", earlier) + ".");
            }
            earlier.add(name);
        });
        if (otherLists.isEmpty() && (missedMatches > 0 || falseMatches > 0)) {
            throw InputException.atKey("other_lists", "errors of matching need a list to match with. Add one.");
        }
        ListModel.of(earlier.size(), model);
    }

    /** The same lists, each complete and rightly matched. */
    InformantKeys faultless() {
        Map<String, WrittenList> complete = new LinkedHashMap<>(otherLists);
        complete.replaceAll((name, list) -> new WrittenList(1, Map.of()));
        return new InformantKeys(villages, 1, 1, complete, 1, 1, 0, 0, 1, List.of());
    }

    DeathLists.Form form() {
        List<String> names = new ArrayList<>(List.of(INFORMANTS));
        names.addAll(otherLists.keySet());
        return new DeathLists.Form(
                List.copyOf(names), 1, model.isEmpty() ? null : ListModel.of(names.size(), model), false);
    }
}
