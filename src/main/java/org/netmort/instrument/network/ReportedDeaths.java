package org.netmort.instrument.network;

import org.netmort.core.compute.Groups;
import org.netmort.core.compute.Rows;

/**
 * The deaths that respondents describe: row r's are entries {@code start[r]} up to {@code start[r + 1]}.
 *
 * @param reported how many deaths each row reported, which is more than it described when the form ran out of lines
 * @param sex sex codes
 * @param age completed years at death; -1 when unknown
 * @param day days since 1970, or {@link Days#UNKNOWN}
 */
public record ReportedDeaths(int[] start, int[] reported, byte[] sex, int[] age, int[] day) {
    /** How many deaths each of the row's described ones stands for. */
    public double weight(int row) {
        return (double) reported[row] / (start[row + 1] - start[row]);
    }

    public ReportedDeaths select(int[] rows) {
        Groups entries = Rows.entries(start, rows);
        int[] picked = entries.items();
        return new ReportedDeaths(
                entries.start(),
                Rows.pick(reported, rows),
                Rows.pick(sex, picked),
                Rows.pick(age, picked),
                Rows.pick(day, picked));
    }
}
