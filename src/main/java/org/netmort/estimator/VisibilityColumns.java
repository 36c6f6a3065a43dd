package org.netmort.estimator;

import org.netmort.demography.Cells;
import org.netmort.instrument.visibility.VisibilityReports;
import org.netmort.survey.estimation.RespondentColumns;

/** For each cell, the dead and the living whom relatives describe, and the ties that they are given. */
record VisibilityColumns(VisibilityReports reports, Cells cells) implements RespondentColumns {
    /** Where a cell's count of people stands among its columns. Their ties come next. */
    static final int DEAD = 0;

    static final int LIVING = 2;
    static final int PER_CELL = 4;

    @Override
    public int width() {
        return PER_CELL * cells.size();
    }

    @Override
    public void tally(int row, Sink sink) {
        tally(reports.dead(), DEAD, row, sink);
        tally(reports.living(), LIVING, row, sink);
    }

    private void tally(VisibilityReports.Described people, int column, int row, Sink sink) {
        int cell = cells.indexOf(people.sex()[row], people.age()[row]);
        if (people.isComplete(row) && cell != Cells.NONE) {
            sink.add(PER_CELL * cell + column, 1);
            sink.add(PER_CELL * cell + column + 1, people.count()[row]);
        }
    }
}
