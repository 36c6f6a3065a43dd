package org.netmort.instrument.sibling;

import org.jspecify.annotations.Nullable;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.Rows;

/**
 * What sibling histories hold for the summaries of a DHS report. With neither part, they give the standardised rates.
 *
 * @param pregnancyRelated for each sibling, whether she died in pregnancy or within two months of its end
 * @param births each respondent's own children's months of birth
 */
public record MaternalAnswers(
        byte @Nullable [] pregnancyRelated, @Nullable Groups births) {
    public static final byte UNKNOWN = -1;
    public static final byte NO = 0;
    public static final byte YES = 1;

    /** Of some respondents, whose siblings are these entries. */
    MaternalAnswers select(int[] rows, int[] siblings) {
        return new MaternalAnswers(
                pregnancyRelated == null ? null : Rows.pick(pregnancyRelated, siblings),
                births == null ? null : pick(births, rows));
    }

    private static Groups pick(Groups months, int[] rows) {
        Groups entries = Rows.entries(months.start(), rows);
        return new Groups(entries.start(), Rows.pick(months.items(), entries.items()));
    }
}
