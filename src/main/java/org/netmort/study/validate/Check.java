package org.netmort.study.validate;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A claim, how closely it must hold and why, and the comparisons that test it.
 *
 * @param measure what the comparisons' numbers are, as in "a coverage"
 */
record Check(String name, String claim, String tolerance, String reason, String measure, List<Comparison> comparisons) {
    Check(String name, String claim, String tolerance, String reason, List<Comparison> comparisons) {
        this(name, claim, tolerance, reason, "a value", comparisons);
    }

    static Check exact(String name, String claim, List<Comparison> comparisons) {
        return new Check(
                name,
                claim,
                "A relative gap of 1e-9.",
                "Nothing is left to chance, so only rounding can part the two sides. One report miscounted in a million is a gap of 1e-6.",
                "a relative gap",
                comparisons);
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
                .map(bluntest -> measure + " " + bluntest.catches(z) + bluntest.theory())
                .orElse("nothing");
    }

    Optional<Comparison> worst(double z) {
        return comparisons.stream().max(Comparator.comparingDouble(each -> each.strain(z)));
    }
}
