package org.netmort.survey.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.netmort.core.compute.Groups;

/** The people whom respondents describe, put in an order that does not depend on the file's. */
public final class ListedPeople {
    private final List<int[]> entries = new ArrayList<>();

    /** Adds a person: their respondent's row first, then the columns, which also order them. */
    public void add(int... rowAndColumns) {
        entries.add(rowAndColumns);
    }

    public int size() {
        return entries.size();
    }

    /** Sorts the people, and says where each row's begin. Call it before {@link #column}. */
    public int[] start(int rows) {
        entries.sort(Arrays::compare);
        return Groups.of(entries.size(), rows, i -> entries.get(i)[0]).start();
    }

    /** A column, numbered from 1. */
    public int[] column(int number) {
        return entries.stream().mapToInt(entry -> entry[number]).toArray();
    }

    public static byte[] bytes(int[] codes) {
        byte[] bytes = new byte[codes.length];
        for (int i = 0; i < codes.length; i++) bytes[i] = (byte) codes[i];
        return bytes;
    }
}
