package org.netmort.survey;

/**
 * The part of a survey experiment that was asked about one network. The other rows' answers about it are to be ignored.
 *
 * @param share each row's chance of falling in this arm
 */
public record Arm(boolean[] asked, double share) {
    public Arm select(int[] rows) {
        boolean[] picked = new boolean[rows.length];
        for (int i = 0; i < rows.length; i++) picked[i] = asked[rows[i]];
        return new Arm(picked, share);
    }
}
