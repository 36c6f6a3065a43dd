package org.netmort.instrument.visibility;

import java.util.List;
import org.netmort.core.compute.Rows;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.Diagnostics;
import org.netmort.survey.Exclusions;
import org.netmort.survey.Methods;
import org.netmort.survey.Survey;

/**
 * What bereaved relatives say about one network. A row is a death.
 *
 * @param dead the dead, each with their ties to known populations who know of the death
 * @param deadTies all their ties to known populations, which only checks the former
 * @param living another member of the household, who is on the frame, with their ties to known populations
 */
public record VisibilityReports(String name, Described dead, int[] deadTies, Described living) implements AnswerSet {
    private static final String LEFT_OUT = "left out of the visibility ratio";

    /** One person for each row. A sex code, age or count that is not known is negative. */
    public record Described(byte[] sex, int[] age, int[] count) {
        static Described withRoomFor(int rows) {
            Described people = new Described(new byte[rows], new int[rows], new int[rows]);
            for (int row = 0; row < rows; row++) people.set(row, (byte) -1, -1, -1);
            return people;
        }

        void set(int row, byte sexCode, int years, int ties) {
            sex[row] = sexCode;
            age[row] = years;
            count[row] = ties;
        }

        Described select(int[] rows) {
            return new Described(Rows.pick(sex, rows), Rows.pick(age, rows), Rows.pick(count, rows));
        }

        public boolean isComplete(int row) {
            return sex[row] >= 0 && age[row] >= 0 && count[row] >= 0;
        }
    }

    static VisibilityReports withRoomFor(String name, int rows) {
        return new VisibilityReports(name, Described.withRoomFor(rows), new int[rows], Described.withRoomFor(rows));
    }

    @Override
    public VisibilityReports select(int[] rows) {
        return new VisibilityReports(name, dead.select(rows), Rows.pick(deadTies, rows), living.select(rows));
    }

    @Override
    public List<Diagnostics.Exclusion> exclusions(Survey survey, Methods methods) {
        Exclusions counter = new Exclusions(survey, name, row -> true, new int[0]);
        int youngest = methods.ageGroups().get(0);
        counter.rows("deaths with no sex, age or count of those who know", LEFT_OUT, row -> !dead.isComplete(row));
        counter.rows("deaths below the age groups", LEFT_OUT, row -> dead.isComplete(row) && dead.age[row] < youngest);
        counter.rows(
                "interviews with no living member's sex, age and ties",
                "used for the death alone",
                row -> !living.isComplete(row));
        counter.rows(
                "living members below the age groups",
                LEFT_OUT,
                row -> living.isComplete(row) && living.age[row] < youngest);
        return counter.list();
    }
}
