package org.netmort.survey;

/** What every row of a survey said to one set of questions. Each instrument has a type of its own. */
public interface AnswerSet {
    /** Its name in the network column. */
    String name();

    /** The answers of some rows. */
    AnswerSet select(int[] rows);
}
