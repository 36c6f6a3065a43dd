package org.netmort.survey.estimation;

/** The numbers that an estimator takes from each respondent. Most are zero, so only the others are handed over. */
public interface RespondentColumns {
    int width();

    void tally(int row, Sink sink);

    /** Whether exposure is in person-days, which results then show. */
    default boolean countsPersonDays() {
        return false;
    }

    /** Why the weights' sum cannot be the size of the frame; empty if it can, or need not be. */
    default String relativeWeights(Totals totals) {
        return "";
    }

    /** Receives a respondent's numbers. */
    interface Sink {
        /** Adds {@code count} to the column's unweighted count, and {@code count x factor} to its weighted total. */
        void add(int column, double count, double factor);

        default void add(int column, double count) {
            add(column, count, 1);
        }
    }
}
