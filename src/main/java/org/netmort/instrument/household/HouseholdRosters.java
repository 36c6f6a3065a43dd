package org.netmort.instrument.household;

import org.jspecify.annotations.Nullable;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.Rows;
import org.netmort.survey.AnswerSet;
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
        String name, int[] start, byte[] sex, int[] age, byte[] events, int[] birthDay, int[] joinDay, int[] endDay)
        implements AnswerSet {
    public static final int BORN = 1;
    public static final int JOINED = 2;
    public static final int LEFT = 4;
    public static final int DIED = 8;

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
                Rows.pick(endDay, picked));
    }
}
