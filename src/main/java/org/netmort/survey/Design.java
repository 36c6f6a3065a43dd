package org.netmort.survey;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How the rows of a survey were sampled. Clusters with no row stay in the design. A sample of individuals has one cluster
 * to a row; a quota sample's strata are its quota cells by month.
 *
 * @param weights each row's design weight
 * @param frequency null for a sample. For a census that stands in for the average sample, the number of times that each
 *     row is expected in one: a row then counts as that many copies of itself
 * @param cluster each row's cluster, numbered from 0 across all strata
 * @param stratumOfCluster each cluster's stratum, numbered from 0
 */
public record Design(double[] weights, double @Nullable [] frequency, int[] cluster, int[] stratumOfCluster) {
    /** Everybody as one cluster, which leaves nothing to resample. */
    public static Design census(double[] weights, double @Nullable [] frequency) {
        return new Design(weights, frequency, new int[weights.length], new int[1]);
    }

    /** A census in which every row has a weight of 1. */
    public static Design everyoneOnce(int size) {
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        return census(ones, null);
    }

    public int size() {
        return weights.length;
    }
}
