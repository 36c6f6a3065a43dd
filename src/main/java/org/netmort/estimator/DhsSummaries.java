package org.netmort.estimator;

import static org.netmort.demography.AgeRange.CHILDBEARING;
import static org.netmort.estimator.SummaryColumns.GROUPS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.estimator.SummaryColumns.Count;
import org.netmort.instrument.sibling.MaternalAnswers;
import org.netmort.instrument.sibling.SiblingHistories;
import org.netmort.survey.Respondents;
import org.netmort.survey.estimation.EstimatorDefinition;
import org.netmort.survey.estimation.Formula;
import org.netmort.survey.estimation.Ratio;
import org.netmort.survey.estimation.RowRecipe;
import org.netmort.survey.estimation.Totals;

/** The rows of a DHS report's chapter on adult and pregnancy-related mortality, as far as the answers give them. */
final class DhsSummaries {
    private final EstimatorDefinition estimator;
    private final SiblingHistories histories;
    private final SummaryColumns columns;
    private final List<RowRecipe> rows = new ArrayList<>();

    private DhsSummaries(EstimatorDefinition estimator, SiblingHistories histories, SummaryColumns columns) {
        this.estimator = estimator;
        this.histories = histories;
        this.columns = columns;
    }

    static List<RowRecipe> of(EstimatorDefinition estimator, SiblingHistories histories, Respondents respondents) {
        MaternalAnswers answers = histories.maternal();
        if (answers == null) {
            return List.of();
        }
        return new DhsSummaries(estimator, histories, new SummaryColumns(histories, answers, respondents))
                .rows(answers.pregnancyRelated() != null, answers.births() != null);
    }

    private List<RowRecipe> rows(boolean withDeaths, boolean withBirths) {
        for (Sex sex : Sex.values()) {
            Standardised rate = rate(g -> columns.deaths(sex, g), g -> columns.months(sex, g));
            add(TargetDefinition.STANDARDISED_RATE, sex, rate, rate.events, List.of(rate));
        }
        Standardised related = rate(g -> columns.of(Count.PREGNANCY_RELATED, g), g -> columns.months(Sex.FEMALE, g));
        Standardised fertility = rate(g -> columns.of(Count.BIRTHS, g), g -> columns.of(Count.OWN_MONTHS, g));
        if (withDeaths) {
            addWithGroups(TargetDefinition.PREGNANCY_RELATED_RATE, related, true);
            add(
                    TargetDefinition.PREGNANCY_RELATED_SHARE,
                    Sex.FEMALE,
                    new Quotient(1, new Sum(related.events), new Sum(byGroup(g -> columns.deaths(Sex.FEMALE, g)))),
                    related.events,
                    List.of());
        }
        if (withBirths) {
            addWithGroups(TargetDefinition.GENERAL_FERTILITY_RATE, fertility, false);
        }
        if (withDeaths && withBirths) {
            add(
                    TargetDefinition.PREGNANCY_RELATED_RATIO,
                    Sex.FEMALE,
                    new Quotient(TargetDefinition.BIRTHS_IN_RATIO, related, fertility),
                    related.events,
                    List.of(related, fertility));
        }
        return rows;
    }

    private Standardised rate(IntUnaryOperator events, IntUnaryOperator months) {
        return new Standardised(byGroup(events), byGroup(months), byGroup(g -> columns.of(Count.WOMEN, g)));
    }

    private static int[] byGroup(IntUnaryOperator column) {
        return IntStream.range(0, GROUPS).map(column).toArray();
    }

    private void addWithGroups(TargetDefinition quantity, Standardised rate, boolean ofDeaths) {
        for (int group = 0; group < GROUPS; group++) {
            int events = rate.events[group];
            int months = rate.months[group];
            AgeRange ages = SummaryColumns.ages(group);
            rows.add(new RowRecipe.Direct(
                    estimator.key(histories.name(), quantity, Sex.FEMALE, ages),
                    columns,
                    Ratio.total(events).over(Ratio.total(months)).times(SiblingHistories.YEAR),
                    ofDeaths ? List.of(events) : List.of(),
                    List.of(months),
                    totals -> totals.weighted()[months] > 0 ? "" : nobodyAged(ages),
                    RowRecipe.Note.NONE));
        }
        add(quantity, Sex.FEMALE, rate, ofDeaths ? rate.events : new int[0], List.of(rate));
    }

    private void add(TargetDefinition quantity, Sex sex, Formula formula, int[] deaths, List<Standardised> rates) {
        rows.add(new RowRecipe.Direct(
                estimator.key(histories.name(), quantity, sex, CHILDBEARING),
                columns,
                formula,
                Arrays.stream(deaths).boxed().toList(),
                List.of(columns.respondents()),
                totals -> rates.stream()
                        .map(rate -> obstacle(rate, totals))
                        .filter(why -> !why.isEmpty())
                        .findFirst()
                        .orElse(""),
                RowRecipe.Note.NONE));
    }

    private String obstacle(Standardised rate, Totals totals) {
        if (histories.frame().female().overlap(CHILDBEARING) < CHILDBEARING.to() - CHILDBEARING.from()) {
            return "Standardising needs a frame with women of every age from 15 to 49.";
        }
        if (new Sum(rate.women).at(totals.weighted()) == 0) {
            return "Standardising needs respondents who are women of a known age from 15 to 49.";
        }
        return IntStream.range(0, GROUPS)
                .filter(g -> totals.weighted()[rate.women[g]] > 0 && totals.weighted()[rate.months[g]] == 0)
                .mapToObj(g -> nobodyAged(SummaryColumns.ages(g)))
                .findFirst()
                .orElse("");
    }

    private static String nobodyAged(AgeRange ages) {
        return "Nobody whom this rate counts was aged " + ages.label() + " during the window.";
    }

    /** The yearly rates of the groups, weighted by their women. */
    private record Standardised(int[] events, int[] months, int[] women) implements Formula {
        @Override
        public void apply(double[][] totals, double[] values) {
            new Sum(women).apply(totals, values);
            for (int i = 0; i < values.length; i++) {
                double sum = 0;
                for (int g = 0; g < GROUPS; g++) {
                    double weight = totals[women[g]][i];
                    if (weight != 0) sum += weight * totals[events[g]][i] / totals[months[g]][i];
                }
                values[i] = SiblingHistories.YEAR * sum / values[i];
            }
        }
    }

    private record Sum(int[] columns) implements Formula {
        @Override
        public void apply(double[][] totals, double[] values) {
            Arrays.fill(values, 0);
            for (int column : columns) {
                for (int i = 0; i < values.length; i++) values[i] += totals[column][i];
            }
        }
    }

    private record Quotient(double per, Formula above, Formula below) implements Formula {
        @Override
        public void apply(double[][] totals, double[] values) {
            double[] divisors = new double[values.length];
            above.apply(totals, values);
            below.apply(totals, divisors);
            for (int i = 0; i < values.length; i++) values[i] *= per / divisors[i];
        }
    }
}
