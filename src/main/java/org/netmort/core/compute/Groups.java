package org.netmort.core.compute;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Items grouped by a number: group g holds {@code items[start[g]]} up to {@code items[start[g + 1]]}. */
public record Groups(int[] start, int[] items) {
    /** Groups items 0 to count - 1 by counting sort, each group in rising order. An item of a negative group is left out. */
    public static Groups of(int count, int groups, IntUnaryOperator groupOf) {
        int[] start = new int[groups + 1];
        for (int i = 0; i < count; i++) {
            int group = groupOf.applyAsInt(i);
            if (group >= 0) {
                start[group + 1]++;
            }
        }
        for (int g = 0; g < groups; g++) {
            start[g + 1] += start[g];
        }
        int[] next = Arrays.copyOf(start, groups);
        int[] items = new int[start[groups]];
        for (int i = 0; i < count; i++) {
            int group = groupOf.applyAsInt(i);
            if (group >= 0) {
                items[next[group]++] = i;
            }
        }
        return new Groups(start, items);
    }

    /** Lists laid end to end, each in its own order. */
    public static Groups join(List<int[]> lists) {
        int[] start = new int[lists.size() + 1];
        for (int g = 0; g < lists.size(); g++) {
            start[g + 1] = Math.addExact(start[g], lists.get(g).length);
        }
        int[] items = new int[start[lists.size()]];
        for (int g = 0; g < lists.size(); g++) {
            System.arraycopy(lists.get(g), 0, items, start[g], lists.get(g).length);
        }
        return new Groups(start, items);
    }

    public int count() {
        return start.length - 1;
    }

    public int size(int group) {
        return start[group + 1] - start[group];
    }

    /** The item at a position within its group. */
    public int get(int group, int position) {
        return items[start[group] + position];
    }

    public int[] members(int group) {
        return Arrays.copyOfRange(items, start[group], start[group + 1]);
    }
}
