package org.netmort.estimator;

/** The individual visibility estimator (Feehan and Borges 2021). */
public final class IndividualSibling extends SiblingSurvival {
    public static final String NAME = "sibling-individual";

    public IndividualSibling() {
        super(
                NAME,
                true,
                "Divides siblings' deaths by their time lived, weighting each by one over the number who could report them.");
    }
}
