package org.netmort.estimator;

/** The direct sibling estimator of the DHS reports. */
public final class AggregateSibling extends SiblingSurvival {
    public static final String NAME = "sibling";

    public AggregateSibling() {
        super(NAME, false, "Divides the deaths of respondents' siblings by the time that those siblings lived.");
    }
}
