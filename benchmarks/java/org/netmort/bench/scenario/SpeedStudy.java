package org.netmort.bench.scenario;

import static org.netmort.core.Lists.grouped;
import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.where;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmort.bench.loops.Harness;
import org.netmort.bench.machine.Machine;
import org.netmort.bench.machine.Units;
import org.netmort.cli.Benchmarks.ScenarioRequest;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.core.compute.Workers;
import org.netmort.core.page.Prose;
import org.netmort.demography.RowKey;
import org.netmort.spi.Estimator;
import org.netmort.study.run.Progress;
import org.netmort.study.run.Runner;
import org.netmort.study.scenario.Condition;
import org.netmort.study.testbed.Simulator;
import org.netmort.study.testbed.Target;
import org.netmort.study.testbed.Testbed;
import org.netmort.study.wording.Approach;
import org.netmort.study.wording.RowKinds;
import org.netmort.survey.Dataset;

/**
 * Surveys a scenario at each size, as {@code run} would, and then times each approach on some of those surveys. All the
 * surveying comes first, so that every approach is warm before any is timed.
 */
public final class SpeedStudy {
    private static final int TIMED_SURVEYS = 8;
    /** What the usual timings take in all, however many there are. */
    private static final int BUDGET_MILLISECONDS = 35_000;

    private static final int WARM_UPS = 3;
    private static final int ITERATIONS = 5;

    private final ScenarioRequest request;
    private final Consumer<String> progress;
    private final List<String> cautions = new ArrayList<>();
    private final List<Surveyed> surveyed = new ArrayList<>();
    private List<Yardstick> yardsticks = List.of();

    /** An approach at a size, with its error known and its time not yet. */
    private record Surveyed(
            Approach approach, double scale, TimedWork work, Optional<Yardstick> yardstick, RelativeError error) {}

    private SpeedStudy(ScenarioRequest request, Consumer<String> progress) {
        this.request = request;
        this.progress = progress;
    }

    /** Writes the timings and the report, and returns the summary for the terminal. */
    public static String run(ScenarioRequest request, Path csv, Path page, Consumer<String> progress)
            throws IOException {
        List<String> machine = Machine.describe();
        SpeedStudy study = new SpeedStudy(request, progress);
        Condition condition = request.condition().locating(study::condition);
        try (Workers workers = new Workers(request.threads())) {
            study.survey(condition, workers);
        }
        Harness harness = study.harness();
        List<SpeedPoint> points = condition.locating(() -> study.time(condition, harness));
        SpeedPoint.write(points, csv);
        SpeedFindings findings = new SpeedFindings(request.name(), condition, points, study.cautions, harness, machine);
        SpeedReport.of(findings).writeHtml(page);
        return findings.text();
    }

    private Condition condition() {
        List<String> changes = new ArrayList<>(List.of("replicates=" + request.replicates()));
        List<String> named = request.condition().scenario().methods().estimators();
        if (request.addsPlugins() && !named.isEmpty()) {
            List<String> all = Stream.concat(named.stream(), pluginNames().stream())
                    .distinct()
                    .toList();
            changes.add("estimators=" + mapped(all, name -> "'" + name + "'"));
        }
        return Resizing.with(request.condition(), changes);
    }

    private List<String> pluginNames() {
        return mapped(request.plugins().estimators(), Estimator::name);
    }

    private void survey(Condition condition, Workers workers) {
        Simulator simulator = new Simulator(workers, request.plugins(), stage -> {});
        Runner runner = new Runner(workers, simulator::build, Progress.NONE);
        Resizing resizing = new Resizing(condition, simulator, request.plugins());
        // The size nearest the scenario's own comes first, and settles the yardsticks.
        List<Double> scales = request.scales().stream()
                .sorted(Comparator.comparingDouble(scale -> Math.abs(StrictMath.log(scale))))
                .toList();
        for (double scale : scales) {
            if (survey(resizing, scale, runner) || !request.mayShift()) continue;
            double nearer = Math.sqrt(scale);
            if (!scales.contains(nearer) && nearer == Math.scalb(1.0, Math.getExponent(nearer))) {
                survey(resizing, nearer, runner);
            }
        }
        if (surveyed.isEmpty()) {
            throw new InputException("--scale: none of these sizes can be drawn. " + String.join(" ", cautions));
        }
        for (String name : pluginNames()) {
            if (surveyed.stream().noneMatch(each -> each.approach.estimator().equals(name))) {
                cautions.add(
                        "The plugin's estimator " + name
                                + " was not timed: it is not among the estimators set, or its rows() are empty for every network.");
            }
        }
    }

