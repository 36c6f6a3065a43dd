package org.netmort.survey.estimation;

import java.util.List;
import org.netmort.demography.RowKey;

/** The recipe for one row of estimates. */
public sealed interface RowRecipe {
    RowKey key();

    /** The functions of totals that it rests on. */
    List<Direct> parts();

    /** Says something about a row, given the sample's totals; empty if there is nothing to say. */
    interface Note {
        Note NONE = totals -> "";

        String on(Totals totals);
    }

    /**
     * A function of one set of columns' totals.
     *
     * @param deaths the columns that hold its deaths
     * @param exposure the columns that hold its denominator
     * @param obstacle why there can be no estimate
     * @param remark what the reader of an estimate should know
     */
    record Direct(
            RowKey key,
            RespondentColumns columns,
            Formula formula,
            List<Integer> deaths,
            List<Integer> exposure,
            Note obstacle,
            Note remark)
            implements RowRecipe {
        @Override
        public List<Direct> parts() {
            return List.of(this);
        }
    }

    /** A row whose estimate and limits come from a model, fitted to the totals of a simpler one. */
    record Modelled(Direct basis, ModelChoice choice) implements RowRecipe {
        @Override
        public RowKey key() {
            return basis.key();
        }

        @Override
        public List<Direct> parts() {
            return List.of(basis);
        }
    }

    /** One arm of an experiment less another. */
    record Difference(RowKey key, Direct first, Direct second) implements RowRecipe {
        @Override
        public List<Direct> parts() {
            return List.of(first, second);
        }
    }

    /**
     * A weighted mean of two networks' rates.
     *
     * @param theta the weight of the first; NaN to estimate it from the two networks' overall rates
     */
    record Blend(RowKey key, Direct first, Direct second, double theta, Direct firstOverall, Direct secondOverall)
            implements RowRecipe {
        @Override
        public List<Direct> parts() {
            return List.of(first, second);
        }
    }
}
