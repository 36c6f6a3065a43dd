package org.netmort.survey.weighting;

/** Population over the sum of weights, cell by cell. */
record Poststratification(CrossTable table) implements Fit {
    @Override
    public double[] adjustments(double[] sample, double[] outside) throws WeightingException {
        double[] factors = new double[sample.length];
        for (int cell = 0; cell < sample.length; cell++) {
            if ((sample[cell] > 0) != (outside[cell] > 0)) {
                // A whole level that is absent is the more useful thing to name.
                table.requireSameLevels(sample, outside, TARGETS);
                throw CrossTable.unmatched(table.label(cell), sample[cell] > 0, TARGETS);
            }
            if (sample[cell] > 0) factors[cell] = outside[cell] / sample[cell];
        }
        return factors;
    }
}
