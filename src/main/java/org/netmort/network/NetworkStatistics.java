package org.netmort.network;

/**
 * The shape of a network. What does not apply to its model is NaN.
 *
 * @param ties all ties; for a network read off families or places, the members that the frame could report
 * @param meanDegree ties per living person; for a network read off families or places, living members per frame member
 * @param villageShare the share of ties within a village
 * @param regionShare the share to other villages of the region
 * @param sampled how many people's ties were replayed for the measures that follow
 * @param clustering the mean local clustering coefficient, within the replayed part
 * @param sameSexShare the share of ties within one sex
 * @param ageCorrelation the correlation of the ages at the two ends of a tie
 * @param largestComponent the share of the replayed part in its largest connected component
 */
public record NetworkStatistics(
        String network,
        long ties,
        double meanDegree,
        double villageShare,
        double regionShare,
        int sampled,
        double degreeCv,
        double clustering,
        double sameSexShare,
        double ageCorrelation,
        double largestComponent) {}
