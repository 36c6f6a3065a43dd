package org.netmort.estimator;

import java.util.ArrayList;
import java.util.List;
import org.netmort.instrument.sibling.SiblingHistories;
import org.netmort.survey.estimation.EstimationInput;
import org.netmort.survey.estimation.RowRecipe;

/** The direct sibling estimator of the DHS reports. */
public final class AggregateSibling extends SiblingSurvival {
    public static final String NAME = "sibling";

    public AggregateSibling() {
        super(NAME, false, "Divides the deaths of respondents' siblings by the time that those siblings lived.");
    }

    @Override
    public List<RowRecipe> rows(EstimationInput source) {
        List<RowRecipe> rows = new ArrayList<>(super.rows(source));
        for (SiblingHistories histories : SiblingHistories.in(source.survey())) {
            rows.addAll(DhsSummaries.of(this, histories, source.survey().respondents()));
        }
        return rows;
    }
}
