package org.netmort.study.run.report;

import static org.netmort.core.Lists.grouped;
import static org.netmort.core.Lists.where;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.netmort.core.Numbers;
import org.netmort.demography.RowKey;
import org.netmort.demography.TargetDefinition;
import org.netmort.instrument.Instrument;
import org.netmort.study.run.ConditionResult;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.wording.RowKinds;

/** Ranks the methods that estimate one quantity, and finds the interviews that each needs to match the best. */
record Ranking(List<ResultLine> lines) {

    /** One ranking for each summary quantity that several methods give, headline quantities first. */
    static List<Ranking> of(ConditionResult condition) {
        List<ResultLine> lines = ResultLine.overall(condition).stream()
                .filter(line -> RowKinds.isSummary(line.key()) && line.surveys() > 1 && Double.isFinite(line.rmse()))
                .sorted(Comparator.comparing(
                        (ResultLine line) -> !line.key().quantity().equals(TargetDefinition.Q45_15) && !line.isCrude()))
                .toList();
        return grouped(
                        lines,
                        line -> line.key().withEstimator("").withNetwork("").withWeighting(""))
                .values()
                .stream()
                .filter(own -> own.size() > 1)
                .map(own -> new Ranking(own.stream()
                        .sorted(Comparator.comparingDouble(ResultLine::rmse))
                        .toList()))
                .toList();
    }

    List<ResultLine> others() {
        return lines.subList(1, lines.size());
    }

    /** The others that Monte Carlo error cannot separate from the best. */
    List<ResultLine> level() {
        return where(others(), this::ties);
    }

    ResultLine best() {
        return lines.get(0);
    }

    /**
     * Allows for every pair of methods, since the best was picked for being so. Takes the errors to be independent: methods
     * that share surveys vary together, so this errs towards a tie.
     */
    boolean ties(ResultLine line) {
        return line.rmse() - best().rmse() <= Math.hypot(margin(line), margin(best()));
    }

    private double margin(ResultLine line) {
        return MonteCarlo.margin(line.performance().rmse(), line.surveys(), lines.size() * (lines.size() - 1) / 2);
    }

    /** Whether the lasting bias alone is larger than the best method's error, beyond Monte Carlo error. */
    boolean isOutOfReach(ResultLine line) {
        return Math.abs(lasting(line)) > best().rmse() + margin(best());
    }

    private static double lasting(ResultLine line) {
        return Double.isFinite(line.estimand())
                ? line.estimand() - line.truth()
                : line.performance().bias().value();
    }

    /** The mean interviews behind a row: those of its own survey, and of those only its arm's share. */
    static double interviews(ResultLine line) {
        Scenario scenario = line.condition().scenario();
        Instrument instrument = scenario.instrumentOf(line.key());
        String dataset = instrument.surveyName(scenario.simulation());
        double all = interviews(line.condition(), instrument);
        List<String> arms = scenario.survey().experiment();
        List<String> asked = List.of(line.key().network().split(Pattern.quote(RowKey.PLUS), -1));
        return dataset.equals("survey") && arms.containsAll(asked) ? all * asked.size() / arms.size() : all;
    }

    /** The mean rows of an instrument's survey. */
    static double interviews(ConditionResult condition, Instrument instrument) {
        String dataset = instrument.surveyName(condition.scenario().simulation());
        return condition.sampleSizes().stream()
                .filter(size -> size.dataset().equals(dataset))
                .mapToDouble(ConditionResult.SampleSize::respondents)
                .findFirst()
                .orElse(Double.NaN);
    }

    /**
     * Infinite when the bias alone is too large. The lasting bias is the estimand's, which has no Monte Carlo error;
     * the rest of the mean squared error is taken to fall in proportion to the interviews.
     */
    double needed(ResultLine line) {
        if (line.rmse() <= best().rmse()) {
            return interviews(line);
        }
        double lasting = lasting(line);
        double room = best().performance().mse().value() - lasting * lasting;
        return room <= 0
                ? Double.POSITIVE_INFINITY
                : interviews(line) * (line.performance().mse().value() - lasting * lasting) / room;
    }

    /** To two digits, upward: the figure is no more exact than that. */
    static String rounded(double interviews) {
        if (!Double.isFinite(interviews) || interviews <= 0) {
            return "";
        }
        double unit = Math.max(1, Math.pow(10, Math.floor(Math.log10(interviews)) - 1));
        return Numbers.count(Math.ceil(interviews / unit - 1e-9) * unit);
    }

    boolean outgrows(ResultLine line) {
        return needed(line) > line.condition().census().people().alive();
    }
}
