package org.netmort.estimator;

import java.util.List;
import java.util.Set;
import org.netmort.demography.Days;
import org.netmort.instrument.household.HouseholdAnswers;
import org.netmort.survey.estimation.EstimationInput;
import org.netmort.survey.estimation.RowRecipe;

/** The crude death rate from household rosters or totals, as in SMART surveys. */
public final class HouseholdCrudeRate extends BuiltInEstimator {
    public static final String NAME = "household";

    public HouseholdCrudeRate() {
        super(
                NAME,
                HouseholdAnswers.class,
                "household rosters: in a scenario add survey.household_survey, and in an analysis rosters, household_totals or ena",
                "Divides the deaths of household members by the days that members lived in the household.");
    }

    @Override
    public String example() {
        return "networks: {household: household}";
    }

    @Override
    public Set<String> corrections() {
        return Set.of("true_positive_rate", "precision");
    }

    @Override
    public List<RowRecipe> rows(EstimationInput source) {
        HouseholdAnswers rosters = HouseholdAnswers.in(source.survey());
        if (rosters == null || source.background().recallStart() == Days.UNKNOWN) return List.of();
        return List.copyOf(
                new HouseholdDays(source.survey(), rosters, source.methods().by()).rows(NAME, rosters.name()));
    }
}
