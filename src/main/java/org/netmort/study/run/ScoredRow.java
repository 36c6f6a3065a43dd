package org.netmort.study.run;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netmort.demography.RowKey;
import org.netmort.study.testbed.Target;
import org.netmort.study.wording.RowKinds;

/** One row of results: what it aims at, and how its estimates did. */
public record ScoredRow(Target target, Performance performance, List<Failure> failures) {
    /** A reason for which some replicates gave no estimate. */
    public record Failure(String reason, int count) {}

    public RowKey key() {
        return target.key();
    }

    /** Whether the row covers all areas and months, and is not a difference between arms. */
    public boolean isOverall() {
        return key().area() == null && key().month() == null && !RowKinds.isDifference(key());
    }

    /** What the reader should know about the row, and why replicates failed; may be empty. */
    public String note() {
        return Stream.concat(
                        Stream.of(target.note()),
                        failures.stream().map(failure -> failure.count() + " failed: " + failure.reason()))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
