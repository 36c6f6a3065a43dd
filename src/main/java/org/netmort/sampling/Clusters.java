package org.netmort.sampling;

import java.util.Arrays;
import org.netmort.core.compute.Seed;
import org.netmort.survey.Design;
import org.netmort.world.population.Frame;
import org.netmort.world.population.Population;

/** Interviews every frame member of a sample of households. */
public final class Clusters implements Sampler {
    private final Households households;
    private final Response response;
    private final int[] village;
    private final int[] persons;
    /** Each household's first row, and then their number. */
    private final int[] firstRow;

    Clusters(SampleRequest request, Population population, Frame frame, Response response) {
        households = new Households(request, population, frame);
        this.response = response;
        village = population.people().village();
        persons = frame.persons();
        firstRow = new int[population.householdCount() + 1];
        for (int person : persons) {
            firstRow[population.people().household()[person] + 1]++;
        }
        Arrays.parallelPrefix(firstRow, Integer::sum);
    }

    @Override
    public Sampler households() {
        return households;
    }

    @Override
    public Sample draw(Seed seed) {
        return within(households.draw(seed), seed);
    }

    /** The people of households that have been drawn. */
    public Sample within(Sample homes, Seed seed) {
        Seed refusals = seed.at("response");
        int most = 0;
        for (int home : homes.rows()) {
            most += firstRow[home + 1] - firstRow[home];
        }
        int[] rows = new int[most];
        int[] cluster = new int[most];
        double[] weights = new double[most];
        int count = 0;
        for (int k = 0; k < homes.rows().length; k++) {
            for (int row = firstRow[homes.rows()[k]]; row < firstRow[homes.rows()[k] + 1]; row++) {
                if (!response.answers(row, refusals)) {
                    continue;
                }
                rows[count] = row;
                cluster[count] = homes.design().cluster()[k];
                weights[count++] = homes.design().weights()[k] / response.rate(row);
            }
        }
        return new Sample(
                Arrays.copyOf(rows, count),
                new Design(
                        Arrays.copyOf(weights, count),
                        null,
                        Arrays.copyOf(cluster, count),
                        homes.design().stratumOfCluster()));
    }

    @Override
    public double chance(int row) {
        return households.chanceIn(village[persons[row]]) * response.rate(row);
    }
}
