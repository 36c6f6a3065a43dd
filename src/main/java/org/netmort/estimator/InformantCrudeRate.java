package org.netmort.estimator;

import java.util.List;
import java.util.Set;
import org.netmort.demography.AgeRange;
import org.netmort.instrument.informant.DeathLists;
import org.netmort.survey.estimation.EstimationInput;
import org.netmort.survey.estimation.RowRecipe;

/** The crude death rate from key informants, as in Roberts et al. (2010). */
public final class InformantCrudeRate extends BuiltInEstimator {
    public InformantCrudeRate() {
        super(
                "informants",
                DeathLists.class,
                "key informants' lists: in a scenario add survey.informants, and in an analysis lists.informants",
                "Divides the deaths that any key informant lists by the villages' person-days.");
    }

    @Override
    public String example() {
        return "{networks: {}, survey: {informants: {}}}";
    }

    @Override
    public Set<String> corrections() {
        return Set.of("true_positive_rate", "precision");
    }

    @Override
    public String caveat() {
        return "Key informants found 55 to 73% of deaths at four sites where they were tested, so their rate is likely too low.";
    }

    @Override
    public String visibilityCause() {
        return "taking the people counted at the visit for those who lived through the period";
    }

    @Override
    public List<RowRecipe> rows(EstimationInput source) {
        return DeathLists.in(source.survey())
                .filter(lists -> lists.form().informants() != 0)
                .map(lists -> List.<RowRecipe>copyOf(new VillageDays(source, lists).rows(label(), lists.name())))
                .orElse(List.of());
    }

    private static final class VillageDays extends CrudeColumns {
        private final DeathLists lists;

        VillageDays(EstimationInput source, DeathLists lists) {
            super(source.survey(), source.methods().by(), lists.underFive() != null);
            this.lists = lists;
        }

        @Override
        public void tally(int row, Sink sink) {
            int recallStart = recallStart(row);
            if (interviewDay[row] <= recallStart) return;
            int[] children = lists.underFive();
            addDays(row, ALL_AGES, recallStart, interviewDay[row], lists.population()[row], sink);
            if (children != null) addDays(row, UNDER_FIVE, recallStart, interviewDay[row], children[row], sink);
            DeathLists.Entries deaths = lists.entries();
            for (int e = lists.start()[row]; e < lists.start()[row + 1]; e++) {
                if ((deaths.onLists()[e] & lists.form().informants()) == 0) continue;
                addDeaths(row, ALL_AGES, deaths.day()[e], deaths.count()[e], sink);
                if (children != null && AgeRange.UNDER_FIVE.contains(deaths.age()[e])) {
                    addDeaths(row, UNDER_FIVE, deaths.day()[e], deaths.count()[e], sink);
                }
            }
        }
    }
}
