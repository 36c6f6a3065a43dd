package org.netmort.study.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmort.core.config.Defaults;
import org.netmort.core.config.KeyValues;
import org.netmort.demography.Days;
import org.netmort.demography.Sex;
import org.netmort.sampling.SurveySpec;
import org.netmort.sampling.WeightingSpec;
import org.netmort.survey.Dataset;
import org.netmort.survey.Design;
import org.netmort.survey.Survey;
import org.netmort.survey.Weighting;
import org.netmort.survey.WeightingPlan;
import org.netmort.survey.files.InstrumentFiles;
import org.netmort.survey.files.OutputTable;
import org.netmort.survey.files.ScenarioDraft;
import org.netmort.world.Period;

/** The design, frame and dates of a starting scenario. */
final class ScenarioSurvey {
    private static final int USUAL_POPULATION = 1_000_000;
    private static final int SMALLEST_POPULATION = 50_000;
    private static final int LARGEST_POPULATION = 60_000_000;
    /** Keeps a sample a small share of the households, as the bootstrap assumes. */
    private static final int PEOPLE_PER_INTERVIEW = 40;

    private static final int ADULT = 15;

    final ScenarioDraft draft;
    private final Dataset main;
    private final Survey survey;
    private final List<Survey> all;
    private final List<InstrumentFiles> ofPeople;

    /** The main survey is the one that asks people the most of the earliest registered instruments. */
    ScenarioSurvey(List<Dataset> datasets, List<InstrumentFiles> asked) {
        ofPeople = asked.stream().filter(each -> !each.asksHouseholds()).toList();
        Function<Dataset, int[]> lacks = dataset -> ofPeople.stream()
                .mapToInt(each -> each.isIn(dataset.survey()) ? 0 : 1)
                .toArray();
        main = Collections.min(datasets, Comparator.comparing(lacks, Arrays::compare));
        survey = main.survey();
        all = datasets.stream().map(Dataset::survey).toList();
        double householdSize = asked.stream()
                .flatMapToDouble(each ->
                        all.stream().filter(each::isIn).flatMapToDouble(one -> each.householdSize(one).stream()))
                .map(size -> ScenarioDraft.clamped(size, 3.5, 20))
                .findFirst()
                .orElse(Double.NaN);
        draft = new ScenarioDraft(all, survey, householdSize);
        asked.forEach(instrument -> instrument.draft(draft));
    }

    int populationSize() {
        double own = survey.background().populationSize();
        double needed = (double) PEOPLE_PER_INTERVIEW
                * all.stream().mapToInt(Survey::size).max().orElseThrow();
        double usual = own < USUAL_POPULATION ? Math.max(own, SMALLEST_POPULATION) : USUAL_POPULATION;
        return (int) ScenarioDraft.clamped(needed, usual, LARGEST_POPULATION);
    }

    KeyValues keys() {
        KeyValues design = (ofPeople.isEmpty() ? new KeyValues() : design()).and(draft.survey);
        for (WeightingPlan plan : main.weightings()) {
            if (plan.reference() != null && !design.has("household_survey")) {
                design.and(
                        "household_survey",
                        ScenarioDraft.households(plan.reference().design()));
            }
        }
        return KeyValues.of("survey", design)
                .and("frame", ofPeople.isEmpty() ? null : Objects.requireNonNullElseGet(draft.frame, this::frame))
                .and("period", Objects.requireNonNullElseGet(draft.period, this::period));
    }

    private KeyValues design() {
        Design design = survey.design();
        boolean clustered = design.stratumOfCluster().length != survey.size();
        return KeyValues.of("design", clustered ? SurveySpec.Kind.TWO_STAGE : unclustered(design))
                .and("respondents", ScenarioDraft.interviews(design))
                .and("clusters", clustered ? ScenarioDraft.clusters(design) : null)
                .and("strata", clustered ? ScenarioDraft.strata(design) : null);
    }

    private SurveySpec.Kind unclustered(Design design) {
        boolean unweighted = DoubleStream.of(design.weights()).allMatch(weight -> weight == design.weights()[0]);
        boolean fitted = main.weightings().stream()
                .anyMatch(plan -> !plan.weighting().by().isEmpty());
        SurveySpec.Kind sampled =
                IntStream.of(design.stratumOfCluster()).anyMatch(stratum -> stratum > 0) || !unweighted
                        ? SurveySpec.Kind.STRATIFIED
                        : SurveySpec.Kind.SIMPLE;
        return unweighted && (fitted || draft.suggestsQuota) ? SurveySpec.Kind.QUOTA : sampled;
    }

    private KeyValues frame() {
        List<Sex> sexes = ScenarioDraft.sexes(survey);
        int youngest = IntStream.of(survey.respondents().age())
                .filter(age -> age >= 0)
                .min()
                .orElse(ADULT);
        return KeyValues.of("sexes", sexes.size() == 1 ? sexes : null)
                .and("age_from", youngest == ADULT ? null : Math.min(100, youngest));
    }

    private KeyValues period() {
        Survey dated = all.stream()
                .filter(each -> each.background().recallStart() != Days.UNKNOWN)
                .findFirst()
                .orElse(null);
        if (dated == null) {
            return new KeyValues();
        }
        if (dated.respondents().recallStart() != null) {
            // A simulation has one first day, so periods that start on several, or on none, are given by their length.
            long days = Math.round(ScenarioDraft.clamped(dated.meanRecallDays(), 7, 10 * Days.YEAR));
            return KeyValues.of(
                    "recall_start",
                    Defaults.of(Period.class).lastInterview().minusDays(days).toString());
        }
        int start = dated.background().recallStart();
        IntSummaryStatistics days = IntStream.of(dated.respondents().interviewDay())
                .filter(day -> day > start)
                .summaryStatistics();
        if (days.getCount() == 0) {
            return new KeyValues();
        }
        // A simulated period lasts from a week to ten years.
        int last = Math.max(start + 7, Math.min(start + 10 * Days.YEAR, days.getMax()));
        return KeyValues.of("recall_start", OutputTable.date(start))
                .and("first_interview", days.getMin() < last ? OutputTable.date(days.getMin()) : null)
                .and("last_interview", OutputTable.date(last));
    }

    /** The analysis's weightings, on those of their variables that a simulated survey records. */
    List<KeyValues> weightings() {
        List<KeyValues> kept = new ArrayList<>();
        for (WeightingPlan plan : main.weightings()) {
            Weighting weighting = plan.weighting();
            List<String> by = weighting.by().stream()
                    .map(ScenarioSurvey::covariate)
                    .flatMap(Optional::stream)
                    .distinct()
                    .toList();
            if (by.isEmpty() == weighting.by().isEmpty()) {
                kept.add(KeyValues.of("method", weighting.method())
                        .and("by", by)
                        .and("trim", weighting.trim())
                        .and("name", weighting.name()));
            }
        }
        return kept;
    }

    private static Optional<String> covariate(String variable) {
        String word = variable.toLowerCase(Locale.ROOT);
        if (word.matches("zone|region|district|province")) {
            return Optional.of(WeightingSpec.Covariate.AREA.label());
        }
        if (word.matches("age.?(group|cat)?")) {
            return Optional.of(WeightingSpec.Covariate.AGE_GROUP.label());
        }
        return Stream.of(WeightingSpec.Covariate.values())
                .map(WeightingSpec.Covariate::label)
                .filter(word::equals)
                .findFirst();
    }
}
