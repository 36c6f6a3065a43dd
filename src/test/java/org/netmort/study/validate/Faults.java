package org.netmort.study.validate;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmort.demography.RowKey;
import org.netmort.instrument.household.HouseholdRosters;
import org.netmort.instrument.network.KnownCounts;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.instrument.sibling.SiblingHistories;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.Background;
import org.netmort.survey.Dataset;
import org.netmort.survey.Design;
import org.netmort.survey.Survey;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.estimation.Estimates;

/** Deliberately wrong estimators, each made by one slip in the built-in ones. */
public final class Faults {
    private Faults() {}

    /** Multiplies one estimator's estimates. */
    public static ExaminedEstimators scaled(String estimator, double factor) {
        return writing(row -> row.key().estimator().equals(estimator)
                ? with(row, row.key(), factor * row.estimate(), row.lower(), row.upper())
                : row);
    }

    static ExaminedEstimators widened(double factor) {
        return writing(row -> with(
                row,
                row.key(),
                row.estimate(),
                row.estimate() + factor * (row.lower() - row.estimate()),
                row.estimate() + factor * (row.upper() - row.estimate())));
    }

    /** Gives each sibling estimator's answer under the other's name. */
    static ExaminedEstimators swappingSiblingWeights() {
        return writing(row -> with(
                row,
                row.key()
                        .withEstimator(
                                row.key().estimator().equals("sibling-individual")
                                        ? "sibling-gakidou-king"
                                        : "sibling-individual"),
                row.estimate(),
                row.lower(),
                row.upper()));
    }

    static ExaminedEstimators silent() {
        return (methods, datasets, seed) -> new Estimates(List.of(), List.of());
    }

    /** The slip of dansum: degrees are taken as ties to everybody, not to the frame. */
    static ExaminedEstimators takingEveryoneForTheFrame() {
        return reading(survey -> {
            Background known = survey.background();
            return new Survey(
                    survey.design(),
                    survey.respondents(),
                    new Background(
                            known.populationSize(),
                            known.populationSize(),
                            known.cellSizes(),
                            known.years(),
                            known.recallStart()),
                    Stream.of(
                                    NetworkReports.in(survey),
                                    SiblingHistories.in(survey),
                                    Stream.ofNullable(HouseholdRosters.in(survey))
                                            .toList())
                            .<AnswerSet>flatMap(List::stream)
                            .toList());
        });
    }

    static ExaminedEstimators ignoringWeights() {
        return reading(survey -> {
            double mean = Arrays.stream(survey.design().weights()).average().orElseThrow();
            return weighted(survey, row -> mean);
        });
    }

    /** Uses about so many respondents, however many there are. */
    static ExaminedEstimators usingOnly(int respondents) {
        return reading(survey -> {
            int step = Math.max(1, survey.size() / respondents);
            return weighted(
                    survey,
                    row -> survey.design().cluster()[row] % step == 0
                            ? step * survey.design().weights()[row]
                            : 0);
        });
    }

    /** Resamples respondents where it should resample clusters. */
    static ExaminedEstimators ignoringClusters() {
        return reading(survey -> survey.withDesign(new Design(
                survey.design().weights(),
                null,
                IntStream.range(0, survey.size()).toArray(),
                new int[survey.size()])));
    }

    static ExaminedEstimators ignoringTheTopCode() {
        return reading(survey -> new Survey(
                survey.design(),
                survey.respondents(),
                survey.background(),
                Stream.of(
                                NetworkReports.in(survey).stream()
                                        .map(network -> {
                                            KnownCounts known = Objects.requireNonNull(network.known());
                                            return new NetworkReports(
                                                    network.name(),
                                                    network.deaths(),
                                                    new KnownCounts(
                                                            known.groups(),
                                                            known.counts(),
                                                            KnownCounts.NO_TOP_CODE,
                                                            known.sizeFactor()),
                                                    null,
                                                    null);
                                        })
                                        .toList(),
                                SiblingHistories.in(survey))
                        .<AnswerSet>flatMap(List::stream)
                        .toList()));
    }

    static ExaminedEstimators countingOneMonthTooMany() {
        return reading(survey -> new Survey(
                survey.design(),
                survey.respondents(),
                survey.background(),
                Stream.of(
                                NetworkReports.in(survey),
                                SiblingHistories.in(survey).stream()
                                        .map(h -> new SiblingHistories(
                                                h.name(),
                                                h.windowMonths() + 1,
                                                h.frame(),
                                                h.interview(),
                                                h.respondentBirth(),
                                                h.start(),
                                                h.sex(),
                                                h.birth(),
                                                h.death()))
                                        .toList(),
                                Stream.ofNullable(HouseholdRosters.in(survey)).toList())
                        .<AnswerSet>flatMap(List::stream)
                        .toList()));
    }

    private static Survey weighted(Survey survey, IntToDoubleFunction weight) {
        Design design = survey.design();
        return survey.withDesign(new Design(
                IntStream.range(0, survey.size()).mapToDouble(weight).toArray(),
                null,
                design.cluster(),
                design.stratumOfCluster()));
    }

    private static ExaminedEstimators reading(UnaryOperator<Survey> slip) {
        return (methods, datasets, seed) -> ExaminedEstimators.BUILT_IN.estimate(
                methods,
                datasets.stream()
                        .map(each -> new Dataset(each.name(), slip.apply(each.survey()), each.weightings()))
                        .toList(),
                seed);
    }

    private static ExaminedEstimators writing(UnaryOperator<Estimate> slip) {
        return (methods, datasets, seed) -> {
            Estimates sound = ExaminedEstimators.BUILT_IN.estimate(methods, datasets, seed);
            return new Estimates(sound.rows().stream().map(slip).toList(), sound.weights());
        };
    }

    private static Estimate with(Estimate row, RowKey key, double estimate, double lower, double upper) {
        return new Estimate(
                key,
                estimate,
                row.se(),
                lower,
                upper,
                row.respondents(),
                row.deaths(),
                row.personDays(),
                row.theta(),
                row.note());
    }
}
