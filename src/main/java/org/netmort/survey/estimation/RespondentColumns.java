package org.netmort.survey.estimation;

/** The numbers that an estimator takes from each respondent. Most are zero, so only the others are handed over. */
public interface RespondentColumns {
    int width();

    void tally(int row, Sink sink);

    /** Receives a respondent's numbers. */
    interface Sink {
        /** Adds {@code count} to the column's unweighted count, and {@code count x factor} to its weighted total. */
        void add(int column, double count, double factor);

        default void add(int column, double count) {
            add(column, count, 1);
        }
    }
}
