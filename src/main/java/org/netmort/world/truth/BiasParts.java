package org.netmort.world.truth;

/**
 * The estimand over the truth, split into parts that multiply to it.
 *
 * @param grouping what the age groups, the rule for nqx and a sibling history's whole months make of everybody's true
 *     lives, over the truth
 * @param invisible sibling estimators: the rate among people whom some respondent can see, over that; otherwise 1
 * @param visibility what a census with perfect answers gives, over that
 * @param reporting what a census with the real answers gives, over that
 * @param selection the estimand, with its weight errors or quota selection, over that
 * @param invisibleDeaths sibling estimators: the share of deaths that no respondent can see; otherwise NaN
 * @param invisibleExposure the same for person-years
 */
public record BiasParts(
        double grouping,
        double invisible,
        double visibility,
        double reporting,
        double selection,
        double invisibleDeaths,
        double invisibleExposure) {
    public static final BiasParts NONE =
            new BiasParts(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    public double product() {
        return grouping * invisible * visibility * reporting * selection;
    }
}
