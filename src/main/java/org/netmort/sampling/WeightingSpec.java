package org.netmort.sampling;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.netmort.core.InputException;
import org.netmort.core.Spelling;
import org.netmort.core.config.Key;
import org.netmort.survey.Weighting;

/** A weighting of a simulated survey, whose outside data may be wrong. */
public record WeightingSpec(
        @Key(doc = "", inline = true) Weighting weighting,

        @Key(
                doc =
                        "Tilts the targets or reference sample along a variable, from 1 - e times the truth at its first level to 1 + e at its last.",
                min = -0.95,
                max = 0.95)
        Map<String, Double> targetError) {

    /** What a simulated survey records about each respondent. */
    public enum Covariate {
        SEX,
        AGE_GROUP,
        AREA,
        URBAN,
        WEALTH,
        DISTANCE;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public WeightingSpec {
        List<String> known = Stream.of(Covariate.values()).map(Covariate::label).toList();
        for (String name : weighting.by()) {
            if (!known.contains(name)) {
                throw InputException.atKey(
                        "by", "a simulated survey has no '" + name + "'. " + Spelling.suggest(name, known));
            }
        }
        for (String name : targetError.keySet()) {
            if (!weighting.by().contains(name)) {
                throw InputException.atKey(
                        "target_error." + name, "this is not under 'by'. Add it there, or remove it.");
            }
        }
    }

    public List<Covariate> covariates() {
        return weighting.by().stream()
                .map(name -> Covariate.valueOf(name.toUpperCase(Locale.ROOT)))
                .toList();
    }
}
