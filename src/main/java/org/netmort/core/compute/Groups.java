package org.netmort.core.compute;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Items grouped by a number: group g holds {@code items[start[g]]} up to {@code items[start[g + 1]]}. */
public record Groups(int[] start, int[] items) {
    /** Groups items 0 to count - 1 by counting sort, each group in rising order. An item of a negative group is left out. */
    public static Groups of(int count, int groups, IntUnaryOperator groupOf) {
        int[] group = new int[count];
        for (int i = 0; i < count; i++) group[i] = groupOf.applyAsInt(i);
        return of(group, groups);
    }

    /** The same from each item's group. Loops this bare have many cache misses under way at once. */
    public static Groups of(int[] groupOf, int groups) {
        // Counted two places on, so that filling the groups moves each start into its place.
        int[] start = new int[groups + 2];
        for (int group : groupOf) {
            if (group >= 0) start[group + 2]++;
        }
        for (int g = 0; g <= groups; g++) start[g + 1] += start[g];
        int[] items = new int[start[groups + 1]];
        for (int i = 0; i < groupOf.length; i++) {
            if (groupOf[i] >= 0) items[start[groupOf[i] + 1]++] = i;
        }
        return new Groups(Arrays.copyOf(start, groups + 1), items);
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
