package org.netmort.study.estimate;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.netmort.core.table.CsvOut;
import org.netmort.demography.RowKey;
import org.netmort.survey.Diagnostics;
import org.netmort.survey.estimation.Estimate;

/** Writes an analysis's results as CSV files. */
public final class FindingsWriter {
    public static final String ESTIMATES = "estimates.csv";
    public static final String EXCLUSIONS = "exclusions.csv";
    public static final String HOLDOUT = "holdout.csv";
    public static final String DEGREES = "holdout-degrees.csv";
    public static final String CORRECTED = "sensitivity.csv";
    public static final String GRID = "sensitivity-grid.csv";
    public static final String THRESHOLDS = "thresholds.csv";

    private final Path folder;

    private FindingsWriter(Path folder) {
        this.folder = folder;
    }

    /** Writes into an existing folder. A table that the analysis cannot fill is not written. */
    public static void write(Findings findings, Path folder) {
        FindingsWriter writer = new FindingsWriter(folder);
        writer.estimates(findings.estimates().rows());
        writer.exclusions(findings);
        List<Diagnostics.Network> probed = findings.diagnostics().stream()
                .flatMap(each -> each.networks().stream())
                .filter(network -> !network.holdOuts().isEmpty())
                .toList();
        if (!probed.isEmpty()) {
            writer.holdOuts(probed);
            writer.degrees(probed);
        }
        Sensitivity sensitivity = findings.sensitivity();
        if (sensitivity != null) {
            writer.sensitivity(sensitivity);
        }
    }

    private void estimates(List<Estimate> rows) {
        keyed(
                ESTIMATES,
                rows,
                row -> row,
                List.of("estimate", "se", "lower", "upper", "respondents", "deaths", "person_days", "theta", "note"),
                (out, row) -> out.number(row.estimate())
                        .number(row.se())
                        .number(row.lower())
                        .number(row.upper())
                        .number(row.respondents())
                        .number(row.deaths())
                        .number(row.personDays())
                        .number(row.theta())
                        .text(row.note()));
    }

    private void exclusions(Findings findings) {
        try (CsvOut out =
                CsvOut.to(folder.resolve(EXCLUSIONS), List.of("survey", "source", "what", "count", "treatment"))) {
            for (int d = 0; d < findings.datasets().size(); d++) {
                for (Diagnostics.Exclusion each : findings.exclusions(d)) {
                    out.text(findings.datasets().get(d).name())
                            .text(each.source())
                            .text(each.what())
                            .number(each.count())
                            .text(each.treatment())
                            .endRow();
                }
            }
        }
    }

    private void holdOuts(List<Diagnostics.Network> networks) {
        try (CsvOut out =
                CsvOut.to(folder.resolve(HOLDOUT), List.of("group", "size", "estimate", "network", "mean_answer"))) {
            for (Diagnostics.Network network : networks) {
                for (Diagnostics.HoldOut group : network.holdOuts()) {
                    out.text(group.group())
                            .number(group.size())
                            .number(group.estimate())
                            .text(network.name())
                            .number(group.meanReports())
                            .endRow();
                }
            }
        }
    }

    private void degrees(List<Diagnostics.Network> networks) {
        try (CsvOut out = CsvOut.to(
                folder.resolve(DEGREES), List.of("network", "sex", "age_from", "age_to", "group", "degree"))) {
            for (Diagnostics.Network network : networks) {
                for (Diagnostics.Degree cell : network.degrees()) {
                    for (int g = 0; g < network.holdOuts().size(); g++) {
                        out.text(network.name())
                                .text(cell.sex())
                                .number(cell.ageFrom())
                                .text(Objects.toString(cell.ageTo(), ""))
                                .text(network.holdOuts().get(g).group())
                                .number(cell.withoutGroup().get(g))
                                .endRow();
                    }
                }
            }
        }
    }

    private void sensitivity(Sensitivity sensitivity) {
        keyed(
                CORRECTED,
                sensitivity.corrected(),
                Sensitivity.Corrected::row,
                List.of("estimate", "factor_low", "factor_high", "corrected_low", "corrected_high", "lower", "upper"),
                (out, each) -> out.number(each.row().estimate())
                        .number(each.factor().low())
                        .number(each.factor().high())
                        .number(each.low())
                        .number(each.high())
                        .number(each.lower())
                        .number(each.upper()));
        keyed(
                GRID,
                sensitivity.grid(),
                Sensitivity.GridPoint::row,
                List.of("degree_ratio", "reporting_ratio", "corrected", "lower", "upper"),
                (out, each) -> out.number(each.degreeRatio())
                        .number(each.reportingRatio())
                        .number(each.estimate())
                        .number(each.lower())
                        .number(each.upper()));
        keyed(
                THRESHOLDS,
                sensitivity.tipping(),
                Sensitivity.Tipping::row,
                List.of("estimate", "threshold", "factor", "factor_lower", "factor_upper"),
                (out, each) -> out.number(each.row().estimate())
                        .number(each.threshold())
                        .number(each.factor())
                        .number(each.lowerFactor())
                        .number(each.upperFactor()));
    }

    private <T> void keyed(
            String file,
            List<T> rows,
            Function<T, Estimate> estimate,
            List<String> columns,
            BiConsumer<CsvOut, T> cells) {
        if (rows.isEmpty()) {
            return;
        }
        try (CsvOut out = CsvOut.to(
                folder.resolve(file),
                Stream.concat(RowKey.COLUMNS.stream(), columns.stream()).toList())) {
            for (T row : rows) {
                estimate.apply(row).key().values().forEach(out::text);
                cells.accept(out, row);
                out.endRow();
            }
        }
    }
}
