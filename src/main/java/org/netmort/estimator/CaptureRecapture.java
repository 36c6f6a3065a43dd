package org.netmort.estimator;

import java.util.ArrayList;
import java.util.List;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Days;
import org.netmort.demography.TargetDefinition;
import org.netmort.instrument.informant.DeathLists;
import org.netmort.survey.Survey;
import org.netmort.survey.estimation.EstimationInput;
import org.netmort.survey.estimation.Ratio;
import org.netmort.survey.estimation.RespondentColumns;
import org.netmort.survey.estimation.RowRecipe;

/** Adds to the deaths on any list those that the lists' overlaps imply are on none. */
public final class CaptureRecapture extends BuiltInEstimator {
    public CaptureRecapture() {
        super(
                "capture-recapture",
                DeathLists.class,
                "two to six lists of deaths: in a scenario add survey.informants, and in an analysis lists",
                "Adds to the deaths on any list those that a log-linear model of their overlaps puts on none.");
    }

    @Override
    public String example() {
        return "{networks: {}, survey: {informants: {}}}";
    }

    @Override
    public String visibilityCause() {
        return "taking the people counted at the visit for those who lived through the period";
    }

    @Override
    public List<RowRecipe> rows(EstimationInput source) {
        DeathLists lists = DeathLists.in(source.survey()).orElse(null);
        if (lists == null || lists.form().lists().size() < 2) return List.of();
        List<RowRecipe> rows = new ArrayList<>();
        if (lists.form().wholeArea()) rows.add(row(source, lists, TargetDefinition.DEATHS, AgeRange.ALL));
        if (lists.giveRates()) rows.add(row(source, lists, TargetDefinition.CDR, AgeRange.ALL));
        if (lists.underFive() != null) rows.add(row(source, lists, TargetDefinition.CDR, AgeRange.UNDER_FIVE));
        return rows;
    }

    private RowRecipe row(EstimationInput source, DeathLists lists, TargetDefinition quantity, AgeRange ages) {
        Overlaps columns = new Overlaps(source.survey(), lists, ages);
        Ratio listed = Ratio.total(columns.listed());
        boolean rate = quantity.isRisk();
        RowRecipe.Direct basis = new RowRecipe.Direct(
                key(lists.name(), quantity, null, ages),
                columns,
                rate ? listed.over(Ratio.total(0)).times(Days.CDR_UNIT) : listed,
                List.of(columns.listed()),
                List.of(0),
                totals -> rate && totals.weighted()[0] == 0 ? "No person-days were reported for this row." : "",
                RowRecipe.Note.NONE);
        return new RowRecipe.Modelled(
                basis, new UnlistedDeaths(lists.form(), basis, source.methods().confidence()));
    }

    /** A table of overlaps with the person-days in its unknown cell, and after it the deaths on any list. */
    private record Overlaps(Survey survey, DeathLists lists, AgeRange ages) implements RespondentColumns {
        int listed() {
            return 1 << lists.form().lists().size();
        }

        @Override
        public int width() {
            return listed() + 1;
        }

        @Override
        public boolean countsPersonDays() {
            return lists.giveRates();
        }

        @Override
        public void tally(int row, Sink sink) {
            int recallStart = survey.recallStart(row);
            int[] children = ages.equals(AgeRange.ALL) ? null : lists.underFive();
            if (lists.giveRates()) {
                int visit = survey.respondents().interviewDay()[row];
                if (visit <= recallStart) return;
                sink.add(0, (double) (children == null ? lists.population() : children)[row] * (visit - recallStart));
            }
            DeathLists.Entries deaths = lists.entries();
            for (int e = lists.start()[row]; e < lists.start()[row + 1]; e++) {
                if (Days.isBefore(deaths.day()[e], recallStart)) continue;
                if (children != null && !ages.contains(deaths.age()[e])) continue;
                sink.add(deaths.onLists()[e], deaths.count()[e]);
                sink.add(listed(), deaths.count()[e]);
            }
        }
    }
}
