package org.netmort.study.scenario;

import org.jspecify.annotations.Nullable;
import org.netmort.core.config.Key;
import org.netmort.demography.RowKey;

/** A crude death rate, for all ages, that a real study found. */
public record Observation(
        @Key(doc = "The estimator that gave it.") String estimator,

        @Key(doc = "Its network, when the estimator has several.") @Nullable
        String network,

        @Key(doc = "Its weighting, when there are several.") @Nullable
        String weighting,

        @Key(doc = "The rate, per 10,000 person-days.", positive = true)
        double cdr) {
    /** Whether a row is of this estimator, and of its network and weighting where those are given. */
    public boolean matches(RowKey key) {
        return estimator.equals(key.estimator())
                && (network == null || network.equals(key.network()))
                && (weighting == null || weighting.equals(key.weighting()));
    }
}
