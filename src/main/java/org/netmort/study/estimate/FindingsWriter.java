package org.netmort.study.estimate;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.netmort.core.table.CsvOut;
import org.netmort.core.table.CsvTable;
import org.netmort.demography.RowKey;
import org.netmort.study.estimate.Sensitivity.Corrected;
import org.netmort.study.estimate.Sensitivity.GridPoint;
import org.netmort.study.estimate.Sensitivity.Tipping;
import org.netmort.study.estimate.smart.SmartFiles;
import org.netmort.survey.Diagnostics;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.estimation.RivalModels;

/** Writes an analysis's results as CSV files. */
public final class FindingsWriter {
    public static final String ESTIMATES = "estimates.csv";
    public static final String EXCLUSIONS = "exclusions.csv";
    public static final String MODELS = "models.csv";
    public static final String HOLDOUT = "holdout.csv";
    public static final String DEGREES = "holdout-degrees.csv";
    public static final String CORRECTED = "sensitivity.csv";
    public static final String GRID = "sensitivity-grid.csv";
    public static final String THRESHOLDS = "thresholds.csv";

    private FindingsWriter() {}

    /** Writes into an existing folder. A table that the analysis cannot fill is not written. */
    public static void write(Findings findings, Path folder) {
        keyed(
                findings.estimates().rows(),
                row -> row,
                folder.resolve(ESTIMATES),
                table -> table.number("estimate", Estimate::estimate)
                        .number("se", Estimate::se)
                        .number("lower", Estimate::lower)
                        .number("upper", Estimate::upper)
                        .number("respondents", Estimate::respondents)
                        .number("deaths", Estimate::deaths)
                        .number("person_days", Estimate::personDays)
                        .number("theta", Estimate::theta)
                        .text("note", Estimate::note));
        CsvTable.of(IntStream.range(0, findings.datasets().size()).boxed().toList())
                .text("survey", d -> findings.datasets().get(d).name())
                .each(findings::exclusions)
                .text("source", each -> each.source())
                .text("what", each -> each.what())
                .number("count", each -> each.count())
                .text("treatment", each -> each.treatment())
                .write(folder.resolve(EXCLUSIONS));
        List<Diagnostics.Network> probed = findings.diagnostics().stream()
                .flatMap(each -> each.networks().stream())
                .filter(network -> !network.holdOuts().isEmpty())
                .toList();
        if (!probed.isEmpty()) {
            holdOuts(probed, folder);
        }
        SmartFiles.write(findings.households(), folder);
        if (!findings.loaded().rivalModels().isEmpty()) {
            models(findings.loaded().rivalModels(), folder);
        }

        Sensitivity sensitivity = findings.sensitivity();
        if (sensitivity != null) {
            sensitivity(sensitivity, folder);
        }
    }

    /** Each row's chosen model comes first. */
    private static void models(List<RivalModels> rows, Path folder) {
        CsvTable.of(rows)
                .texts(RowKey.COLUMNS, row -> row.key().values())
                .each(row -> row.outcome().candidates())
                .text("model", each -> each.model())
                .number("aic", each -> each.aic())
                .number("estimate", each -> each.estimate())
                .number("se", each -> each.se())
                .number("lower", each -> each.lower())
                .number("upper", each -> each.upper())
                .text("note", each -> each.note())
                .write(folder.resolve(MODELS));
    }

    private static void holdOuts(List<Diagnostics.Network> networks, Path folder) {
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

    private static void sensitivity(Sensitivity sensitivity, Path folder) {
        keyed(
                sensitivity.corrected(),
                Corrected::row,
                folder.resolve(CORRECTED),
                table -> table.number("estimate", each -> each.row().estimate())
                        .number("factor_low", each -> each.factor().low())
                        .number("factor_high", each -> each.factor().high())
                        .number("corrected_low", Corrected::low)
                        .number("corrected_high", Corrected::high)
                        .number("lower", Corrected::lower)
                        .number("upper", Corrected::upper));
        keyed(
                sensitivity.grid(),
                GridPoint::row,
                folder.resolve(GRID),
                table -> table.number("degree_ratio", GridPoint::degreeRatio)
                        .number("reporting_ratio", GridPoint::reportingRatio)
                        .number("corrected", GridPoint::estimate)
                        .number("lower", GridPoint::lower)
                        .number("upper", GridPoint::upper));
        keyed(
                sensitivity.tipping(),
                Tipping::row,
                folder.resolve(THRESHOLDS),
                table -> table.number("estimate", each -> each.row().estimate())
                        .number("threshold", Tipping::threshold)
                        .number("factor", Tipping::factor)
                        .number("factor_lower", Tipping::lowerFactor)
                        .number("factor_upper", Tipping::upperFactor));
    }

    private static <T> void keyed(
            List<T> rows, Function<T, Estimate> estimate, Path file, UnaryOperator<CsvTable<T>> columns) {
        if (!rows.isEmpty()) {
            columns.apply(CsvTable.of(rows)
                            .texts(
                                    RowKey.COLUMNS,
                                    row -> estimate.apply(row).key().values()))
                    .write(file);
        }
    }
}
