package org.netmort.study.plan;

import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.where;
import static org.netmort.core.page.Prose.when;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.netmort.demography.AgeRange;
import org.netmort.demography.RowKey;
import org.netmort.instrument.household.HouseholdAnswers;
import org.netmort.study.Catalogue;
import org.netmort.study.testbed.Target;
import org.netmort.study.wording.Approach;
import org.netmort.study.wording.RowNames;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.Dataset;
import org.netmort.survey.Survey;
import org.netmort.survey.WeightingPlan;

/** An estimator on one network under one weighting, with the rows that must each meet the goal. */
record PlannedMethod(SizedSurvey source, List<Target> rows) {
    RowKey key() {
        return rows.get(0).key();
    }

    /** Whether it is the method that SMART plans for, which has a name of its own. */
    static boolean usesRosters(RowKey row) {
        return Catalogue.estimator(row).answers() == HouseholdAnswers.class;
    }

    String label() {
        String weights = Approach.of(key()).weights();
        String weighting = when(!weights.isEmpty(), ", " + weights);
        return usesRosters(key())
                ? "household rosters" + weighting
                : key().network() + " (" + key().estimator() + weighting + ")";
    }

    /** Names a row that not even a census could estimate, or in which nobody died, and says why. */
    Optional<String> hopeless() {
        return rows.stream()
                .filter(row -> !(row.estimand() > 0 && row.truth() > 0))
                .findFirst()
                .map(row -> RowNames.what(row.key()) + ". "
                        + (row.note().isEmpty() ? "No death in this group would be reported." : row.note()));
    }

    /** The largest bias of any row, as a share of its truth. */
    double relativeBias() {
        return rows.stream()
                .map(row -> row.estimand() / row.truth() - 1)
                .max(Comparator.comparingDouble(Math::abs))
                .orElseThrow();
    }

    /** Only the part of the surveys that this method reads, so that no time goes on drawing or resampling the rest. */
    List<Dataset> narrow(List<Dataset> datasets) {
        // A blend names two networks.
        List<String> names = List.of(key().network().split(Pattern.quote(RowKey.PLUS), -1));
        Class<? extends AnswerSet> type = Catalogue.estimator(key()).answers();
        Stream<Dataset> second = Catalogue.estimator(key()).secondSample().stream()
                .flatMap(other ->
                        datasets.stream().flatMap(dataset -> only(dataset, other, names, plan -> true).stream()));
        return datasets.stream()
                .flatMap(dataset ->
                        only(
                                dataset,
                                type,
                                names,
                                plan -> plan.weighting().label().equals(key().weighting()))
                                .stream())
                .findFirst()
                .map(own -> Stream.concat(Stream.of(own), second).toList())
                .orElse(datasets);
    }

    private Optional<Dataset> only(
            Dataset dataset, Class<? extends AnswerSet> type, List<String> names, Predicate<WeightingPlan> weightings) {
        Survey all = dataset.survey();
        List<AnswerSet> own = where(all.answers(), set -> type.isInstance(set) && names.contains(set.name()));
        // A plugin may read any answer.
        if (Catalogue.ESTIMATORS.contains(Catalogue.estimator(key()))
                && rows.stream().allMatch(row -> row.key().ages().equals(AgeRange.ALL))) {
            own = mapped(own, AnswerSet::forAllAges);
        }
        return own.isEmpty()
                ? Optional.empty()
                : Optional.of(new Dataset(
                        dataset.name(),
                        new Survey(all.design(), all.respondents(), all.background(), own),
                        where(dataset.weightings(), weightings)));
    }
}
