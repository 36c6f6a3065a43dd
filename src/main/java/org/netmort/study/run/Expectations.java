package org.netmort.study.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.core.Faults;
import org.netmort.core.Spelling;
import org.netmort.core.config.Field;
import org.netmort.demography.RowKey;
import org.netmort.demography.TargetDefinition;
import org.netmort.spi.Plugins;
import org.netmort.study.Catalogue;
import org.netmort.study.scenario.Expectation;
import org.netmort.study.scenario.ScenarioFile;
import org.netmort.study.wording.RowKinds;

/** Checks a scenario's expectations before the run, and judges them after it. */
final class Expectations {
    private Expectations() {}

    private record Range(String measure, List<Double> bounds) {
        double value(ScoredRow row) {
            return switch (measure) {
                case "truth" -> row.target().truth();
                case "estimand" -> row.target().estimand();
                case "failed" -> row.performance().failed();
                default -> row.performance().measure(measure).value();
            };
        }
    }

    /** Each key that holds a list is a range, and is named after a column of results.csv. */
    private static List<Range> ranges(Expectation e) {
        List<Range> ranges = new ArrayList<>();
        for (Field key : Field.of(Expectation.class)) {
            if (key.get(e) instanceof List<?> bounds && !bounds.isEmpty()) {
                ranges.add(new Range(
                        key.name(), bounds.stream().map(Double.class::cast).toList()));
            }
        }
        return ranges;
    }

    /** Refuses an expectation that no results could meet. */
    static void check(ScenarioFile file, Plugins plugins) {
        List<Expectation> all = file.first().expect();
        List<String> estimators =
                Catalogue.estimation(file.first().methods(), plugins).names();
        Stream<TargetDefinition> spans = file.conditions().stream()
                .flatMap(condition -> condition.scenario().methods().addedSpans().stream())
                .map(TargetDefinition::probability);
        List<String> quantities = Stream.concat(TargetDefinition.ALL.stream(), spans)
                .map(TargetDefinition::label)
                .distinct()
                .toList();
        int conditions = file.conditions().size();
        Faults faults = new Faults();
        for (int i = 0; i < all.size(); i++) {
            Expectation e = all.get(i);
            String key = "expect." + (i + 1);
            if (ranges(e).isEmpty()) {
                faults.add(key, "this expects nothing. Add a range, such as rel_bias: [-0.03, 0.03].");
            }
            for (Range range : ranges(e)) {
                if (range.bounds().size() != 2
                        || range.bounds().get(0) > range.bounds().get(1)) {
                    faults.add(key + "." + range.measure(), "give a range as [lowest, highest].");
                }
            }
            if (e.condition() != null && e.condition() > conditions) {
                faults.add(
                        key + ".condition",
                        "the conditions are numbered from 1 to " + conditions
                                + ". Use one of them, or drop the expectations with --set expect=[].");
            }
            oneOf(e.estimator(), estimators, key + ".estimator", faults);
            oneOf(e.quantity(), quantities, key + ".quantity", faults);
            oneOf(e.sex(), List.of("female", "male", "all"), key + ".sex", faults);
        }
        faults.throwIfAny();
    }

    private static void oneOf(@Nullable String given, List<String> choices, String key, Faults faults) {
        if (given != null && !choices.contains(given)) {
            faults.add(key, "'" + given + "' is not a choice here. " + Spelling.suggest(given, choices));
        }
    }

    static List<Verdict> judge(RunResult run) {
        List<Expectation> all = run.scenario().expect();
        List<Verdict> verdicts = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            Expectation e = all.get(i);
            for (Range range : ranges(e)) {
                double lowest = range.bounds().get(0);
                double highest = range.bounds().get(1);
                int matched = 0;
                List<Verdict.Miss> misses = new ArrayList<>();
                for (ConditionResult condition : run.conditions()) {
                    for (ScoredRow row : condition.rows()) {
                        if (!matches(e, condition.number(), row.key())) {
                            continue;
                        }
                        matched++;
                        double value = range.value(row);
                        if (!(value >= lowest && value <= highest)) {
                            misses.add(new Verdict.Miss(condition.number(), row.key(), value));
                        }
                    }
                }
                verdicts.add(new Verdict(
                        i + 1, selection(e), range.measure(), lowest, highest, matched, List.copyOf(misses)));
            }
        }
        return List.copyOf(verdicts);
    }

    private static boolean matches(Expectation e, int condition, RowKey key) {
        return (e.network() == null ? !RowKinds.isDifference(key) : e.network().equals(key.network()))
                && key.area() == null
                && key.month() == null
                && is(e.condition(), condition)
                && is(e.estimator(), key.estimator())
                && is(e.weighting(), key.weighting())
                && is(e.quantity(), key.quantity().label())
                && is(e.sex(), key.sex() == null ? "all" : key.sex().label())
                && is(e.ageFrom(), key.ages().from())
                && is(e.ageTo(), key.ages().to());
    }

    private static boolean is(@Nullable Object wanted, Object actual) {
        return wanted == null || wanted.equals(actual);
    }

    private static String selection(Expectation e) {
        String words = Stream.of(
                        e.condition() == null ? null : "condition " + e.condition(),
                        e.estimator(),
                        e.network(),
                        e.weighting(),
                        e.quantity(),
                        e.sex(),
                        e.ageFrom() == null ? null : "from age " + e.ageFrom(),
                        e.ageTo() == null ? null : "to age " + e.ageTo())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
        return words.isEmpty() ? "every row" : words;
    }
}
