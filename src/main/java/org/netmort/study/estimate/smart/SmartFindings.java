package org.netmort.study.estimate.smart;

import static org.netmort.core.Lists.grouped;
import static org.netmort.core.Lists.where;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.netmort.core.compute.Seed;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Days;
import org.netmort.demography.Sex;
import org.netmort.instrument.household.HouseholdAnswers;
import org.netmort.instrument.household.HouseholdLabels;
import org.netmort.instrument.household.HouseholdRosters;
import org.netmort.instrument.household.MemberStay;
import org.netmort.survey.Dataset;
import org.netmort.survey.Survey;
import org.netmort.survey.estimation.Estimate;
import org.netmort.survey.estimation.Estimation;
import org.netmort.survey.files.Labels;

/**
 * What a SMART report prints about one household survey. Only the rates and the pyramid's shares are weighted.
 *
 * @param recallDays the mean length of the households' recall periods
 * @param rates under each of the survey's weightings
 * @param pyramid of those present whose sex and age are known, youngest first; empty for totals and for ages in groups
 * @param causes empty if no death has one, as are the places
 */
public record SmartFindings(
        String survey,
        double recallDays,
        List<Estimate> rates,
        List<Band> pyramid,
        List<Deaths> causes,
        List<Deaths> places,
        List<FieldQuality.Unit> quality) {
    private static final int BAND = 5;
    private static final int BANDS = 17;
    private static final AgeRange WHIPPLE = new AgeRange(23, 63);

    /** One bar of the pyramid. Its share is of the whole pyramid, under the design weights. */
    public record Band(Sex sex, AgeRange ages, int people, double share) {}

    /** The deaths of one cause or place, and their share of all. */
    public record Deaths(String label, int count, int underFive, double share) {}

    /** Empty unless the survey has households' files. With the estimators' seed, the rates have their resamples. */
    public static Optional<SmartFindings> of(Dataset dataset, Estimation estimation, Seed seed) {
        Survey survey = dataset.survey();
        HouseholdAnswers answers = HouseholdAnswers.in(survey);
        HouseholdLabels labels = answers == null ? null : answers.labels();
        if (answers == null || labels == null) return Optional.empty();
        boolean exactAges = !labels.agesGrouped();
        SmartRates rates = new SmartRates(survey, answers, exactAges);
        return Optional.of(new SmartFindings(
                dataset.name(),
                survey.meanRecallDays(),
                estimation.run(dataset, rates.rows(), seed),
                answers instanceof HouseholdRosters rosters && exactAges ? pyramid(survey, rosters) : List.of(),
                deaths(labels, HouseholdLabels.Death::cause),
                deaths(labels, HouseholdLabels.Death::place),
                FieldQuality.of(IntStream.range(0, survey.size())
                        .mapToObj(row -> new FieldQuality.Household(
                                labels.clusters().get(row),
                                labels.teams().get(row),
                                tally(answers, rates, row, exactAges)))
                        .toList())));
    }

    private static List<Band> pyramid(Survey survey, HouseholdRosters rosters) {
        int[][] people = new int[BANDS][2];
        double[][] weighted = new double[BANDS][2];
        double all = 0;
        for (int row = 0; row < survey.size(); row++) {
            int interview = survey.respondents().interviewDay()[row];
            for (int m = rosters.start()[row]; m < rosters.start()[row + 1]; m++) {
                int age = MemberStay.of(rosters, m, Days.UNKNOWN, interview).lastAge();
                if (!rosters.isPresent(m) || age < 0 || rosters.sex()[m] == Sex.UNKNOWN) continue;
                int band = Math.min(BANDS - 1, age / BAND);
                people[band][rosters.sex()[m]]++;
                weighted[band][rosters.sex()[m]] += survey.design().weights()[row];
                all += survey.design().weights()[row];
            }
        }
        List<Band> bands = new ArrayList<>();
        for (int band = 0; band < BANDS && all > 0; band++) {
            AgeRange ages = new AgeRange(band * BAND, band == BANDS - 1 ? AgeRange.OPEN : (band + 1) * BAND);
            for (Sex sex : Sex.values()) {
                bands.add(new Band(sex, ages, people[band][sex.code()], weighted[band][sex.code()] / all));
            }
        }
        return bands;
    }

    /** The commonest first, and those with no label last. */
    private static List<Deaths> deaths(HouseholdLabels labels, Function<HouseholdLabels.Death, String> label) {
        List<HouseholdLabels.Death> all = labels.deaths();
        if (all.stream().map(label).allMatch(String::isEmpty)) return List.of();
        return grouped(all, label.andThen(Labels::key)).values().stream()
                .map(own -> new Deaths(
                        own.stream().map(label).sorted().findFirst().orElseThrow(),
                        own.size(),
                        where(own, HouseholdLabels.Death::underFive).size(),
                        (double) own.size() / all.size()))
                .sorted(Comparator.comparingInt((Deaths each) -> each.label.isEmpty() ? 0 : -each.count)
                        .thenComparing(Deaths::label))
                .toList();
    }

    private static FieldTally tally(HouseholdAnswers answers, SmartRates rates, int row, boolean exactAges) {
        double[] sums = new double[rates.width()];
        rates.tally(row, (column, count, factor) -> sums[column] += count);
        FieldTally tally = new FieldTally(1, 0, 0, 0, 0, (int) sums[SmartRates.deaths(0)], sums[SmartRates.days(0)]);
        if (!(answers instanceof HouseholdRosters rosters)) return tally;
        for (int m = rosters.start()[row]; m < rosters.start()[row + 1]; m++) {
            if (!rosters.isPresent(m)) continue;
            int sex = rosters.sex()[m];
            int adult = exactAges && WHIPPLE.contains(rosters.age()[m]) ? 1 : 0;
            tally = tally.plus(new FieldTally(
                    0,
                    sex == Sex.MALE.code() ? 1 : 0,
                    sex == Sex.FEMALE.code() ? 1 : 0,
                    adult,
                    rosters.age()[m] % 5 == 0 ? adult : 0,
                    0,
                    0));
        }
        return tally;
    }
}
