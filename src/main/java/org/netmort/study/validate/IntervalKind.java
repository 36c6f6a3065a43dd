package org.netmort.study.validate;

import java.util.List;
import java.util.stream.Stream;

/** The kinds of interval that a scenario can ask for. */
enum IntervalKind {
    DEFAULT("default"),
    GAMMA("gamma", "interval=gamma"),
    PERCENTILE("percentile", "interval=percentile"),
    LOG_T("log-t", "interval=log-t"),
    PERCENTILE_CORRECTED("percentile, bias corrected", "interval=percentile", "bias_correction=true"),
    LOG_T_CORRECTED("log-t, bias corrected", "interval=log-t", "bias_correction=true");

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed.
    private final List<String> settings;

    IntervalKind(String label, String... settings) {
        this.label = label;
        this.settings = List.of(settings);
    }

    String label() {
        return label;
    }

    String[] settings(int resamples) {
        return Stream.concat(settings.stream(), Stream.of("bootstrap=" + resamples))
                .toArray(String[]::new);
    }
}
