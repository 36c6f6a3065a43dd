package org.netmort.bench.peers;

import java.util.Locale;

/** The comparisons with peers, then those of netmort with itself. */
public enum PeerComparison {
    SURVEY("one survey with 1,000 resamples, against R's survey package", true, "survey"),
    PLAIN("the same, against the best plain R", true),
    TIES("drawing and tallying ties, against igraph's sample_sbm", true, "igraph"),
    NATIONAL("all of rwanda-national and its memory, against one network in igraph", true, "igraph"),
    IPW("one survey of dr-congo-quota refitted in 1,000 resamples, against R's glm", true),
    CORES("rwanda-national on two cores against one", false),
    PEOPLE("ten times the people", false),
    REPLICATES("ten times the replicates, in time and memory", false);

    private final String description;
    private final boolean needsR;
    private final String library;

    PeerComparison(String description, boolean needsR) {
        this(description, needsR, "");
    }

    PeerComparison(String description, boolean needsR, String library) {
        this.description = description;
        this.needsR = needsR;
        this.library = library;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String description() {
        return description;
    }

    boolean needsR() {
        return needsR;
    }

    /** The R package that it needs; empty for none. */
    String library() {
        return library;
    }
}
