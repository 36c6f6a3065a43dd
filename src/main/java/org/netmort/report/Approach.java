package org.netmort.report;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netmort.demography.RowKey;

/** An estimator with its network and its weighting: what a reader compares with another. */
record Approach(String estimator, String network, String weighting) {
    static Approach of(RowKey key) {
        return new Approach(key.estimator(), key.network(), key.weighting());
    }

    String label() {
        String weights = weighting.equals("design") ? "" : weighting.equals("none") ? "unweighted" : weighting;
        String details = Stream.of(network.equals(estimator) ? "" : network.replace(RowKey.MINUS, " minus "), weights)
                .filter(part -> !part.isEmpty())
                .map(Words::clipped)
                .collect(Collectors.joining(", "));
        return Words.clipped(estimator) + (details.isEmpty() ? "" : " (" + details + ")");
    }
}
