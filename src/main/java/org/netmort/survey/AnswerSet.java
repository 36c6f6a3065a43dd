package org.netmort.survey;

/** What every row of a survey said to one set of questions. Each instrument has a type of its own. */
public interface AnswerSet {
    /** Its name in the network column. */
    String name();

    /** The answers of some rows. */
    AnswerSet select(int[] rows);

    /** The deaths of the period that a row reports, with which errors in its weight can be made to correlate. */
    default int reportedDeaths(int row) {
        return 0;
    }
}
