package org.netmort.instrument.household;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.Rows;
import org.netmort.demography.Days;
import org.netmort.survey.Diagnostics;
import org.netmort.survey.Exclusions;
import org.netmort.survey.Methods;
import org.netmort.survey.Survey;

/**
 * Everyone who lived in each household during the recall period: row r's are entries {@code start[r]} up to
 * {@code start[r + 1]}. Days are since 1970, or {@link Days#UNKNOWN}.
 *
 * @param sex sex codes
 * @param age completed years at the interview, at death or on leaving; -1 when unknown
 * @param events what happened within the recall period, as a sum of {@link #BORN}, {@link #JOINED}, {@link #LEFT}, {@link #DIED}
 * @param birthDay the day of birth, which may be before the recall period
 * @param joinDay the day of joining
 * @param endDay the day of leaving or of death
 */
public record HouseholdRosters(
        String name,
        int[] start,
        byte[] sex,
        int[] age,
        byte[] events,
        int[] birthDay,
        int[] joinDay,
        int[] endDay,
        @Nullable HouseholdLabels labels)
        implements HouseholdAnswers {
    public static final int BORN = 1;
    public static final int JOINED = 2;
    public static final int LEFT = 4;
    public static final int DIED = 8;

    public HouseholdRosters(
            String name,
            int[] start,
            byte[] sex,
            int[] age,
            byte[] events,
            int[] birthDay,
            int[] joinDay,
            int[] endDay) {
        this(name, start, sex, age, events, birthDay, joinDay, endDay, null);
    }

    public boolean isPresent(int member) {
        return !has(member, LEFT | DIED);
    }

    @Override
    public int present(int row) {
        return (int) IntStream.range(start[row], start[row + 1])
                .filter(this::isPresent)
                .count();
    }

    public boolean has(int member, int event) {
        return (events[member] & event) != 0;
    }

    public static @Nullable HouseholdRosters in(Survey survey) {
        return survey.answers(HouseholdRosters.class).stream().findFirst().orElse(null);
    }

    @Override
    public HouseholdRosters select(int[] rows) {
        Groups entries = Rows.entries(start, rows);
        int[] picked = entries.items();
        return new HouseholdRosters(
                name,
                entries.start(),
                Rows.pick(sex, picked),
                Rows.pick(age, picked),
                Rows.pick(events, picked),
                Rows.pick(birthDay, picked),
                Rows.pick(joinDay, picked),
                Rows.pick(endDay, picked),
                labels == null ? null : labels.select(rows));
    }

    /** Whether each of a member's events has its date. */
    public boolean isDated(int member) {
        return (birthDay[member] != Days.UNKNOWN || !has(member, BORN))
                && (joinDay[member] != Days.UNKNOWN || !has(member, JOINED))
                && (endDay[member] != Days.UNKNOWN || !has(member, LEFT | DIED));
    }

    @Override
    public List<Diagnostics.Exclusion> exclusions(Survey survey, Methods methods) {
        Exclusions counter = new Exclusions(survey, name, row -> true, start);
        counter.entries(
                "members of unknown age",
                "counted in all ages, but not under five",
                (row, m) -> age[m] < 0 && birthDay[m] == Days.UNKNOWN && !has(m, BORN));
        counter.entries("members with an undated event", "counted for half the period", (row, m) -> !isDated(m));
        counter.dates(methods, m -> has(m, DIED), endDay);
        return counter.list();
    }
}
