package org.netmort.study.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.netmort.core.table.CsvOut;
import org.netmort.demography.AgeRange;
import org.netmort.demography.RowKey;
import org.netmort.study.testbed.Target;
import org.netmort.world.truth.BiasParts;
import org.netmort.world.truth.Factors;

/** Writes results.csv, factors.csv and samples.csv. */
final class ResultFiles {
    private ResultFiles() {}

    static void write(RunResult run, Path folder) {
        results(run, folder.resolve("results.csv"));
        factors(run, folder.resolve("factors.csv"));
        samples(run, folder.resolve("samples.csv"));
    }

    private static void results(RunResult run, Path file) {
        List<String> header = new ArrayList<>(List.of("condition"));
        run.sweptKeys().forEach(key -> header.add(RowKey.COLUMNS.contains(key) ? "sweep." + key : key));
        header.addAll(RowKey.COLUMNS);
        header.addAll(ResultColumns.names());
        header.addAll(List.of(
                "part_invisible",
                "part_visibility",
                "part_reporting",
                "part_selection",
                "invisible_deaths",
                "invisible_exposure",
                "note",
                "part_grouping"));
        try (CsvOut out = CsvOut.to(file, header)) {
            for (ConditionResult condition : run.conditions()) {
                for (ScoredRow row : condition.rows()) {
                    Target target = row.target();
                    BiasParts parts = target.parts();
                    out.number(condition.number());
                    condition.swept().values().forEach(out::text);
                    row.key().values().forEach(out::text);
                    ResultColumns.write(out, target.truth(), target.estimand(), target.predicted(), row.performance());
                    out.number(parts.invisible())
                            .number(parts.visibility())
                            .number(parts.reporting())
                            .number(parts.selection())
                            .number(parts.invisibleDeaths())
                            .number(parts.invisibleExposure());
                    out.text(row.note()).number(parts.grouping()).endRow();
                }
            }
        }
    }

    private static void factors(RunResult run, Path file) {
        List<String> header = List.of(
                "condition,network,sex,age_from,age_to,deaths,person_years,delta,tau,eta,c1,c2,c3,c4,k1,k2,exposure_ratio,frame_size_ratio,k3"
                        .split(","));
        try (CsvOut out = CsvOut.to(file, header)) {
            for (ConditionResult condition : run.conditions()) {
                for (Factors f : condition.factors()) {
                    AgeRange ages = f.cell().ages();
                    out.number(condition.number())
                            .text(f.network())
                            .text(f.cell().sex().label())
                            .number(ages.from())
                            .number(ages.to() == AgeRange.OPEN ? Double.NaN : ages.to());
                    out.number(f.deaths())
                            .number(f.personYears())
                            .number(f.delta())
                            .number(f.tau())
                            .number(f.eta());
                    out.number(f.c1())
                            .number(f.c2())
                            .number(f.c3())
                            .number(f.c4())
                            .number(f.k1())
                            .number(f.k2());
                    out.number(f.exposureRatio())
                            .number(f.frameSizeRatio())
                            .number(f.k3())
                            .endRow();
                }
            }
        }
    }

    private static void samples(RunResult run, Path file) {
        List<String> header = List.of(
                "condition", "survey", "weighting", "respondents", "effective_size", "effective_size_mcse", "unfitted");
        try (CsvOut out = CsvOut.to(file, header)) {
            for (ConditionResult condition : run.conditions()) {
                for (ConditionResult.SampleSize size : condition.sampleSizes()) {
                    out.number(condition.number())
                            .text(size.dataset())
                            .text(size.weighting())
                            .number(size.respondents());
                    out.number(size.effective().value())
                            .number(size.effective().mcse())
                            .number(size.unfitted())
                            .endRow();
                }
            }
        }
    }
}
