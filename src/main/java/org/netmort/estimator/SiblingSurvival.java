package org.netmort.estimator;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.netmort.demography.Cell;
import org.netmort.demography.Cells;
import org.netmort.demography.TargetDefinition;
import org.netmort.instrument.sibling.SiblingHistories;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.estimation.EstimationInput;
import org.netmort.survey.estimation.EstimatorDefinition;
import org.netmort.survey.estimation.Ratio;
import org.netmort.survey.estimation.RowRecipe;

/** Death rates from sibling histories, under three ways of allowing for who can be reported. */
public enum SiblingSurvival implements EstimatorDefinition {
    AGGREGATE("sibling"),
    INDIVIDUAL("sibling-individual"),
    GAKIDOU_KING("sibling-gakidou-king");

    private final String label;

    SiblingSurvival(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String needs() {
        return "sibling histories";
    }

    @Override
    public Class<? extends AnswerSet> answers() {
        return SiblingHistories.class;
    }

    @Override
    public String example() {
        return "networks: {siblings: siblings}";
    }

    @Override
    public Set<String> corrections() {
        return Set.of("true_positive_rate", "precision");
    }

    @Override
    public boolean countsRespondents() {
        return this == GAKIDOU_KING;
    }

    @Override
    public List<RowRecipe> rows(EstimationInput source) {
        List<RowRecipe> rows = new ArrayList<>();
        Cells cells = source.cells();
        for (SiblingHistories histories : SiblingHistories.in(source.survey())) {
            SiblingMonths columns =
                    new SiblingMonths(this, histories, source.survey().respondents(), cells);
            List<RowRecipe.Direct> rates = IntStream.range(0, cells.size())
                    .mapToObj(c -> rate(histories.name(), columns, c, cells.get(c)))
                    .toList();
            rows.addAll(rates);
            rows.addAll(Probabilities.of(rates, source.methods().nqx(), List.of(columns.respondents())));
        }
        return rows;
    }

    private RowRecipe.Direct rate(String network, SiblingMonths columns, int index, Cell cell) {
        int deaths = SiblingMonths.deaths(index);
        int months = SiblingMonths.months(index);
        return new RowRecipe.Direct(
                key(network, TargetDefinition.DEATH_RATE, cell.sex(), cell.ages()),
                columns,
                Ratio.total(deaths).over(Ratio.total(months)).times(SiblingMonths.YEAR),
                List.of(deaths),
                List.of(months),
                totals -> totals.weighted()[months] > 0 ? "" : "No sibling was " + cell.label() + " during the window.",
                RowRecipe.Note.NONE);
    }
}
