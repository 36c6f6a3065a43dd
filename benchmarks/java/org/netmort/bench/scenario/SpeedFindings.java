package org.netmort.bench.scenario;

import static org.netmort.core.Lists.grouped;
import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.where;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.netmort.bench.loops.Harness;
import org.netmort.core.Numbers;
import org.netmort.core.page.Prose;
import org.netmort.core.page.Table;
import org.netmort.study.run.MonteCarloMeasure;
import org.netmort.study.scenario.Condition;
import org.netmort.study.wording.Amounts;

/**
 * What the terminal and the report both say.
 *
 * @param points by approach, and then by size
 * @param omissions what was asked for and not done
 */
record SpeedFindings(
        String name,
        Condition condition,
        List<SpeedPoint> points,
        List<String> omissions,
        Harness harness,
        List<String> machine) {
    static String multiple(double scale) {
        return scale == 1 ? "the scenario's size" : Numbers.full(scale) + " times the scenario's size";
    }

    String subtitle() {
        int resamples = condition.scenario().methods().bootstrap();
        return name
                + (condition.swept().isEmpty()
                        ? ""
                        : ", condition " + condition.number() + " (" + condition.label() + ")")
                + ": " + Prose.count(condition.scenario().replicates(), "survey") + " at each size, "
                + (resamples == 0 || Resizing.isCensus(condition.scenario())
                        ? "with no intervals"
                        : "each with " + Prose.count(resamples, "resample"));
    }

    /** At the scenario's own size, or the nearest to it. */
    List<SpeedPoint> central() {
        double scale = Collections.min(
                mapped(points, SpeedPoint::scale), Comparator.comparingDouble(each -> Math.abs(StrictMath.log(each))));
        return where(points, point -> point.scale() == scale);
    }

    static Map<Yardstick, List<SpeedPoint>> byYardstick(List<SpeedPoint> some) {
        return grouped(
                where(
                        some,
                        point -> point.yardstick().isPresent() && point.error().surveys() > 0),
                point -> point.yardstick().orElseThrow());
    }

    List<String> paragraphs() {
        List<String> all = new ArrayList<>(List.of(speed()));
        byYardstick(central()).forEach((yardstick, rivals) -> all.add(accuracy(yardstick, rivals)));
        return all;
    }

    private String speed() {
        Comparator<SpeedPoint> byTime = Comparator.comparingDouble(SpeedPoint::seconds);
        SpeedPoint fastest = Collections.min(central(), byTime);
        SpeedPoint slowest = Collections.max(central(), byTime);
        String thousand = " So 1,000 surveys take " + time(1000 * slowest.seconds()) + " on one core";
        if (central().size() == 1) {
            return "Analysing one survey of " + fastest.sample() + " with "
                    + fastest.approach().label() + " takes " + time(fastest.seconds()) + "." + thousand + ".";
        }
        return "At " + multiple(fastest.scale()) + ", analysing one survey takes from " + timed(fastest) + " to "
                + timed(slowest) + "." + thousand + " with the slowest.";
    }

    /** Never in microseconds, so that a column can be read down. */
    private static String time(double seconds) {
        if (seconds < 0.9995) {
            return Numbers.significant(1000 * seconds, 3) + " ms";
        }
        return seconds < 100 ? Numbers.significant(seconds, 3) + " s" : Prose.duration(seconds);
    }

    private static String timed(SpeedPoint point) {
        return time(point.seconds()) + " with " + point.approach().label();
    }

    private static String accuracy(Yardstick yardstick, List<SpeedPoint> rivals) {
        SpeedPoint best = Collections.min(
                rivals, Comparator.comparingDouble(point -> point.error().rmse().value()));
        MonteCarloMeasure least = best.error().rmse();
        String start = "For " + yardstick.what() + ", " + best.approach().label();
        if (rivals.size() == 1) {
            return start + " has an error of " + percent(least) + " of the truth.";
        }
        List<String> level = rivals.stream()
                .filter(point ->
                        !point.equals(best) && !isClearlyAbove(point.error().rmse(), least))
                .map(point -> point.approach().label())
                .toList();
        return start + " has the least error, " + percent(least) + " of the truth, and takes "
                + time(best.seconds()) + "."
                + Prose.when(!level.isEmpty(), " These surveys cannot tell it from " + Prose.list(level, 3) + ".");
    }

    private static boolean isClearlyAbove(MonteCarloMeasure one, MonteCarloMeasure other) {
        return one.value() - other.value() > 2 * Math.hypot(one.mcse(), other.mcse());
    }

    private static String percent(MonteCarloMeasure measure) {
        return Double.isNaN(measure.value()) ? "" : Amounts.percent(measure.value(), 2 * measure.mcse());
    }

    List<String> cautions() {
        List<String> all = new ArrayList<>(omissions);
        if (harness.equals(Harness.SMOKE)) {
            all.add(0, "This was a smoke run, which only checks that everything works. Its figures measure nothing.");
        }
        if (Resizing.isCensus(condition.scenario())) {
            all.add("A census has no sample to vary, so the population's size was varied. Its error is all bias.");
        }
        grouped(points, SpeedPoint::approach).forEach((approach, own) -> {
            List<SpeedPoint> failing = where(own, point -> point.error().failed() > 0);
            if (own.get(0).yardstick().isEmpty()) {
                all.add(approach.label()
                        + " has no error shown, as not even a census gave an estimate to set against a truth.");
            } else if (!failing.isEmpty()) {
                all.add(approach.label() + " gave no estimate in "
                        + Prose.list(mapped(
                                failing,
                                point -> Prose.count(point.error().failed(), "survey") + " of " + point.sample()))
                        + ". Its error leaves those out, and its time may be too short. "
                        + failing.get(0).error().reason());
            }
        });
        return all;
    }

    Table table() {
        Table table = new Table("")
                .text("Method")
                .numbers("Sample")
                .text("")
                .numbers("Time", "SD", "Error", "Bias")
                .text("In");
        for (SpeedPoint point : points) {
            MonteCarloMeasure bias = point.error().bias();
            table.row(
                    point.approach().label(),
                    Numbers.count(point.size()),
                    point.unit(),
                    time(point.seconds()),
                    Numbers.percent(point.timing().sd() / point.seconds()),
                    percent(point.error().rmse()),
                    Double.isNaN(bias.value()) ? "" : Amounts.signed(bias.value(), 2 * bias.mcse()),
                    point.yardstick().map(on -> on.quantity().label()).orElse(""));
        }
        return table.note(
                        "Time: from one survey's answers to all that method's estimates and intervals, on one core. SD: how much it varied.")
                .note(
                        "Error: the root mean squared error, as a share of the truth. It includes the bias. Margins are two Monte Carlo errors.")
                .note(
                        "Bias: the mean error. Where there are several groups of sex and age, biases in opposite directions cancel here, but not in Error.");
    }

    String text() {
        List<String> lines = new ArrayList<>(machine);
        lines.addAll(List.of("", subtitle(), ""));
        lines.addAll(paragraphs());
        return String.join("\n", mapped(lines, Prose::oneLine)) + "\n\n" + table().plainText()
                + String.join("", mapped(cautions(), caution -> "\nNote: " + Prose.oneLine(caution) + "\n"));
    }
}
