package org.netmort.study.validate;

import java.util.Comparator;
import java.util.List;
import org.netmort.core.config.Key;

/** A claim, and the comparisons that test it. */
record Check(Check.Claim wording, List<Comparison> comparisons) {
    /** What must hold, how closely and why. The defaults are those of an identity. */
    record Claim(
            @Key(doc = "Its name in checks.csv.") String name,
            @Key(doc = "What must hold.") String claim,

            @Key(doc = "How closely.", def = "A relative gap of 1e-9.")
            String tolerance,

            @Key(doc = "Why.", def = ONLY_ROUNDING) String reason,

            @Key(doc = "What its numbers are.", def = "a relative gap")
            String measure) {}

    static final String ONLY_ROUNDING =
            "Nothing is left to chance, so only rounding can part the two sides. One report miscounted in a million is a gap of 1e-6.";

    String name() {
        return wording.name;
    }

    /** A check that compares nothing has shown nothing, and fails. */
    boolean passes(double z) {
        return !comparisons.isEmpty() && misses(z) == 0;
    }

    long misses(double z) {
        return comparisons.stream().filter(each -> !each.holds(z)).count();
    }

    /** The fault that even the bluntest comparison would catch. */
    String catches(double z) {
        return comparisons.stream()
                .max(Comparator.comparingDouble(each -> each.caughtAbove(z) - each.caughtBelow(z)))
                .map(bluntest -> wording.measure + " " + bluntest.catches(z) + bluntest.theory())
                .orElse("nothing");
    }

    Comparison worst(double z) {
        return comparisons.stream()
                .max(Comparator.comparingDouble(each -> each.strain(z)))
                .orElse(Comparison.identity("none was made", Double.NaN, 1));
    }
}
