package org.netmort.scenario;

import org.jspecify.annotations.Nullable;
import org.netmort.io.InputException;

/** Checks that several sections share. */
final class Limits {
    private Limits() {}

    static void ages(int from, @Nullable Integer to, String key) {
        if (to != null && to <= from) {
            throw InputException.atKey(
                    key,
                    "no age is at least " + from + " and below " + to + ". Raise it: the upper bound is exclusive.");
        }
    }

    /** Refuses a key that was written for a choice that does not read it. */
    static void onlyFor(boolean applies, @Nullable Object value, String key, String choices) {
        if (!applies && value != null) {
            throw InputException.atKey(key, "this key is only for " + choices + ". Remove it.");
        }
    }
}
