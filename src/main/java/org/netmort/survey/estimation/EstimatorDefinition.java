package org.netmort.survey.estimation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Quantity;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;

/** An estimator, built in or added by a user. */
public interface EstimatorDefinition {
    String label();

    /** What a survey must have to feed it, to follow "needs". */
    String needs();

    /** Its rows for a survey; none if the survey cannot feed it. Their weighting is filled in later. */
    List<RowRecipe> rows(EstimationInput source);

    default RowKey key(String network, Quantity quantity, @Nullable Sex sex, AgeRange ages) {
        return new RowKey(label(), network, "", quantity, sex, ages, null, null);
    }
}