    /** False if the population cannot supply this size. */
    private boolean survey(Resizing resizing, double scale, Runner runner) {
        String size = SpeedFindings.multiple(scale);
        Condition condition;
        try {
            condition = resizing.times(scale);
        } catch (InputException e) {
            cautions.add(Prose.capital(size) + " could not be drawn, and is left out. "
                    + (e.key() == null ? "" : e.key() + ": ") + e.problem());
            return false;
        }
        int replicates = condition.scenario().replicates();
        progress.accept("Simulating " + Prose.count(replicates, "survey") + " at " + size + ", for the errors");
        Testbed testbed = runner.build(condition);
        List<Target> targets = testbed.census().targets();
        if (surveyed.isEmpty()) {
            yardsticks = Yardstick.covering(targets);
        }
        List<List<Dataset>> timed = IntStream.rangeClosed(
                        1, Resizing.isCensus(condition.scenario()) ? 1 : TIMED_SURVEYS)
                .mapToObj(replicate -> condition.locating(() -> testbed.draw(replicate)))
                .toList();
        List<Surveyed> own = new ArrayList<>();
        List<RowKey> rows = where(mapped(targets, Target::key), row -> !RowKinds.isDifference(row));
        grouped(rows, Approach::of).forEach((approach, its) -> {
            Optional<Yardstick> yardstick = where(
                            yardsticks, each -> each.approaches().contains(approach))
                    .stream()
                    .findFirst();
            own.add(new Surveyed(
                    approach,
                    scale,
                    TimedWork.of(its.get(0), condition, timed, request.plugins()),
                    yardstick,
                    new RelativeError(yardstick.map(on -> on.rowsOf(approach)).orElse(List.of()), targets)));
        });
        runner.run(condition, testbed, replicate -> own.forEach(each -> each.error.accept(replicate)));
        surveyed.addAll(own);
        return true;
    }

    /** One for each timing, and one more for each approach. */
    private int passes() {
        return surveyed.size() + grouped(surveyed, Surveyed::approach).size();
    }

    private Harness harness() {
        if (request.smoke()) {
            return Harness.SMOKE;
        }
        int share = BUDGET_MILLISECONDS / (passes() * (WARM_UPS + ITERATIONS));
        return request.thorough()
                ? new Harness(5, 10, 500)
                : new Harness(WARM_UPS, ITERATIONS, Math.max(50, Math.min(500, share / 10 * 10)));
    }

    private List<SpeedPoint> time(Condition condition, Harness harness) {
        if (!request.smoke()) {
            progress.accept("Now the " + Numbers.count(surveyed.size()) + " timings. "
                    + Units.forecast(passes() * harness.seconds()));
        }
        // The people are no longer needed, and collecting them is no estimator's cost.
        System.gc();
        List<SpeedPoint> points = new ArrayList<>();
        grouped(surveyed, Surveyed::approach).forEach((approach, sizes) -> {
            progress.accept("Timing " + Prose.oneLine(approach.label()));
            // Java compiles anew when the work changes, which the first size would otherwise pay for.
            ScenarioBenchmark.time(sizes.get(0).work, harness);
            sizes.stream()
                    .sorted(Comparator.comparingDouble(Surveyed::scale))
                    .forEach(each -> points.add(new SpeedPoint(
                            approach,
                            each.scale,
                            each.work.size(),
                            each.work.unit(),
                            condition.scenario().methods().bootstrap(),
                            ScenarioBenchmark.time(each.work, harness),
                            each.yardstick,
                            each.error)));
        });
        return points;
    }
}
