package org.netmort.study.run.stored;

import java.nio.file.Path;
import java.util.List;
import org.netmort.core.table.CsvTable;
import org.netmort.demography.AgeRange;
import org.netmort.demography.RowKey;
import org.netmort.study.run.ConditionResult;
import org.netmort.study.run.Performance;
import org.netmort.study.run.RunResult;
import org.netmort.study.run.ScoredRow;
import org.netmort.world.truth.BiasParts;
import org.netmort.world.truth.Factors;

/** Writes results.csv, factors.csv and samples.csv. */
final class ResultFiles {
    private ResultFiles() {}

    static void write(RunResult run, Path folder) {
        List<String> swept = run.sweptKeys().stream()
                .map(key -> RowKey.COLUMNS.contains(key) ? "sweep." + key : key)
                .toList();
        conditions(run)
                .texts(swept, condition -> condition.swept().values())
                .each(ConditionResult::rows)
                .texts(RowKey.COLUMNS, row -> row.key().values())
                .number("truth", row -> row.target().truth())
                .number("estimand", row -> row.target().estimand())
                .number("predicted", row -> row.target().predicted())
                .part(ScoredRow::performance, Performance::columns)
                .part(row -> row.target().parts(), ResultFiles::biasParts)
                .text("note", ScoredRow::note)
                .number("part_grouping", row -> row.target().parts().grouping())
                .write(folder.resolve("results.csv"));
        conditions(run)
                .each(ConditionResult::factors)
                .text("network", Factors::network)
                .text("sex", f -> f.cell().sex().label())
                .number("age_from", f -> f.cell().ages().from())
                .number(
                        "age_to",
                        f -> f.cell().ages().to() == AgeRange.OPEN
                                ? Double.NaN
                                : f.cell().ages().to())
                .number("deaths", Factors::deaths)
                .number("person_years", Factors::personYears)
                .number("delta", Factors::delta)
                .number("tau", Factors::tau)
                .number("eta", Factors::eta)
                .number("c1", Factors::c1)
                .number("c2", Factors::c2)
                .number("c3", Factors::c3)
                .number("c4", Factors::c4)
                .number("k1", Factors::k1)
                .number("k2", Factors::k2)
                .number("exposure_ratio", Factors::exposureRatio)
                .number("frame_size_ratio", Factors::frameSizeRatio)
                .number("k3", Factors::k3)
                .write(folder.resolve("factors.csv"));
        conditions(run)
                .each(ConditionResult::sampleSizes)
                .text("survey", ConditionResult.SampleSize::dataset)
                .text("weighting", ConditionResult.SampleSize::weighting)
                .number("respondents", ConditionResult.SampleSize::respondents)
                .number("effective_size", size -> size.effective().value())
                .number("effective_size_mcse", size -> size.effective().mcse())
                .number("unfitted", ConditionResult.SampleSize::unfitted)
                .write(folder.resolve("samples.csv"));
    }

    private static CsvTable<ConditionResult> conditions(RunResult run) {
        return CsvTable.of(run.conditions()).number("condition", ConditionResult::number);
    }

    private static void biasParts(CsvTable<BiasParts> table) {
        table.number("part_invisible", BiasParts::invisible)
                .number("part_visibility", BiasParts::visibility)
                .number("part_reporting", BiasParts::reporting)
                .number("part_selection", BiasParts::selection)
                .number("invisible_deaths", BiasParts::invisibleDeaths)
                .number("invisible_exposure", BiasParts::invisibleExposure);
    }
}
