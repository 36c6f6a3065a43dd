package org.netmort.study.estimate;

import static org.netmort.core.config.YamlWriter.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Days;
import org.netmort.demography.Eligibility;
import org.netmort.demography.Sex;
import org.netmort.instrument.household.HouseholdRosters;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.instrument.sibling.SiblingHistories;
import org.netmort.sampling.SurveySpec;
import org.netmort.sampling.WeightingSpec;
import org.netmort.survey.Dataset;
import org.netmort.survey.Design;
import org.netmort.survey.Respondents;
import org.netmort.survey.Survey;
import org.netmort.survey.Weighting;
import org.netmort.survey.WeightingPlan;
import org.netmort.survey.files.OutputTable;

/** The design, frame and dates of a starting scenario. */
final class ScenarioSurvey {
    private static final int USUAL_POPULATION = 1_000_000;
    private static final int SMALLEST_POPULATION = 50_000;
    private static final int LARGEST_POPULATION = 60_000_000;
    /** Keeps a sample a small share of the households, as the bootstrap assumes. */
    private static final int PEOPLE_PER_INTERVIEW = 40;

    private static final int FEWEST_INTERVIEWS = 4;
    private static final int ADULT = 15;

    private final Dataset main;
    private final Survey survey;
    private final List<Survey> all;
    private final @Nullable Survey rosters;

    ScenarioSurvey(List<Dataset> datasets) {
        main = datasets.stream()
                .min(Comparator.comparing((Dataset each) ->
                                NetworkReports.in(each.survey()).isEmpty())
                        .thenComparing(
                                each -> SiblingHistories.in(each.survey()).isEmpty()))
                .orElseThrow();
        survey = main.survey();
        all = datasets.stream().map(Dataset::survey).toList();
        rosters = all.stream()
                .filter(each -> HouseholdRosters.in(each) != null)
                .findFirst()
                .orElse(null);
    }

    int populationSize() {
        double own = survey.background().populationSize();
        double needed = (double) PEOPLE_PER_INTERVIEW
                * all.stream().mapToInt(Survey::size).max().orElseThrow();
        double usual = own < USUAL_POPULATION ? Math.max(own, SMALLEST_POPULATION) : USUAL_POPULATION;
        return (int) StartingScenario.clamped(needed, usual, LARGEST_POPULATION);
    }

    /** The mean number present in a household; NaN without rosters. */
    double householdSize() {
        HouseholdRosters members = rosters == null ? null : HouseholdRosters.in(rosters);
        if (rosters == null || members == null) {
            return Double.NaN;
        }
        return StartingScenario.clamped(
                StartingScenario.mean(
                        rosters, row -> (double) IntStream.range(members.start()[row], members.start()[row + 1])
                                .filter(member -> !members.has(member, HouseholdRosters.LEFT | HouseholdRosters.DIED))
                                .count()),
                3.5,
                20);
    }

    Map<String, Object> keys(List<String> arms) {
        boolean rostersOnly = NetworkReports.in(survey).isEmpty()
                && SiblingHistories.in(survey).isEmpty();
        Map<String, Object> design = rostersOnly ? map() : design();
        design.putAll(
                map("experiment", arms, "sibling_survey", siblingSurvey(), "household_survey", householdSurvey()));
        return map("survey", design, "frame", rostersOnly ? null : frame(), "period", period());
    }

    private Map<String, Object> design() {
        Design design = survey.design();
        if (design.stratumOfCluster().length != survey.size()) {
            return map(
                    "design",
                    SurveySpec.Kind.TWO_STAGE,
                    "respondents",
                    interviews(survey),
                    "clusters",
                    clusters(design));
        }
        boolean unweighted = DoubleStream.of(design.weights()).allMatch(weight -> weight == 1);
        boolean fitted = main.weightings().stream()
                .anyMatch(plan -> !plan.weighting().by().isEmpty());
        SurveySpec.Kind sampled = IntStream.of(design.stratumOfCluster()).anyMatch(stratum -> stratum > 0)
                ? SurveySpec.Kind.STRATIFIED
                : SurveySpec.Kind.SIMPLE;
        boolean counted = NetworkReports.in(survey).stream().anyMatch(network -> network.known() == null);
        return map(
                "design",
                unweighted && (fitted || counted) ? SurveySpec.Kind.QUOTA : sampled,
                "respondents",
                interviews(survey));
    }

    private @Nullable Map<String, Object> siblingSurvey() {
        if (!SiblingHistories.in(survey).isEmpty()) {
            return null;
        }
        return all.stream()
                .filter(each -> !SiblingHistories.in(each).isEmpty())
                .findFirst()
                .map(each -> map(
                        "respondents",
                        interviews(each),
                        "clusters",
                        clusters(each.design()),
                        "frame",
                        frame(SiblingHistories.in(each).get(0).frame())))
                .orElse(null);
    }

