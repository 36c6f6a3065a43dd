package org.netmort.instrument.network;

import org.netmort.demography.ByCell;
import org.netmort.demography.Sex;
import org.netmort.survey.Respondents;

/** Each respondent's ties to the known populations, put on the footing of their stated total size. */
public final class KnownTies {
    private static final int OLDEST = 120;

    private final KnownCounts known;
    private final Respondents respondents;
    /** By sex code plus one, then age; one value if it is the same for all. */
    private final double[][] sizeFactor;

    private final boolean isPlain;

    public KnownTies(KnownCounts known, Respondents respondents) {
        this.known = known;
        this.respondents = respondents;
        ByCell factor = known.sizeFactor();
        isPlain = factor.is(1);
        sizeFactor = new double[3][factor.isUniform() ? 1 : OLDEST];
        for (int age = 0; age < sizeFactor[0].length; age++) {
            sizeFactor[1][age] = factor.at(Sex.FEMALE, age);
            sizeFactor[2][age] = factor.at(Sex.MALE, age);
            sizeFactor[0][age] = (sizeFactor[1][age] + sizeFactor[2][age]) / 2;
        }
    }

    public double size() {
        return known.totalSize();
    }

    /** NaN if the respondent skipped every group. */
    public double of(int row) {
        return isPlain ? known.total(row) : known.total(row) / sizeFactor(row);
    }

    double sizeFactor(int row) {
        double[] byAge = sizeFactor[respondents.sex()[row] + 1];
        return byAge[Math.min(Math.max(respondents.age()[row], 0), byAge.length - 1)];
    }
}
