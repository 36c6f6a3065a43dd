package org.netmort.estimator;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.netmort.demography.Cell;
import org.netmort.demography.Cells;
import org.netmort.demography.TargetDefinition;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.Background;
import org.netmort.survey.Methods;
import org.netmort.survey.estimation.EstimationInput;
import org.netmort.survey.estimation.EstimatorDefinition;
import org.netmort.survey.estimation.Ratio;
import org.netmort.survey.estimation.RowRecipe;
import org.netmort.survey.estimation.Totals;

/**
 * The network survival estimator (Feehan, Mahy and Salganik 2017), and dansum, its precursor. They differ in one thing:
 * the first takes a degree to be ties to the frame, and the second ties to the whole population.
 */
public enum NetworkSurvival implements EstimatorDefinition {
    NETWORK_SURVIVAL,
    DANSUM;

    @Override
    public String label() {
        return this == DANSUM ? "dansum" : "network-survival";
    }

    @Override
    public String needs() {
        return "answers about known populations, the length of the reference period"
                + (this == DANSUM ? ", reported deaths and population_size" : " and reported deaths");
    }

    @Override
    public Class<? extends AnswerSet> answers() {
        return NetworkReports.class;
    }

    @Override
    public Set<String> corrections() {
        return this == DANSUM
                ? Set.of()
                : Set.of(
                        "degree_ratio",
                        "true_positive_rate",
                        "precision",
                        "known_size_ratio",
                        "probe_degree_ratio",
                        "probe_reporting_rate",
                        "frame_coverage",
                        "k1",
                        "k2",
                        "exposure_ratio",
                        "frame_size_ratio");
    }

    @Override
    public boolean followsBiasIdentity() {
        return this != DANSUM;
    }

    @Override
    public boolean needsCells() {
        return true;
    }

    @Override
    public boolean needsFrameSize() {
        return this != DANSUM;
    }

    @Override
    public Set<String> ownKeys() {
        return this == DANSUM ? Set.of("dansum_children") : Set.of();
    }

    @Override
    public Standing standing() {
        return this == DANSUM ? Standing.SUPERSEDED : Standing.USUAL;
    }

    @Override
    public String caveat() {
        return this == DANSUM ? "Where only adults are interviewed, dansum runs low by design." : "";
    }

    @Override
    public String visibilityCause() {
        return this == DANSUM
                ? "chiefly dansum's own formula, which counts ties to people off the frame"
                : EstimatorDefinition.super.visibilityCause();
    }

    @Override
    public List<RowRecipe> rows(EstimationInput source) {
        List<RowRecipe> rows = new ArrayList<>();
        if (Double.isNaN(source.background().years())) return rows;
        if (this == DANSUM && Double.isNaN(source.background().populationSize())) return rows;
        Cells cells = this == DANSUM && source.methods().dansumChildren()
                ? source.cells().withChildren()
                : source.cells();
        for (NetworkReports network : source.probed()) {
            List<CellRows> byCell = cells.all().stream()
                    .map(cell -> new CellRows(this, source, network, cell))
                    .toList();
            List<RowRecipe.Direct> rates = byCell.stream().map(CellRows::rate).toList();
            rows.addAll(rates);
            if (this == NETWORK_SURVIVAL) {
                byCell.forEach(cell -> rows.add(cell.deaths()));
                byCell.forEach(cell -> rows.add(cell.degree()));
            }
            rows.addAll(Probabilities.of(rates, source.methods().nqx(), List.of()));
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

    /** The rows of one cell of one network. */
    private static final class CellRows {
        private final NetworkSurvival method;
        private final Background background;
        private final String network;
        private final CellColumns columns;
        private final Cell cell;
        private final Cell lender;
        private final boolean borrows;
        private final Ratio reach;
        private final Ratio degree;

        CellRows(NetworkSurvival method, EstimationInput source, NetworkReports network, Cell cell) {
            this.method = method;
            this.background = source.background();
            this.network = network.name();
            this.columns = source.cellColumns(network);
            this.cell = cell;
            lender = lender(source, cell);
            borrows = !lender.equals(cell);
            reach = method == DANSUM ? Ratio.constant(background.populationSize()) : columns.frameSize();
            degree = columns.shareKnown(lender).times(reach);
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
                    totals ->
                            borrows ? "The cell " + cell.label() + " takes the degree of " + lender.label() + "." : "");
        }

        private String obstacle(Totals totals) {
            String relative = method == NETWORK_SURVIVAL || borrows ? columns.relativeWeights(totals) : "";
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
}
