package org.netmort.estimator;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Nqx;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.survey.Methods;
import org.netmort.survey.estimation.Formula;
import org.netmort.survey.estimation.Notes;
import org.netmort.survey.estimation.RowRecipe;

/** 45q15, 35q15 and the user's own spans, from the rows of death rates by cell. */
final class Probabilities {
    private static final AgeRange TO_SIXTY = new AgeRange(15, 60);
    private static final AgeRange TO_FIFTY = new AgeRange(15, 50);

    private Probabilities() {}

    /**
     * The rows for each sex, of each span that the age groups cover.
     *
     * @param respondents the column that counts respondents, if one respondent can be behind several cells
     */
    static List<RowRecipe.Direct> of(List<RowRecipe.Direct> rates, Methods methods, List<Integer> respondents) {
        return Stream.concat(Stream.of(TO_SIXTY, TO_FIFTY), methods.addedSpans().stream())
                .distinct()
                .filter(span -> span.from() >= rates.get(0).key().ages().from())
                .flatMap(span -> Stream.of(Sex.values()).map(sex -> row(rates, methods.nqx(), respondents, span, sex)))
                .toList();
    }

    private static RowRecipe.Direct row(
            List<RowRecipe.Direct> all, Nqx rule, List<Integer> respondents, AgeRange span, Sex sex) {
        List<RowRecipe.Direct> rates = all.stream()
                .filter(rate -> rate.key().sex() == sex && rate.key().ages().overlap(span) > 0)
                .toList();
        RowKey first = rates.get(0).key();
        TargetDefinition quantity = TargetDefinition.probability(span);
        AgeRange last = rates.get(rates.size() - 1).key().ages();
        String open = last.to() == AgeRange.OPEN
                ? "The rate at " + last.label() + " stands in for ages "
                        + new AgeRange(Math.max(last.from(), span.from()), span.to()).label() + ". Add " + span.to()
                        + " to age_groups to leave out older people."
                : "";
        return new RowRecipe.Direct(
                new RowKey(first.estimator(), first.network(), first.weighting(), quantity, sex, span, null, null),
                rates.get(0).columns(),
                new Probability(
                        rates.stream().map(RowRecipe.Direct::formula).toArray(Formula[]::new),
                        rates.stream()
                                .mapToInt(rate -> rate.key().ages().overlap(span))
                                .toArray(),
                        rule),
                rates.stream().flatMap(rate -> rate.deaths().stream()).toList(),
                respondents.isEmpty()
                        ? rates.stream()
                                .flatMap(rate -> rate.exposure().stream())
                                .distinct()
                                .toList()
                        : respondents,
                totals -> rates.stream()
                        .map(rate -> rate.obstacle().on(totals))
                        .filter(note -> !note.isEmpty())
                        .findFirst()
                        .orElse(""),
                totals -> rates.stream().map(rate -> rate.remark().on(totals)).reduce(open, Notes::join));
    }

    /** From rates that each hold for some years. */
    private record Probability(Formula[] rates, int[] years, Nqx rule) implements Formula {
        @Override
        public boolean reads(int column) {
            for (Formula rate : rates) {
                if (rate.reads(column)) return true;
            }
            return false;
        }

        @Override
        public double at(double[] totals) {
            double hazard = 0;
            for (int k = 0; k < rates.length; k++) {
                hazard += hazard(rates[k].at(totals), years[k]);
            }
            return -FastMath.expm1(-hazard);
        }

        @Override
        public void apply(double[][] totals, double[] values) {
            Arrays.fill(values, 0);
            double[] rate = new double[values.length];
            for (int k = 0; k < rates.length; k++) {
                rates[k].apply(totals, rate);
                addHazard(values, rate, years[k]);
            }
            for (int i = 0; i < values.length; i++) {
                values[i] = 1 - FastMath.exp(-values[i]);
            }
        }

        private void addHazard(double[] hazard, double[] rate, int width) {
            for (int i = 0; i < hazard.length; i++) {
                hazard[i] += hazard(rate[i], width);
            }
        }

        private double hazard(double rate, int width) {
            // Adding 0 x rate turns an infinite rate into NaN, which would otherwise pass for certain death.
            return rule.hazard(rate, width) + 0 * rate;
        }
    }
}
