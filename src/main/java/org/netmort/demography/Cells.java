package org.netmort.demography;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cells of both sexes over a set of age groups, numbered with the women's first. */
public final class Cells {
    /** The number of a person who is in no cell. */
    public static final int NONE = -1;

    private final List<Integer> bounds;
    private final List<Cell> cells;
    private final int[] groupOfAge;

    /** Groups from their rising lower bounds; the last is open. */
    public Cells(List<Integer> bounds) {
        this.bounds = List.copyOf(bounds);
        int last = bounds.size() - 1;
        cells = Stream.of(Sex.values())
                .flatMap(sex -> IntStream.rangeClosed(0, last)
                        .mapToObj(g -> new Cell(
                                sex, new AgeRange(bounds.get(g), g < last ? bounds.get(g + 1) : AgeRange.OPEN))))
                .toList();
        groupOfAge = new int[bounds.get(last) + 1];
        Arrays.fill(groupOfAge, NONE);
        for (int g = 0; g <= last; g++) Arrays.fill(groupOfAge, bounds.get(g), groupOfAge.length, g);
    }

    /** These cells and one more of each sex for the ages below them, so that everybody is in one. */
    public Cells withChildren() {
        return bounds.get(0) == 0
                ? this
                : new Cells(Stream.concat(Stream.of(0), bounds.stream()).toList());
    }

    public int size() {
        return cells.size();
    }

    public Cell get(int index) {
        return cells.get(index);
    }

    public List<Cell> all() {
        return cells;
    }

    /** The cell of a sex code and an age, or {@link #NONE} if either is unknown (negative) or the age is too young. */
    public int indexOf(int sex, int age) {
        if (sex < 0 || age < 0) return NONE;
        int group = groupOfAge[Math.min(age, groupOfAge.length - 1)];
        return group == NONE ? NONE : sex * bounds.size() + group;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cells same && bounds.equals(same.bounds);
    }

    @Override
    public int hashCode() {
        return bounds.hashCode();
    }
}
