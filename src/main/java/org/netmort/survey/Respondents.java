package org.netmort.survey;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmort.core.compute.Rows;
import org.netmort.demography.Sex;

/**
 * Who was interviewed, and when. In a household survey a row is a household, of unknown sex and age.
 *
 * @param sex sex codes
 * @param age completed years, or the lower bound of an age group; -1 when unknown
 * @param interviewDay days since 1970, or {@link Days#UNKNOWN}
 * @param area where each row lives, for estimates by area
 * @param covariates what weights can be fitted on
 * @param recallStart the first day of each row's recall period; null where all share the {@link Background}'s
 */
public record Respondents(
        byte[] sex,
        int[] age,
        int[] interviewDay,
        @Nullable Variable area,
        List<Variable> covariates,
        int @Nullable [] recallStart) {
    public Respondents(byte[] sex, int[] age, int[] interviewDay, @Nullable Variable area, List<Variable> covariates) {
        this(sex, age, interviewDay, area, covariates, null);
    }

    /** Rows that are households or larger places, and so have no sex or age. */
    public static Respondents ofPlaces(int[] interviewDay, @Nullable Variable area) {
        byte[] sex = new byte[interviewDay.length];
        int[] age = new int[interviewDay.length];
        Arrays.fill(sex, Sex.UNKNOWN);
        Arrays.fill(age, -1);
        return new Respondents(sex, age, interviewDay, area, List.of());
    }

    public int size() {
        return sex.length;
    }

    public Respondents select(int[] rows) {
        return new Respondents(
                Rows.pick(sex, rows),
                Rows.pick(age, rows),
                Rows.pick(interviewDay, rows),
                area == null ? null : area.select(rows),
                covariates.stream().map(each -> each.select(rows)).toList(),
                recallStart == null ? null : Rows.pick(recallStart, rows));
    }
}
