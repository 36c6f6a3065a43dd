package org.netmort.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.netmort.bench.loops.Harness;
import org.netmort.bench.loops.Loop;
import org.netmort.bench.machine.Units;
import org.netmort.cli.Benchmarks.Outcome;
import org.netmort.cli.Benchmarks.Request;
import org.netmort.core.Numbers;
import org.netmort.core.page.Table;
import org.netmort.core.table.CsvOut;

/** Runs JMH benchmarks, and tabulates them. */
final class LoopReport {
    private LoopReport() {}

    static Outcome run(List<Loop> loops, Request request, Path file, Consumer<String> progress) {
        Harness harness = request.smoke() ? Harness.SMOKE : request.allSizes() ? Harness.FULL : Harness.QUICK;
        if (!request.smoke()) {
            // Each also starts Java and simulates its people, who are more at the larger sizes.
            int runs =
                    loops.stream().mapToInt(loop -> sizes(loop, request).size()).sum();
            progress.accept(Units.forecast(runs * (harness.seconds() + (request.allSizes() ? 3.5 : 1.5))));
        }
        Table table = new Table("")
                .text("Benchmark")
                .numbers("Size")
                .text("")
                .numbers("Time", "SD", "Allocated", "Per second")
                .note(harness.describe());
        try (CsvOut csv = CsvOut.to(
                file, List.of("benchmark", "size", "unit", "seconds", "seconds_sd", "bytes", "bytes_per_second"))) {
            for (Loop loop : loops) {
                progress.accept(
                        "Timing " + loop.name() + " (" + (loops.indexOf(loop) + 1) + " of " + loops.size() + ")");
                for (int size : sizes(loop, request)) {
                    Harness.Timing timing = harness.time(loop, size);
                    table.row(
                            loop.name(),
                            Numbers.count(size),
                            loop.unit(),
                            Units.seconds(timing.seconds()),
                            Numbers.percent(timing.sd() / timing.seconds()),
                            Units.bytes(timing.bytes()),
                            Units.bytes(timing.bytesPerSecond()));
                    csv.text(loop.name())
                            .number(size)
                            .text(loop.unit())
                            .number(timing.seconds())
                            .number(timing.sd())
                            .number(timing.bytes())
                            .number(timing.bytesPerSecond())
                            .endRow();
                }
            }
        }
        return new Outcome("\n" + table.plainText(), true);
    }

    static List<Integer> sizes(Loop loop, Request request) {
        return request.allSizes()
                ? loop.sizes()
                : List.of(loop.sizes().get(request.smoke() ? 0 : loop.sizes().size() / 2));
    }
}