    private @Nullable Map<String, Object> householdSurvey() {
        HouseholdRosters members = rosters == null ? null : HouseholdRosters.in(rosters);
        if (rosters != null && members != null) {
            return map(
                    "households",
                    interviews(rosters),
                    "clusters",
                    clusters(rosters.design()),
                    "dates",
                    IntStream.of(members.endDay()).anyMatch(day -> day != Days.UNKNOWN));
        }
        return main.weightings().stream()
                .flatMap(plan -> Stream.ofNullable(plan.reference()))
                .findFirst()
                .map(reference -> map(
                        "households",
                        Math.max(FEWEST_INTERVIEWS, reference.design().size()),
                        "clusters",
                        clusters(reference.design())))
                .orElse(null);
    }

    private static int interviews(Survey survey) {
        return Math.max(FEWEST_INTERVIEWS, survey.size());
    }

    /** A sample of single rows is drawn as many small clusters. */
    private static int clusters(Design design) {
        int clusters = design.stratumOfCluster().length;
        return Math.max(2, clusters == design.size() ? clusters / 10 : clusters);
    }

    private Map<String, Object> frame() {
        if (!SiblingHistories.in(survey).isEmpty()) {
            return frame(SiblingHistories.in(survey).get(0).frame());
        }
        Respondents people = survey.respondents();
        List<Sex> sexes = sexes(survey);
        int youngest = IntStream.of(people.age()).filter(age -> age >= 0).min().orElse(ADULT);
        return map(
                "sexes",
                sexes.size() == 1 ? sexes : null,
                "age_from",
                youngest == ADULT ? null : Math.min(100, youngest));
    }

    /** The sexes that were interviewed. */
    static List<Sex> sexes(Survey survey) {
        byte[] codes = survey.respondents().sex();
        return Stream.of(Sex.values())
                .filter(sex -> IntStream.range(0, codes.length).anyMatch(row -> codes[row] == sex.code()))
                .toList();
    }

    private static Map<String, Object> frame(Eligibility frame) {
        List<Sex> sexes = Stream.of(Sex.values())
                .filter(sex -> !ages(frame, sex).equals(AgeRange.NONE))
                .toList();
        return map(
                "sexes",
                sexes,
                "age_from",
                sexes.stream().mapToInt(sex -> ages(frame, sex).from()).min().orElse(ADULT),
                "female_age_to",
                end(frame.female()),
                "male_age_to",
                end(frame.male()));
    }

    private static AgeRange ages(Eligibility frame, Sex sex) {
        return sex == Sex.FEMALE ? frame.female() : frame.male();
    }

    private static @Nullable Integer end(AgeRange ages) {
        return ages.equals(AgeRange.NONE) || ages.to() > 120 ? null : ages.to();
    }

    private Map<String, Object> period() {
        boolean probed = all.stream()
                .flatMap(each -> NetworkReports.in(each).stream())
                .anyMatch(network -> network.known() != null);
        Survey dated = all.stream()
                .filter(each -> each.background().recallStart() != Days.UNKNOWN)
                .findFirst()
                .orElse(null);
        if (probed) {
            return map(
                    "months",
                    Math.max(
                            1, Math.min(120, Math.round(12 * survey.background().years()))));
        }
        if (dated == null) {
            return Map.of();
        }
        int start = dated.background().recallStart();
        IntSummaryStatistics days = IntStream.of(dated.respondents().interviewDay())
                .filter(day -> day > start)
                .summaryStatistics();
        if (days.getCount() == 0) {
            return Map.of();
        }
        // A simulated period lasts from a week to ten years.
        int last = Math.max(start + 7, Math.min(start + 10 * Days.YEAR, days.getMax()));
        return map(
                "recall_start",
                OutputTable.date(start),
                "first_interview",
                days.getMin() < last ? OutputTable.date(days.getMin()) : null,
                "last_interview",
                OutputTable.date(last));
    }

    /** The analysis's weightings, on those of their variables that a simulated survey records. */
    List<Map<String, Object>> weightings() {
        List<Map<String, Object>> kept = new ArrayList<>();
        for (WeightingPlan plan : main.weightings()) {
            Weighting weighting = plan.weighting();
            List<String> by = weighting.by().stream()
                    .map(ScenarioSurvey::covariate)
                    .flatMap(Optional::stream)
                    .distinct()
                    .toList();
            if (by.isEmpty() == weighting.by().isEmpty()) {
                kept.add(map(
                        "method", weighting.method(), "by", by, "trim", weighting.trim(), "name", weighting.name()));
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
