package org.netmort.survey;

import java.util.List;
import java.util.Optional;
import org.netmort.demography.Cells;

/** What every row of a survey said to one set of questions. Each instrument has a type of its own. */
public interface AnswerSet {
    /** Its name in the network column. */
    String name();

    /** The answers of some rows. */
    AnswerSet select(int[] rows);

    /** The same answers, perhaps less those that serve only a rate for the under-fives. */
    default AnswerSet forAllAges() {
        return this;
    }

    /** The deaths of the period that a row reports, with which errors in its weight can be made to correlate. */
    default int reportedDeaths(int row) {
        return 0;
    }

    /** These answers as asked of one arm of an experiment; unchanged if the instrument takes no part in experiments. */
    default AnswerSet inArm(Arm asked) {
        return this;
    }

    /** Whether only one arm of an experiment was asked. Its rates are then set against those of the other arms. */
    default boolean isArm() {
        return false;
    }

    /** Their size in words, if a count of respondents would not tell it. */
    default Optional<String> size() {
        return Optional.empty();
    }

    /** Everything in these answers that estimators leave out or alter, counted with {@link Exclusions}. */
    default List<Diagnostics.Exclusion> exclusions(Survey survey, Methods methods) {
        return List.of();
    }

    /** The checks on the deaths reported, if there are any, tallied with {@link DeathYield}. */
    default Optional<Diagnostics.Network> checks(Survey survey, Cells cells) {
        return Optional.empty();
    }
}
