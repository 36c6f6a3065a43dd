package org.netmort.bench.scenario;

import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.where;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.netmort.core.compute.Seed;
import org.netmort.demography.RowKey;
import org.netmort.sampling.SampleRequest;
import org.netmort.spi.Plugins;
import org.netmort.study.Catalogue;
import org.netmort.study.scenario.Condition;
import org.netmort.study.scenario.Scenario;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.Dataset;
import org.netmort.survey.Survey;
import org.netmort.survey.estimation.Estimates;
import org.netmort.survey.estimation.Estimation;
import org.netmort.survey.estimation.EstimatorDefinition;

/**
 * One estimator on one network under one weighting, and only the parts of some surveys that it reads, so that it does not
 * pay for the others' weights.
 *
 * @param unit what its survey's size counts
 */
record TimedWork(Estimation estimation, List<List<Dataset>> surveys, String unit) {
    /** For the approach that gives this row. */
    static TimedWork of(RowKey row, Condition condition, List<List<Dataset>> replicates, Plugins plugins) {
        Scenario alone = Resizing.with(condition, List.of("estimators=['" + row.estimator() + "']"))
                .scenario();
        return new TimedWork(
                Catalogue.estimation(alone.methods(), plugins),
                mapped(replicates, datasets -> narrow(datasets, row)),
                unit(row, condition.scenario()));
    }

    /** The surveys take turns, and each call has new resamples. */
    Estimates call(long number) {
        return estimation.run(surveys.get((int) (number % surveys.size())), new Seed(number));
    }

    int size() {
        return (int) Math.round(surveys.stream()
                .mapToInt(datasets -> datasets.get(0).survey().size())
                .average()
                .orElseThrow());
    }

    private static String unit(RowKey row, Scenario scenario) {
        var instrument = scenario.instrumentOf(row);
        SampleRequest.Counted shared = instrument.inMainSurvey(scenario.simulation())
                ? SampleRequest.Counted.INTERVIEWS
                : SampleRequest.Counted.HOUSEHOLDS;
        return instrument
                .ownSample(scenario.simulation())
                .map(SampleRequest::counted)
                .orElse(shared)
                .noun;
    }

    private static List<Dataset> narrow(List<Dataset> datasets, RowKey row) {
        // A blend names two networks.
        List<String> networks = List.of(row.network().split(Pattern.quote(RowKey.PLUS), -1));
        EstimatorDefinition estimator = Catalogue.estimator(row);
        Stream<Dataset> own = holding(datasets, estimator.answers(), networks)
                .map(dataset -> new Dataset(
                        dataset.name(),
                        dataset.survey(),
                        where(
                                dataset.weightings(),
                                plan -> plan.weighting().label().equals(row.weighting()))))
                .filter(dataset -> !dataset.weightings().isEmpty());
        Stream<Dataset> second = estimator.secondSample().stream().flatMap(type -> holding(datasets, type, networks));
        List<Dataset> narrowed = Stream.concat(own, second).toList();
        if (narrowed.isEmpty()) {
            throw new IllegalStateException("No survey holds the answers behind " + row);
        }
        return narrowed;
    }

    private static Stream<Dataset> holding(
            List<Dataset> datasets, Class<? extends AnswerSet> type, List<String> networks) {
        return datasets.stream().flatMap(dataset -> {
            Survey all = dataset.survey();
            List<AnswerSet> sets = where(all.answers(), set -> type.isInstance(set) && networks.contains(set.name()));
            Survey part = new Survey(all.design(), all.respondents(), all.background(), sets);
            return sets.isEmpty() ? Stream.of() : Stream.of(new Dataset(dataset.name(), part, dataset.weightings()));
        });
    }
}
