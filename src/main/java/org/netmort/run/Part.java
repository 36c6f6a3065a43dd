package org.netmort.run;

import org.netmort.scenario.Condition;

/** Some replicates of one condition: {@code from} to {@code to}, both included. */
record Part(Condition condition, int from, int to) {
    int count() {
        return to - from + 1;
    }
}
