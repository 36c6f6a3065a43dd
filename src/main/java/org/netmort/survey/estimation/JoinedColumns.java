package org.netmort.survey.estimation;

import org.netmort.survey.Dataset;

/**
 * The columns of the survey in hand, followed by those of a second, independent sample. Each is resampled by its own
 * design, so a formula over both has the sampling error of both. The second sample takes its first weighting.
 */
public record JoinedColumns(RespondentColumns first, Dataset sample, RespondentColumns second)
        implements RespondentColumns {

    @Override
    public int width() {
        return first.width() + second.width();
    }

    @Override
    public void tally(int row, Sink sink) {
        first.tally(row, sink);
    }

    @Override
    public boolean countsPersonDays() {
        return first.countsPersonDays();
    }

    @Override
    public String relativeWeights(Totals totals) {
        return first.relativeWeights(totals);
    }
}
