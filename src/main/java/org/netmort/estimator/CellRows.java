package org.netmort.estimator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.netmort.demography.Cell;
import org.netmort.demography.Cells;
import org.netmort.demography.TargetDefinition;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.survey.Background;
import org.netmort.survey.Methods;
import org.netmort.survey.estimation.EstimationInput;
import org.netmort.survey.estimation.EstimatorDefinition;
import org.netmort.survey.estimation.Ratio;
import org.netmort.survey.estimation.RowRecipe;
import org.netmort.survey.estimation.Totals;

/** The rows of one cell of one network. A degree counts ties to the frame if the estimator needs its size, and otherwise to everybody. */
final class CellRows {
    private final EstimatorDefinition method;
    private final Background background;
    private final String network;
    private final CellColumns columns;
    private final Cell cell;
    private final Cell lender;
    private final boolean borrows;
    private final Ratio reach;
    private final Ratio degree;

    CellRows(EstimatorDefinition method, EstimationInput source, NetworkReports network, Cell cell) {
        this.method = method;
        this.background = source.background();
        this.network = network.name();
        this.columns = CellColumns.of(source, network);
        this.cell = cell;
        lender = lender(source, cell);
        borrows = !lender.equals(cell);
        reach = method.needsFrameSize() ? columns.frameSize() : Ratio.constant(background.populationSize());
        degree = columns.shareKnown(lender).times(reach);
    }

    /** For each network with known populations: its rates, each further kind of row, then its probabilities. */
    static List<RowRecipe> of(
            EstimatorDefinition method,
            EstimationInput source,
            Cells cells,
            List<Function<CellRows, RowRecipe>> further) {
        List<RowRecipe> rows = new ArrayList<>();
        if (Double.isNaN(source.background().years())) return rows;
        for (NetworkReports network : NetworkReports.probed(source.survey())) {
            List<CellRows> byCell = cells.all().stream()
                    .map(cell -> new CellRows(method, source, network, cell))
                    .toList();
            List<RowRecipe.Direct> rates = byCell.stream().map(CellRows::rate).toList();
            rows.addAll(rates);
            further.forEach(kind -> rows.addAll(byCell.stream().map(kind).toList()));
            rows.addAll(Probabilities.of(rates, source.methods(), List.of()));
        }
        return rows;
    }

    /** The cell whose respondents give this one its degree: itself, unless it borrows. */
    private static Cell lender(EstimationInput source, Cell cell) {
        Cells cells = source.cells();
        int from = Math.max(cell.ages().from(), source.methods().ageGroups().get(0));
        for (Methods.Borrowing loan : source.methods().borrowDegree()) {
            if (loan.sex() == cell.sex() && loan.ageFrom() == from) {
                return cells.get(cells.indexOf(loan.lenderSex().code(), loan.lenderAgeFrom()));
            }
        }
        return cells.get(cells.indexOf(cell.sex().code(), from));
    }

    /** The share of the known populations that its average member reports. */
    Ratio shareKnown() {
        return columns.shareKnown(lender);
    }

    RowRecipe.Direct degree() {
        return row(TargetDefinition.DEGREE, degree, List.of(), this::obstacle);
    }

    RowRecipe.Direct deaths() {
        return row(
                TargetDefinition.DEATHS,
                columns.reports(cell).over(degree),
                List.of(columns.deaths(cell)),
                this::obstacle);
    }

    RowRecipe.Direct rate() {
        List<Integer> deaths = List.of(columns.deaths(cell));
        if (!borrows) {
            Ratio rate = Ratio.total(columns.deaths(cell))
                    .over(Ratio.total(columns.ties(cell)).times(reach))
                    .times(columns.knownSize() / background.years());
            return row(TargetDefinition.DEATH_RATE, rate, deaths, this::obstacle);
        }
        double size = background.cellSizes().getOrDefault(cell, Double.NaN);
        Ratio rate = columns.reports(cell).over(degree).times(1 / (size * background.years()));
        return row(
                TargetDefinition.DEATH_RATE,
                rate,
                deaths,
                totals -> size > 0
                        ? obstacle(totals)
                        : "The cell " + cell.label()
                                + " borrows a degree, so its rate needs the number of people alive in it.");
    }

    private RowRecipe.Direct row(
            TargetDefinition quantity, Ratio formula, List<Integer> deaths, RowRecipe.Note obstacle) {
        return new RowRecipe.Direct(
                method.key(network, quantity, cell.sex(), cell.ages()),
                columns,
                formula,
                deaths,
                List.of(columns.respondents(lender)),
                obstacle,
                totals -> borrows ? "The cell " + cell.label() + " takes the degree of " + lender.label() + "." : "");
    }

    private String obstacle(Totals totals) {
        String relative = method.needsFrameSize() || borrows ? columns.relativeWeights(totals) : "";
        if (!relative.isEmpty()) return relative;
        if (totals.weighted()[columns.respondents(lender)] == 0) {
            return "No respondent is " + lender.label()
                    + ", so that cell has no degree. It can take another's with borrow_degree.";
        }
        return totals.weighted()[columns.ties(lender)] == 0
                ? "No respondent who is " + lender.label() + " reports anybody in the known populations."
                : "";
    }
}
