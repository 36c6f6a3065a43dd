package org.netmort.study.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.demography.RowKey;
import org.netmort.instrument.household.HouseholdRosters;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.instrument.sibling.SiblingHistories;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.testbed.Target;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.Dataset;
import org.netmort.survey.Survey;
import org.netmort.world.network.NetworkSpec;

/** An estimator on one network under one weighting, with the rows that must each meet the goal. */
record PlannedMethod(SizedSurvey source, List<Target> rows) {
    static final String ROSTERS = "household";

    RowKey key() {
        return rows.get(0).key();
    }

    boolean usesRosters() {
        return key().estimator().equals(ROSTERS);
    }

    /** Two for a blend. */
    List<String> networks() {
        return List.of(key().network().split(Pattern.quote(RowKey.PLUS), -1));
    }

    /** The network of this name, if it is one of sibling histories. */
    static @Nullable NetworkSpec siblings(String network, Scenario scenario) {
        NetworkSpec spec = scenario.networks().get(network);
        return spec != null && spec.model() == NetworkSpec.Model.SIBLINGS ? spec : null;
    }

    /** A row that not even a census could estimate, or in which nobody died. */
    Optional<Target> hopeless() {
        return rows.stream()
                .filter(row -> !(row.estimand() > 0 && row.truth() > 0))
                .findFirst();
    }

    /** The largest bias of any row, as a share of its truth. */
    double relativeBias() {
        return rows.stream()
                .map(row -> row.estimand() / row.truth() - 1)
                .max(Comparator.comparingDouble(Math::abs))
                .orElseThrow();
    }

    /** Only the part of a replicate that this method reads, so that no time goes on resampling the rest. */
    List<Dataset> narrow(List<Dataset> datasets) {
        List<String> names = networks();
        for (Dataset dataset : datasets) {
            Survey all = dataset.survey();
            Survey own = usesRosters()
                    ? all
                    : new Survey(
                            all.design(),
                            all.respondents(),
                            all.background(),
                            Stream.of(
                                            NetworkReports.in(all).stream()
                                                    .filter(network -> names.contains(network.name()))
                                                    .toList(),
                                            SiblingHistories.in(all).stream()
                                                    .filter(histories -> names.contains(histories.name()))
                                                    .toList())
                                    .<AnswerSet>flatMap(List::stream)
                                    .toList());
            if (usesRosters()
                    ? HouseholdRosters.in(all) != null
                    : !NetworkReports.in(own).isEmpty()
                            || !SiblingHistories.in(own).isEmpty()) {
                return List.of(new Dataset(
                        dataset.name(),
                        own,
                        dataset.weightings().stream()
                                .filter(plan -> plan.weighting().label().equals(key().weighting()))
                                .toList()));
            }
        }
        return datasets;
    }
}
