package org.netmort.core.config;

import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;

/** Checks that several sections share. */
public final class KeyRules {
    private KeyRules() {}

    public static void ages(int from, @Nullable Integer to, String key) {
        if (to != null && to <= from) {
            throw InputException.atKey(
                    key,
                    "no age is at least " + from + " and below " + to + ". Raise it: the upper bound is exclusive.");
        }
    }

    /** Refuses a key that was written for a choice that does not read it. */
    public static void onlyFor(boolean applies, @Nullable Object value, String key, String choices) {
        if (!applies && value != null) {
            throw InputException.atKey(key, "this key is only for " + choices + ". Remove it.");
        }
    }
}
