package org.netmort.estimator;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Days;
import org.netmort.demography.RowKey;
import org.netmort.demography.TargetDefinition;
import org.netmort.survey.Methods;
import org.netmort.survey.Survey;
import org.netmort.survey.Variable;
import org.netmort.survey.estimation.Notes;
import org.netmort.survey.estimation.Ratio;
import org.netmort.survey.estimation.RespondentColumns;
import org.netmort.survey.estimation.RowRecipe;

/** Deaths and person-days for crude death rates: for all ages and under five, each in all, by area and by month. */
abstract class CrudeColumns implements RespondentColumns {
    static final int ALL_AGES = 0;
    static final int UNDER_FIVE = 1;

    private static final int MOST_MONTHS = 240;
    private static final int MOST_AREAS = 1000;

    final int[] interviewDay;

    private final Survey survey;
    private final int ageGroups;
    private final List<String> areas;
    private final int[] areaOfRow;
    private final List<YearMonth> months = new ArrayList<>();
    /** The first day of each month, and of the one after the last. */
    private final int[] monthStart;

    private final int parts;

    CrudeColumns(Survey survey, List<Methods.Breakdown> by, boolean underFive) {
        this.survey = survey;
        interviewDay = survey.respondents().interviewDay();
        ageGroups = underFive ? 2 : 1;
        Variable area =
                by.contains(Methods.Breakdown.AREA) ? survey.respondents().area() : null;
        areas = area == null ? List.of() : area.levels();
        areaOfRow = area == null ? new int[0] : area.codes();
        if (areas.size() > MOST_AREAS) {
            throw InputException.atKey(
                    "by", "there are over " + Numbers.count(MOST_AREAS) + " areas. Use larger ones.");
        }
        if (by.contains(Methods.Breakdown.MONTH)) {
            listMonths(survey.background().lastInterview());
        }
        monthStart = new int[months.size() + 1];
        Arrays.setAll(
                monthStart,
                m -> months.isEmpty()
                        ? 0
                        : (int) months.get(0).plusMonths(m).atDay(1).toEpochDay());
        parts = 1 + areas.size() + months.size();
    }

    private void listMonths(int lastInterview) {
        int end = Arrays.stream(interviewDay).reduce(lastInterview, Math::max);
        YearMonth month =
                YearMonth.from(LocalDate.ofEpochDay(survey.background().recallStart()));
        for (; month.atDay(1).toEpochDay() < end; month = month.plusMonths(1)) {
            if (months.size() == MOST_MONTHS) {
                throw InputException.atKey(
                        "by",
                        "the recall period is over " + MOST_MONTHS
                                + " months long. Check recall_start and the interview dates.");
            }
            months.add(month);
        }
    }

    final int recallStart(int row) {
        return survey.recallStart(row);
    }

    @Override
    public int width() {
        return ageGroups * (2 * parts + 3);
    }

    @Override
    public boolean countsPersonDays() {
        return true;
    }

    private int deaths(int ages, int part) {
        return ages * (2 * parts + 3) + 2 * part;
    }

    private int undated(int ages) {
        return deaths(ages, parts);
    }

    private int early(int ages) {
        return undated(ages) + 1;
    }

    private int late(int ages) {
        return undated(ages) + 2;
    }

    /** Adds the days from one day up to another, for a number of people. */
    final void addDays(int row, int ages, int from, int to, double people, Sink sink) {
        if (from >= to) {
            return;
        }
        sink.add(deaths(ages, 0) + 1, people * (to - from));
        if (hasArea(row)) {
            sink.add(deaths(ages, 1 + areaOfRow[row]) + 1, people * (to - from));
        }
        for (int m = 0; m < months.size(); m++) {
            int days = Days.overlap(from, to, monthStart[m], monthStart[m + 1]);
            if (days > 0) {
                sink.add(deaths(ages, 1 + areas.size() + m) + 1, people * days);
            }
        }
    }

    /** Adds deaths on a day. A date before the recall period rules them out; one after the interview can only be a slip. */
    final void addDeaths(int row, int ages, int day, double count, Sink sink) {
        if (Days.isBefore(day, recallStart(row))) {
            sink.add(early(ages), count);
            return;
        }
        sink.add(deaths(ages, 0), count);
        if (hasArea(row)) {
            sink.add(deaths(ages, 1 + areaOfRow[row]), count);
        }
        if (day > interviewDay[row]) {
            sink.add(late(ages), count);
        }
        if (months.isEmpty()) {
            return;
        }
        if (day == Days.UNKNOWN) {
            sink.add(undated(ages), count);
            return;
        }
        int found = Arrays.binarySearch(monthStart, Math.min(day, interviewDay[row] - 1));
        sink.add(deaths(ages, 1 + areas.size() + (found >= 0 ? found : -found - 2)), count);
    }

    private boolean hasArea(int row) {
        return !areas.isEmpty() && areaOfRow[row] >= 0;
    }

    /** The rate for all ages and areas over the whole period, then its parts, then the same under five. */
    final List<RowRecipe.Direct> rows(String estimator, String network) {
        List<RowRecipe.Direct> rows = new ArrayList<>();
        for (int ages = 0; ages < ageGroups; ages++) {
            for (int part = 0; part < parts; part++) {
                String area = part > 0 && part <= areas.size() ? areas.get(part - 1) : null;
                YearMonth month = part > areas.size() ? months.get(part - 1 - areas.size()) : null;
                AgeRange range = ages == ALL_AGES ? AgeRange.ALL : AgeRange.UNDER_FIVE;
                rows.add(row(
                        new RowKey(estimator, network, "", TargetDefinition.CDR, null, range, area, month),
                        ages,
                        part));
            }
        }
        return rows;
    }

    private RowRecipe.Direct row(RowKey key, int ages, int part) {
        int deaths = deaths(ages, part);
        boolean monthly = key.month() != null;
        RowRecipe.Note obstacle = totals -> {
            if (totals.weighted()[deaths + 1] == 0) {
                return "No person-days were reported for this row.";
            }
            double undated = totals.count(undated(ages));
            return monthly && undated > 0 && undated == totals.count(deaths(ages, 0))
                    ? "No death has a date, so there are no rates by month."
                    : "";
        };
        RowRecipe.Note remark = totals -> Notes.join(
                counted(
                        monthly ? totals.count(undated(ages)) : 0,
                        "Deaths with no date are in no month, so monthly rates run low"),
                Notes.join(
                        counted(totals.count(early(ages)), "Deaths dated before the recall period are left out"),
                        counted(
                                totals.count(late(ages)),
                                "Deaths dated after their interview are counted as inside the recall period")));
        Ratio rate = Ratio.total(deaths).over(Ratio.total(deaths + 1)).times(Days.CDR_UNIT);
        return new RowRecipe.Direct(key, this, rate, List.of(deaths), List.of(deaths + 1), obstacle, remark);
    }

    private static String counted(double deaths, String text) {
        return deaths > 0 ? text + " (" + Numbers.count(deaths) + " in all)." : "";
    }
}
