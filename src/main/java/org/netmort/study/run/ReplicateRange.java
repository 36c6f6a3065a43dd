package org.netmort.study.run;

import org.netmort.study.scenario.Condition;

/** Some replicates of one condition: {@code from} to {@code to}, both included. */
record ReplicateRange(Condition condition, int from, int to) {
    int count() {
        return to - from + 1;
    }
}
