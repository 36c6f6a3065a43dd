package org.netmort.instrument.network;

import org.jspecify.annotations.Nullable;
import org.netmort.core.config.Key;

/** What sets one of several networks apart. */
public record NetworkKeys(
        @Key(doc = "This network's known populations. Default: the survey's, unless its size is counted.") @Nullable
        KnownFile knownPopulations,

        @Key(doc = "What stands before a known population's name in this network's columns, such as meal_.") @Nullable
        String prefix,

        @Key(doc = "This network's top code. Default: the survey's.", min = 1, max = Short.MAX_VALUE) @Nullable
        Integer topCode,

        @Key(doc = "The respondents' column of how many deaths they reported in this network.") @Nullable
        String deaths,

        @Key(doc = "In an experiment, who was asked about this network.") @Nullable
        ArmKeys arm) {

    public static final NetworkKeys PLAIN = new NetworkKeys(null, null, null, null, null);

    /** One arm of a survey experiment. */
    public record ArmKeys(
            @Key(doc = "The respondents' column that says which arm each fell in.", shorthand = true)
            String column,

            @Key(doc = "What that column holds for this arm. Default: the network's name.") @Nullable
            String value,

            @Key(
                    doc = "Each respondent's chance of falling in this arm. Default: the share who did.",
                    positive = true,
                    max = 1)
            @Nullable
            Double share) {}
}
