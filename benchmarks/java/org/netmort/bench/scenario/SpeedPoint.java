package org.netmort.bench.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.netmort.bench.loops.Harness;
import org.netmort.core.Numbers;
import org.netmort.core.table.CsvTable;
import org.netmort.study.wording.Approach;

/**
 * One approach at one size.
 *
 * @param scale the multiple of the scenario's own sizes
 * @param yardstick empty if none of its rows has a truth and an estimate
 */
record SpeedPoint(
        Approach approach,
        double scale,
        int size,
        String unit,
        int resamples,
        Harness.Timing timing,
        Optional<Yardstick> yardstick,
        RelativeError error) {
    String sample() {
        return Numbers.count(size) + " " + unit;
    }

    double seconds() {
        return timing.seconds();
    }

    static void write(List<SpeedPoint> points, Path file) {
        CsvTable.of(points)
                .text("estimator", point -> point.approach.estimator())
                .text("network", point -> point.approach.network())
                .text("weighting", point -> point.approach.weighting())
                .number("scale", SpeedPoint::scale)
                .number("size", SpeedPoint::size)
                .text("unit", SpeedPoint::unit)
                .number("resamples", SpeedPoint::resamples)
                .number("seconds", SpeedPoint::seconds)
                .number("seconds_sd", point -> point.timing.sd())
                .number("bytes", point -> point.timing.bytes())
                .text(
                        "quantity",
                        point ->
                                point.yardstick.map(on -> on.quantity().label()).orElse(""))
                .number(
                        "groups",
                        point -> point.yardstick.map(on -> on.rows().size()).orElse(0))
                .number("n", point -> point.error.surveys())
                .number("failed", point -> point.error.failed())
                .number("rel_rmse", point -> point.error.rmse().value())
                .number("rel_rmse_mcse", point -> point.error.rmse().mcse())
                .number("rel_bias", point -> point.error.bias().value())
                .number("rel_bias_mcse", point -> point.error.bias().mcse())
                .write(file);
    }
}
