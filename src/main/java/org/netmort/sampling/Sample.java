package org.netmort.sampling;

import java.util.function.IntToDoubleFunction;
import org.netmort.survey.Design;

/** The rows of a census that one survey reached, in the order of its design, whose weights are one over the true chances. */
public record Sample(int[] rows, Design design) {
    /** A sample whose rows fall in the given clusters. */
    static Sample of(int[] rows, int[] cluster, int[] stratumOfCluster, IntToDoubleFunction weightOfRow) {
        double[] weights = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            weights[i] = weightOfRow.applyAsDouble(rows[i]);
        }
        return new Sample(rows, new Design(weights, null, cluster, stratumOfCluster));
    }

    /** The design with each weight multiplied by its row's error. */
    public Design mistaken(double[] errors) {
        double[] weights = design.weights().clone();
        for (int i = 0; i < rows.length; i++) {
            weights[i] *= errors[rows[i]];
        }
        return new Design(weights, null, design.cluster(), design.stratumOfCluster());
    }
}
