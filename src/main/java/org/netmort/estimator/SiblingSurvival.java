package org.netmort.estimator;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.netmort.demography.Cell;
import org.netmort.demography.Cells;
import org.netmort.demography.TargetDefinition;
import org.netmort.instrument.sibling.SiblingHistories;
import org.netmort.survey.estimation.EstimationInput;
import org.netmort.survey.estimation.Ratio;
import org.netmort.survey.estimation.RowRecipe;

/** Death rates from sibling histories. The estimators differ in how they allow for who can be reported. */
abstract class SiblingSurvival extends BuiltInEstimator {
    private final boolean byVisibility;

    /** With {@code byVisibility}, each sibling counts for one over the number who could report them. */
    SiblingSurvival(String label, boolean byVisibility, String description) {
        super(label, SiblingHistories.class, "sibling histories", description);
        this.byVisibility = byVisibility;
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
    public List<RowRecipe> rows(EstimationInput source) {
        List<RowRecipe> rows = new ArrayList<>();
        Cells cells = source.cells();
        for (SiblingHistories histories : SiblingHistories.in(source.survey())) {
            SiblingMonths columns = new SiblingMonths(
                    histories, source.survey().respondents(), cells, byVisibility, countsRespondents());
            List<RowRecipe.Direct> rates = IntStream.range(0, cells.size())
                    .mapToObj(c -> rate(histories.name(), columns, c, cells.get(c)))
                    .toList();
            rows.addAll(rates);
            rows.addAll(Probabilities.of(rates, source.methods(), List.of(columns.respondents())));
        }
        return rows;
    }

    private RowRecipe.Direct rate(String network, SiblingMonths columns, int index, Cell cell) {
        int deaths = SiblingMonths.deaths(index);
        int months = SiblingMonths.months(index);
        return new RowRecipe.Direct(
                key(network, TargetDefinition.DEATH_RATE, cell.sex(), cell.ages()),
                columns,
                Ratio.total(deaths).over(Ratio.total(months)).times(SiblingHistories.YEAR),
                List.of(deaths),
                List.of(months),
                totals -> totals.weighted()[months] > 0 ? "" : "No sibling was " + cell.label() + " during the window.",
                RowRecipe.Note.NONE);
    }
}
