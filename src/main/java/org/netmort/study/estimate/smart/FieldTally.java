package org.netmort.study.estimate.smart;

/**
 * The unweighted counts of some households: one, a cluster's, a team's or a whole survey's.
 *
 * @param adults those present at ages 23 to 62, over which Whipple's index is taken
 * @param heaped those of them whose age ends in 0 or 5
 */
public record FieldTally(
        int households, int males, int females, int adults, int heaped, int deaths, double personDays) {
    static final FieldTally NONE = new FieldTally(0, 0, 0, 0, 0, 0, 0);

    FieldTally plus(FieldTally other) {
        return new FieldTally(
                households + other.households,
                males + other.males,
                females + other.females,
                adults + other.adults,
                heaped + other.heaped,
                deaths + other.deaths,
                personDays + other.personDays);
    }

    /** 100 with no preference for ages that end in 0 or 5, and 500 with only those. */
    public double whipple() {
        return 500.0 * heaped / adults;
    }

    /** Males for every 100 females. */
    public double sexRatio() {
        return 100.0 * males / females;
    }
}
