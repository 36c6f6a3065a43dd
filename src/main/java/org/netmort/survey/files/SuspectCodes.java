package org.netmort.survey.files;

import java.util.Set;
import org.netmort.core.Numbers;
import org.netmort.core.table.Column;
import org.netmort.core.table.TableReader;

/** Watches a table's numbers for those that questionnaires use for "don't know". */
final class SuspectCodes {
    private static final int FEWEST_SUSPECT = 3;
    private static final Set<Integer> USUAL = Set.of(98, 99, 777, 888, 997, 998, 999, 9998, 9999);

    /** Too likely as ages to be warned of. */
    private static final Set<Integer> RARER = Set.of(77, 88, 97);

    private final TableReader table;
    private final Set<String> trueNumbers;
    private int suspects;
    private int neighbours;

    /** One person of 98 is no surprise, but one count of 98 can move an estimate. */
    private boolean suspectCount;

    private String first = "";

    SuspectCodes(TableReader table, Set<String> trueNumbers) {
        this.table = table;
        this.trueNumbers = trueNumbers;
    }

    boolean mayBeCode(double value) {
        return value == Math.rint(value)
                && (USUAL.contains((int) value) || RARER.contains((int) value))
                && !trueNumbers.contains(Numbers.full(value));
    }

    void watch(Column column, double value) {
        if (value < 90) return;
        if (!USUAL.contains((int) value) || trueNumbers.contains(Numbers.full(value))) {
            if (value < 98) neighbours++;
        } else if (suspects++ == 0) {
            first = table.place() + ", column " + Labels.quoted(column.name());
        }
    }

    /** A number that was watched is a count. */
    void counted(int value) {
        suspectCount |= USUAL.contains(value);
    }

    /** A pile of 98s and 99s with little just below it is more likely a code than an answer. */
    void warn(SurveyContext context) {
        if ((suspects < FEWEST_SUSPECT && !suspectCount) || suspects <= neighbours) return;
        context.warn((suspects == 1
                        ? "An answer such as 98, 99 or 999 was read as a real number, at "
                        : Numbers.count(suspects)
                                + " answers such as 98, 99 or 999 were read as real numbers, the first at ")
                + first + ". If they mean \"don't know\", declare them under '" + context.prefix()
                + "codes.dont_know'.");
    }
}
