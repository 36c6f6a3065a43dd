package org.netmort.survey;

import java.util.Arrays;
import java.util.List;
import org.netmort.demography.Cells;

/** Tallies how many deaths an interview yields, and how their ages heap. */
public final class DeathYield {
    private static final int OLDEST = 130;

    private final Cells cells;
    private final int[] byAge = new int[OLDEST + 1];
    private int interviews;
    private double all;
    private double inGroups;

    public DeathYield(Cells cells) {
        this.cells = cells;
    }

    public void addInterview(int deaths) {
        interviews++;
        all += deaths;
    }

    /** One of an interview's deaths that was described, and stands for {@code count} of them. */
    public void describe(int sex, int age, double count) {
        if (age >= 0) byAge[Math.min(age, OLDEST)]++;
        if (cells.indexOf(sex, age) != Cells.NONE) inGroups += count;
    }

    /** For answers that give no rates by age. */
    public Diagnostics.Network crudeChecks(String name) {
        return new Diagnostics.Network(name, interviews, all / interviews, Double.NaN, List.of(), List.of(), heaping());
    }

    public Diagnostics.Network checks(
            String name, List<Diagnostics.HoldOut> holdOuts, List<Diagnostics.Degree> degrees) {
        return new Diagnostics.Network(
                name, interviews, all / interviews, inGroups / interviews, holdOuts, degrees, heaping());
    }

    private Diagnostics.Heaping heaping() {
        double inRange = 0;
        double round = 0;
        for (int age = 23; age <= 62; age++) {
            inRange += byAge[age];
            if (age % 5 == 0) round += byAge[age];
        }
        int end = byAge.length;
        while (end > 0 && byAge[end - 1] == 0) end--;
        return new Diagnostics.Heaping(Arrays.stream(byAge, 0, end).boxed().toList(), 500 * round / inRange);
    }
}
