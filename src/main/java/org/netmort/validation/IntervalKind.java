package org.netmort.validation;

import java.util.List;

/** The kinds of interval that a scenario can ask for. */
enum IntervalKind {
    PERCENTILE("percentile", false),
    LOG_T("log-t", false),
    PERCENTILE_CORRECTED("percentile", true),
    LOG_T_CORRECTED("log-t", true);

    private final String interval;
    private final boolean corrected;

    IntervalKind(String interval, boolean corrected) {
        this.interval = interval;
        this.corrected = corrected;
    }

    String label() {
        return interval + (corrected ? ", bias corrected" : "");
    }

    List<String> settings() {
        return List.of("interval=" + interval, "bias_correction=" + corrected);
    }
}
