package org.netmort.study.estimate.smart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Days;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.instrument.household.HouseholdAnswers;
import org.netmort.instrument.household.HouseholdRosters;
import org.netmort.instrument.household.HouseholdTotals;
import org.netmort.instrument.household.MemberStay;
import org.netmort.survey.Survey;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.estimation.Ratio;
import org.netmort.survey.estimation.RespondentColumns;
import org.netmort.survey.estimation.RowRecipe;

/** The rates of a SMART report, as ratios of totals that are weighted and resampled like any estimator's. */
public final class SmartRates implements RespondentColumns {
    public static final TargetDefinition BIRTHS = rate("birth_rate", "the birth rate");
    public static final TargetDefinition IN_MIGRATION = rate("in_migration_rate", "the in-migration rate");
    public static final TargetDefinition OUT_MIGRATION = rate("out_migration_rate", "the out-migration rate");
    public static final TargetDefinition HOUSEHOLD_SIZE =
            unscored("household_size", "the mean household size", "", TargetDefinition.Scale.MEAN);

    private static final List<AgeRange> AGE_GROUPS = List.of(
            AgeRange.UNDER_FIVE,
            new AgeRange(5, 12),
            new AgeRange(12, 18),
            new AgeRange(18, 50),
            new AgeRange(50, 65),
            new AgeRange(65, AgeRange.OPEN));

    // After these columns, each group has its deaths and then its person-days.
    private static final int BORN = 0;
    private static final int JOINED = 1;
    private static final int LEFT = 2;
    private static final int PRESENT = 3;
    private static final int HOUSEHOLDS = 4;
    private static final int GROUPS = 5;

    private record Group(@Nullable Sex sex, AgeRange ages) {}

    private final Survey survey;
    private final HouseholdAnswers answers;
    /** Everybody first, and then any under five. */
    private final List<Group> groups = new ArrayList<>(List.of(new Group(null, AgeRange.ALL)));

    SmartRates(Survey survey, HouseholdAnswers answers, boolean exactAges) {
        this.survey = survey;
        this.answers = answers;
        if (answers instanceof HouseholdTotals totals) {
            if (totals.hasUnderFive()) groups.add(new Group(null, AgeRange.UNDER_FIVE));
            return;
        }
        List<AgeRange> ageGroups = exactAges ? AGE_GROUPS : List.of(AgeRange.UNDER_FIVE);
        ageGroups.forEach(ages -> groups.add(new Group(null, ages)));
        for (Sex sex : Sex.values()) {
            Stream.concat(Stream.of(AgeRange.ALL), ageGroups.stream())
                    .forEach(ages -> groups.add(new Group(sex, ages)));
        }
    }

    private static TargetDefinition rate(String label, String noun) {
        return unscored(label, noun, TargetDefinition.CDR.unit(), TargetDefinition.Scale.RATE);
    }

    /** No simulation gives these quantities, so they have no truth. */
    private static TargetDefinition unscored(String label, String noun, String unit, TargetDefinition.Scale scale) {
        return new TargetDefinition(label, noun, unit, 1, "", scale, (lives, sex, ages) -> Double.NaN);
    }

    /** A rate's variance over that of a Poisson count in the same person-days; NaN if it has no event. */
    public static double designEffect(Estimate row) {
        return row.deaths() > 0
                ? row.se() * row.se() * row.personDays() / (row.estimate() * Days.CDR_UNIT)
                : Double.NaN;
    }

    static int deaths(int group) {
        return GROUPS + 2 * group;
    }

    static int days(int group) {
        return deaths(group) + 1;
    }

    List<RowRecipe> rows() {
        List<RowRecipe> rows = new ArrayList<>();
        for (int g = 0; g < groups.size(); g++) rows.add(rate(TargetDefinition.CDR, g, deaths(g)));
        rows.add(rate(BIRTHS, 0, BORN));
        rows.add(rate(IN_MIGRATION, 0, JOINED));
        rows.add(rate(OUT_MIGRATION, 0, LEFT));
        rows.add(row(HOUSEHOLD_SIZE, 0, Ratio.total(PRESENT), List.of(), HOUSEHOLDS));
        return rows;
    }

    private RowRecipe rate(TargetDefinition quantity, int group, int events) {
        return row(quantity, group, Ratio.total(events).times(Days.CDR_UNIT), List.of(events), days(group));
    }

    private RowRecipe row(TargetDefinition quantity, int group, Ratio above, List<Integer> events, int below) {
        Group who = groups.get(group);
        return new RowRecipe.Direct(
                new RowKey("", answers.name(), "", quantity, who.sex, who.ages, null, null),
                this,
                above.over(Ratio.total(below)),
                events,
                List.of(below),
                totals -> totals.weighted()[below] > 0 ? "" : "Nobody was reported for this row.",
                RowRecipe.Note.NONE);
    }

    @Override
    public int width() {
        return deaths(groups.size());
    }

    @Override
    public boolean countsPersonDays() {
        return true;
    }

    @Override
    public void tally(int row, Sink sink) {
        int start = survey.recallStart(row);
        int interview = survey.respondents().interviewDay()[row];
        if (interview <= start) return;
        add(sink, PRESENT, answers.present(row));
        add(sink, HOUSEHOLDS, Math.min(1, answers.present(row)));
        if (answers instanceof HouseholdRosters rosters) {
            for (int m = rosters.start()[row]; m < rosters.start()[row + 1]; m++) {
                tally(rosters, m, start, interview, sink);
            }
        } else if (answers instanceof HouseholdTotals totals) {
            HouseholdTotals.Counts all = totals.all().get(row);
            add(sink, BORN, all.births());
            add(sink, JOINED, all.joined());
            add(sink, LEFT, all.left());
            for (int g = 0; g < groups.size(); g++) {
                HouseholdTotals.Counts counts =
                        g == 0 ? all : totals.underFive().get(row);
                add(sink, deaths(g), counts.deaths());
                add(sink, days(g), counts.midPeriod() * (interview - start));
            }
        }
    }

    private void tally(HouseholdRosters rosters, int member, int start, int interview, Sink sink) {
        if (Days.isBefore(rosters.endDay()[member], start)) return;
        boolean died = rosters.has(member, HouseholdRosters.DIED);
        if (rosters.has(member, HouseholdRosters.BORN) && !Days.isBefore(rosters.birthDay()[member], start)) {
            sink.add(BORN, 1);
        }
        if (rosters.has(member, HouseholdRosters.JOINED) && !Days.isBefore(rosters.joinDay()[member], start)) {
            sink.add(JOINED, 1);
        }
        if (rosters.has(member, HouseholdRosters.LEFT) && !died) sink.add(LEFT, 1);
        MemberStay stay = MemberStay.of(rosters, member, start, interview);
        for (int g = 0; g < groups.size(); g++) {
            Group group = groups.get(g);
            if (group.sex != null && group.sex.code() != rosters.sex()[member]) continue;
            boolean anyAge = group.ages.equals(AgeRange.ALL);
            int days = anyAge ? stay.end() - stay.first() : stay.to(group.ages) - stay.from(group.ages);
            add(sink, days(g), stay.share() * Math.max(0, days));
            if (died && (anyAge || group.ages.contains(stay.lastAge()))) sink.add(deaths(g), 1);
        }
    }

    private static void add(Sink sink, int column, double amount) {
        if (amount != 0) sink.add(column, amount);
    }
}
