package org.netmort.survey.files;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.netmort.core.table.Column;
import org.netmort.demography.Days;
import org.netmort.survey.Methods;

/** Finds each interview's recall period: from its own first day, or else from recall_days, or else from recall_start. */
public final class RecallPeriods {
    /** Where a period with a length but no date is put on the calendar. */
    static final int UNDATED = 0;

    /** From the first day up to but not including the last; either may be {@link Days#UNKNOWN}. */
    record Span(int start, int end) {}

    private final SurveyContext context;
    private final RoleTable sheet;
    private final @Nullable Column ownStart;
    private final @Nullable Column interview;
    private final @Nullable Integer days;

    RecallPeriods(
            SurveyContext context,
            RoleTable sheet,
            @Nullable Column ownStart,
            @Nullable Column interview,
            @Nullable Integer days) {
        this.context = context;
        this.sheet = sheet;
        this.ownStart = ownStart;
        this.interview = interview;
        this.days = days;
        if (ownStart != null) {
            context.noteDesign("Each recall period starts on the day in " + Labels.quoted(ownStart.name())
                    + ", where that is filled in.");
        } else if (days != null && interview != null && context.keys().recallStart() != null) {
            context.warn("recall_start is not used: each period is the " + days
                    + " days before its interview. Leave out recall_days if all start on one day.");
        }
    }

    /** Refuses a survey whose periods have no start or no end. */
    public void require(String key) {
        if (days != null) return;
        if (ownStart == null && context.keys().recallStart() == null) {
            throw context.fault(
                    "recall_start",
                    "a crude death rate needs the first day of the recall period. Add it, such as 2023-01-01, or give the period's length as recall_days.");
        }
        if (interview != null) return;
        throw context.fault(
                key,
                sheet.table.name()
                        + " has no interview_date column, and a crude death rate needs the day of each interview. Name it under 'columns', or give the period's length as recall_days.");
    }

    /** Whether a wrong date of interview leaves the period's length as it is. */
    boolean haveFixedLength() {
        return days != null && ownStart == null;
    }

    /** Whether periods may start on other days than recall_start. */
    public boolean vary() {
        return ownStart != null || days != null;
    }

    /** The current row's. */
    Span read(int interviewDay) {
        int own = sheet.answers.day(ownStart);
        int start = own == Days.UNKNOWN ? context.recallStart() : own;
        if (days != null && interviewDay == Days.UNKNOWN) {
            if (start == Days.UNKNOWN) start = undated();
            return new Span(start, start + days);
        }
        if (days != null && own == Days.UNKNOWN) return new Span(interviewDay - days, interviewDay);
        if (ownStart != null && start == Days.UNKNOWN) {
            sheet.flag(
                    "no first day of recall",
                    ownStart,
                    "this is missing. Fill it in, or give the analysis a recall_start for such rows.");
        }
        if (Days.isBefore(interviewDay, start)) {
            sheet.flag(
                    "an interview before the recall period",
                    interview,
                    "the interview on " + LocalDate.ofEpochDay(interviewDay) + " is before recall_start, "
                            + LocalDate.ofEpochDay(start) + ". Correct one of them, or declare date_order.");
        }
        return new Span(start, interviewDay);
    }

    private int undated() {
        if (context.methods().by().contains(Methods.Breakdown.MONTH)) {
            String problem = "rates by month need the day of each interview. Give it, or leave 'month' out of 'by'.";
            if (interview == null) throw context.fault("recall_days", problem);
            sheet.flag("no interview date", interview, problem);
        }
        return UNDATED;
    }
}
