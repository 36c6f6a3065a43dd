package org.netmort.instrument.household;

import org.netmort.demography.AgeRange;
import org.netmort.demography.Days;

/**
 * The days that a member lived in a household: exact where events have dates, and otherwise half of what the dates allow.
 *
 * @param share the part of the days from {@code first} up to {@code end} that counts
 * @param birth the day of birth if ages go by it, or else {@link Days#UNKNOWN}
 * @param age the age throughout, where they do not; -1 when unknown
 */
public record MemberStay(int first, int end, double share, int birth, int age) {
    public static MemberStay of(HouseholdRosters rosters, int member, int recallStart, int interview) {
        int birth = rosters.birthDay()[member];
        int join = rosters.has(member, HouseholdRosters.JOINED) ? rosters.joinDay()[member] : recallStart;
        int end = rosters.isPresent(member) ? Days.UNKNOWN : rosters.endDay()[member];
        boolean exact = rosters.isDated(member);
        int age = rosters.age()[member];
        return new MemberStay(
                // An unknown day is the least int, so it never wins a maximum.
                Math.max(recallStart, Math.max(birth, join)),
                end == Days.UNKNOWN ? interview : Math.min(end, interview),
                exact ? 1 : 0.5,
                exact || age < 0 ? birth : Days.UNKNOWN,
                age < 0 && rosters.has(member, HouseholdRosters.BORN) ? 0 : age);
    }

    /** The first day lived at some ages. */
    public int from(AgeRange ages) {
        return birth == Days.UNKNOWN ? first : Math.max(first, birth + ages.from() * Days.YEAR);
    }

    /** The day after the last lived at some ages; not after {@link #from} if there is none. */
    public int to(AgeRange ages) {
        if (birth != Days.UNKNOWN) return Math.min(end, birth + ages.to() * Days.YEAR);
        return ages.contains(age) ? end : first;
    }

    /** The age at the interview, at death or on leaving; -1 when unknown. */
    public int lastAge() {
        return birth == Days.UNKNOWN ? age : Math.max(0, end - birth) / Days.YEAR;
    }
}
