package org.netmort.study.wording;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netmort.core.page.Prose;
import org.netmort.demography.RowKey;

/** An estimator with its network and its weighting: what a reader compares with another. */
public record Approach(String estimator, String network, String weighting) {
    public static Approach of(RowKey key) {
        return new Approach(key.estimator(), key.network(), key.weighting());
    }

    public static boolean isShared(RowKey one, RowKey other) {
        return of(one).equals(of(other));
    }

    /** Empty for the design weights, which go without saying. */
    public String weights() {
        return weighting.equals("design") ? "" : weighting.equals("none") ? "unweighted" : weighting;
    }

    public String label() {
        // A network named after its estimator, as "siblings" is, goes without saying.
        boolean obvious = network.equals(estimator) || network.equals(estimator.split("-", -1)[0] + "s");
        String details = Stream.of(obvious ? "" : network.replace(RowKey.MINUS, " minus "), weights())
                .filter(part -> !part.isEmpty())
                .map(Prose::clipped)
                .collect(Collectors.joining(", "));
        return Prose.clipped(estimator) + (details.isEmpty() ? "" : " (" + details + ")");
    }
}
