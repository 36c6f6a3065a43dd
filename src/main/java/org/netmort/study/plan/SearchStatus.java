package org.netmort.study.plan;

import java.util.Locale;

/** How a search ended. */
enum SearchStatus {
    /** Fresh surveys of the size agreed that it meets the goal. */
    CONFIRMED,
    /** Found by the first, rougher search, and not pursued because another design is better. */
    ROUGH,
    /** Fresh surveys fell short each time that the size was raised. */
    UNCONFIRMED,
    BEYOND_POPULATION,
    BEYOND_MAX_SIZE,
    /** The fixed number of clusters cannot give enough, however large they are. */
    BEYOND_CLUSTERS,
    /** Bias carries the estimand across the threshold. */
    WRONG_SIDE,
    NO_ESTIMATE,
    NOT_POSSIBLE;

    boolean hasSize() {
        return this == CONFIRMED || this == ROUGH;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
