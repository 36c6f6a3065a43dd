package org.netmort.study.run.report;

import static org.netmort.core.Lists.mapped;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.netmort.core.Numbers;
import org.netmort.instrument.Instrument;
import org.netmort.instrument.SimulationSpec;
import org.netmort.sampling.SampleRequest;
import org.netmort.study.run.ConditionResult;
import org.netmort.study.scenario.PlanSpec;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.wording.Approach;

/**
 * One method in one condition, with the samples that it needs and its errors relative to the truth.
 *
 * @param lines its rows of one quantity, over which the errors are averaged
 */
record CostedMethod(List<ResultLine> lines, List<Outlay> samples) {
    /** One sample, and what it costs. */
    record Outlay(String survey, double rows, double cost) {}

    static CostedMethod of(List<ResultLine> lines, PlanSpec.Costs costs) {
        ResultLine line = lines.get(0);
        Scenario scenario = line.condition().scenario();
        SimulationSpec spec = scenario.simulation();
        Instrument first = scenario.instrumentOf(line.key());
        SampleRequest main = spec.survey().request();
        boolean asWritten = first.inMainSurvey(spec)
                && spec.survey().experiment().isEmpty()
                && !spec.survey().sampling().invitesEverybody();
        double rows = first.ownSize(spec)
                .map(Integer::doubleValue)
                .orElse(asWritten ? main.units() : Ranking.interviews(line));
        List<Outlay> samples = new ArrayList<>();
        samples.add(outlay(line, first, rows, first.ownSample(spec).orElse(main).places(), costs));
        scenario.secondInstrumentOf(line.estimator())
                .ifPresent(second -> samples.add(outlay(
                        line,
                        second,
                        second.ownSize(spec)
                                .map(Integer::doubleValue)
                                .orElse(Ranking.interviews(line.condition(), second)),
                        second.ownSample(spec).map(SampleRequest::clusters).orElse(0),
                        costs)));
        return new CostedMethod(lines, samples);
    }

    private static Outlay outlay(
            ResultLine line, Instrument instrument, double rows, int clusters, PlanSpec.Costs costs) {
        String survey = instrument.surveyName(line.condition().scenario().simulation());
        return new Outlay(survey, rows, rows * costs.each(survey, line.key().network()) + clusters * costs.cluster());
    }

    ConditionResult condition() {
        return lines.get(0).condition();
    }

    Approach approach() {
        return lines.get(0).approach();
    }

    double cost() {
        return samples.stream().mapToDouble(Outlay::cost).sum();
    }

    Optional<Outlay> second() {
        return samples.stream().skip(1).findFirst();
    }

    /** As in "2,400 in the survey and 200 in the visibility-sample". */
    String sizes() {
        return String.join(" and ", mapped(samples, each -> Numbers.count(each.rows) + " in the " + each.survey));
    }

    double bias() {
        return mean(ResultLine::bias);
    }

    double coverage() {
        return mean(ResultLine::coverage);
    }

    double error() {
        return Math.sqrt(mean(line -> Math.pow(line.rmse() / line.truth(), 2)));
    }

    /** Takes the rows to err together, which errs towards a tie. */
    double margin() {
        return mean(line -> line.margin(line.performance().rmse()) / line.truth());
    }

    boolean ties(CostedMethod other) {
        return Math.abs(error() - other.error()) <= Math.hypot(margin(), other.margin());
    }

    private double mean(ToDoubleFunction<ResultLine> measure) {
        return lines.stream().mapToDouble(measure).average().orElseThrow();
    }
}
