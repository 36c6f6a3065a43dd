package org.netmort.estimator;

import static java.util.Objects.requireNonNull;

import org.netmort.core.Numbers;
import org.netmort.demography.Cell;
import org.netmort.demography.Cells;
import org.netmort.instrument.network.KnownTies;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.instrument.network.ReportedDeaths;
import org.netmort.survey.Survey;
import org.netmort.survey.estimation.EstimationInput;
import org.netmort.survey.estimation.Ratio;
import org.netmort.survey.estimation.RespondentColumns;
import org.netmort.survey.estimation.Totals;

/**
 * A network's deaths, ties to known populations and respondents, by cell. A respondent of unknown sex or age, or who
 * answered about no known population, is left out altogether: their deaths without their ties would raise every rate.
 */
final class CellColumns implements RespondentColumns {
    private final Survey survey;
    private final NetworkReports network;
    private final Cells cells;
    private final KnownTies ties;
    private final int used;
    private final int asked;
    private final boolean needsAsked;

    private CellColumns(Survey survey, NetworkReports network, Cells cells) {
        this.survey = survey;
        this.network = network;
        this.cells = cells;
        ties = new KnownTies(requireNonNull(network.known()), survey.respondents());
        used = 3 * cells.size();
        asked = used + 1;
        needsAsked = Double.isNaN(survey.background().frameSize());
    }

    /** Tallied once, however many estimators use them. */
    static CellColumns of(EstimationInput source, NetworkReports network) {
        return source.shared(
                CellColumns.class, network, () -> new CellColumns(source.survey(), network, cells(source)));
    }

    /** The cells that are tallied: children's too, if any estimator is to cover them. */
    static Cells cells(EstimationInput source) {
        return source.methods().dansumChildren() ? source.cells().withChildren() : source.cells();
    }

    @Override
    public int width() {
        return asked + 1;
    }

    @Override
    public void tally(int row, Sink sink) {
        if (!network.asked(row)) return;
        if (needsAsked) sink.add(asked, 1);
        int sex = survey.respondents().sex()[row];
        int age = survey.respondents().age()[row];
        double known = ties.of(row);
        if (sex < 0 || age < 0 || Double.isNaN(known)) return;
        sink.add(used, 1);
        int own = cells.indexOf(sex, age);
        if (own != Cells.NONE) {
            sink.add(2 * own, known);
            sink.add(2 * own + 1, 1);
        }
        ReportedDeaths deaths = network.deaths();
        for (int d = deaths.start()[row]; d < deaths.start()[row + 1]; d++) {
            int cell = cells.indexOf(deaths.sex()[d], deaths.age()[d]);
            if (cell != Cells.NONE) sink.add(2 * cells.size() + cell, deaths.weight(row));
        }
    }

    // A cell's ties and respondents lie side by side, as the same clusters give both and resamples take columns in
    // pairs.
    int ties(Cell cell) {
        return 2 * index(cell);
    }

    int respondents(Cell cell) {
        return ties(cell) + 1;
    }

    int deaths(Cell cell) {
        return 2 * cells.size() + index(cell);
    }

    private int index(Cell cell) {
        return cells.indexOf(cell.sex().code(), cell.ages().from());
    }

    double knownSize() {
        return ties.size();
    }

    Ratio frameSize() {
        return network.frameSize(survey.background(), asked);
    }

    /** The reports of deaths in a cell that the whole frame would make. */
    Ratio reports(Cell cell) {
        return Ratio.total(deaths(cell)).times(frameSize()).over(Ratio.total(used));
    }

    /** The share of the known populations that a cell's average respondent reports. */
    Ratio shareKnown(Cell cell) {
        return Ratio.total(ties(cell)).over(Ratio.total(respondents(cell))).times(1 / knownSize());
    }

    @Override
    public String relativeWeights(Totals totals) {
        if (!needsAsked) return "";
        double sum = frameSize().at(totals.weighted());
        double mean = totals.weights().sum() / totals.weights().count();
        double population = survey.background().populationSize();
        boolean census = survey.design().stratumOfCluster().length == 1;
        boolean relative = Double.isNaN(population)
                ? sum < knownSize() || (mean < 2 && !census) || Math.abs(mean / 1e6 - 1) < 0.2
                : sum < population / 20 || sum > 2 * population || (mean < 2 && sum < knownSize() && !census);
        if (!relative || !(sum > 0)) return "";
        return "The weights sum to " + Numbers.count(sum) + ", which cannot be the number of people who could have been"
                + " interviewed: they look like relative weights. Give that number as frame_size.";
    }
}
