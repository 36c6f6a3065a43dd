package org.netmort.study.run;

import org.netmort.study.scenario.Condition;

/** Some replicates of one condition: {@code from} to {@code to}, both included. */
public record ReplicateRange(Condition condition, int from, int to) {
    static ReplicateRange all(Condition condition) {
        return new ReplicateRange(condition, 1, condition.scenario().replicates());
    }

    public int count() {
        return to - from + 1;
    }
}
