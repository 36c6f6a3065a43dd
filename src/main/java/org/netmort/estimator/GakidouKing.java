package org.netmort.estimator;

/** The weights of Gakidou and King (2006), with no correction for sibships that have no survivor. */
public final class GakidouKing extends SiblingSurvival {
    public static final String NAME = "sibling-gakidou-king";

    public GakidouKing() {
        super(
                NAME,
                true,
                "Counts respondents with their siblings, and weights each sibship by one over its members who could be interviewed.");
    }

    @Override
    public boolean countsRespondents() {
        return true;
    }
}
