package org.netmort.world.network;

import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.netmort.world.population.Frame;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;

/**
 * The shape of a network. What does not apply to its model is NaN.
 *
 * @param ties all ties; for a network read off families or places, the members that the frame could report
 * @param meanDegree ties per living person; for a network read off families or places, living members per frame member
 * @param villageShare the share of ties within a village
 * @param regionShare the share to other villages of the region
 * @param sampled how many people the measures that follow are taken from, with all their ties; the measures are of the whole network
 * @param clustering the mean local clustering coefficient, from an even sample of them
 * @param sameSexShare the share of ties within one sex
 * @param ageCorrelation the correlation of the ages at the two ends of a tie
 * @param largestComponent the share of the living in the largest connected component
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
        double largestComponent) {
    private static final int MOST_SAMPLED = 20_000;

    /** The statistics of a network that is read off the population, from an even sample of the frame. */
    public static NetworkStatistics of(String name, PersonalNetwork circle, Population population, Frame frame) {
        People people = population.people();
        SummaryStatistics sizes = new SummaryStatistics();
        // Living members: all, in the village, and of the same sex.
        int[] counts = new int[3];
        for (int row = 0; row < frame.size(); row += 1 + frame.size() / MOST_SAMPLED) {
            int person = frame.persons()[row];
            int before = counts[0];
            circle.visit(person, (member, distant) -> {
                if (!people.isAlive(member)) {
                    return;
                }
                counts[0]++;
                counts[1] += people.village()[member] == people.village()[person] ? 1 : 0;
                counts[2] += people.sex()[member] == people.sex()[person] ? 1 : 0;
            });
            sizes.addValue(counts[0] - before);
        }
        double local = counts[1] / sizes.getSum();
        return new NetworkStatistics(
                name,
                Math.round(sizes.getMean() * frame.size()),
                sizes.getMean(),
                local,
                1 - local,
                (int) sizes.getN(),
                sizes.getStandardDeviation() / sizes.getMean(),
                Double.NaN,
                counts[2] / sizes.getSum(),
                Double.NaN,
                Double.NaN);
    }
}
