package org.netmort.survey.files;

import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.config.Key;
import org.netmort.survey.Weighting;

/** A weighting, with the files that it needs. */
public record WeightingKeys(
        @Key(doc = "The weighting.", inline = true) Weighting weighting,

        @Key(doc = "For poststratified and raked: a table with a column for each variable in 'by', and 'population'.")
        @Nullable
        TableFile targets,

        @Key(
                doc =
                        "For ipw and ipw-inverse: a probability sample with the variables in 'by', and its weights, clusters and strata.")
        @Nullable
        DesignFile reference,

        @Key(doc = "A list of all the reference sample's clusters, if some have no rows.") @Nullable
        DesignFile referenceClusters) {

    public WeightingKeys {
        match("targets", weighting.method().needsTargets(), targets != null, "a table of population counts");
        match("reference", weighting.method().needsReference(), reference != null, "a reference sample");
    }

    private static void match(String key, boolean needed, boolean given, String what) {
        if (needed && !given) throw InputException.atKey(key, "this method needs " + what + ". Name its file.");
        if (given && !needed) throw InputException.atKey(key, "this method does not use " + what + ". Remove the key.");
    }
}
