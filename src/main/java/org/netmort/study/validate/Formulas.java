package org.netmort.study.validate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.netmort.core.Numbers;
import org.netmort.core.page.Table;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Cells;
import org.netmort.demography.RowKey;
import org.netmort.demography.TargetDefinition;
import org.netmort.instrument.household.HouseholdRosters;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.instrument.sibling.SiblingHistories;
import org.netmort.study.testbed.Target;
import org.netmort.survey.Background;
import org.netmort.survey.Dataset;
import org.netmort.survey.Survey;

/** Works out the estimators a second time from their formulas, by plain loops over one sample with unequal weights. */
final class Formulas {
    private static final double THETA = 0.3;
    private static final String WORLD = """
        population: {size: 20000, mortality: {scale: 3}, household_moves: 0.1}
        networks:
          meal: {model: mixing, mean_degree: 40}
          kin: {model: kin}
          neighbours: {model: neighbours}
          siblings: {model: siblings}
        survey: {respondents: 2000, clusters: 30, urban_oversampling: 3, response_rate: {female: 0.9, male: 0.6}, household_survey: 700}
        estimators: [network-survival, dansum, scale-up, sibling, network-cdr, blended-cdr, household]
        age_groups: [15, 25, 35, 45, 55]
        blend: {kin: 0.3, neighbours: 0.7}
        bootstrap: 0
        """;

    private final Survey survey;
    private final Survey households;
    private final Cells cells;
    private final CellSums sums;
    private final double knownSize;
    private final double[] siblingRates;

    private Formulas(Trial trial) {
        List<Dataset> datasets = trial.testbed().draw(1);
        survey = datasets.get(0).survey();
        households = datasets.get(1).survey();
        cells = trial.scenario().methods().cells();
        sums = new CellSums(survey, cells);
        knownSize =
                Objects.requireNonNull(NetworkReports.in(survey).get(0).known()).totalSize();
        siblingRates =
                IntStream.range(0, cells.size()).mapToDouble(this::siblingRate).toArray();
    }

    static Evidence examine(ValidationWorlds lab) {
        Trial trial = lab.build(WORLD);
        Formulas formulas = new Formulas(trial);
        SurveyOutcome.Rows sample = trial.survey(1).rows();
        List<Comparison> gaps = new ArrayList<>();
        Table table = new Table("Each estimator against a second working of its formula.")
                .text("Estimator")
                .numbers("Estimates", "Widest gap");
        for (String estimator : trial.scenario().methods().estimators()) {
            List<Comparison> own = trial.targets().stream()
                    .map(Target::key)
                    .filter(key -> key.estimator().equals(estimator) && isWorked(key))
                    .map(key -> Comparison.identity(key, sample.value(key), formulas.value(key)))
                    .toList();
            Comparison gap = Comparison.widest("one sample", own);
            gaps.add(gap);
            table.row(estimator, Numbers.count(own.size()), Comparison.shown(Math.abs(gap.observed())));
        }
        Check check = Check.exact(
                "Formulas", "In a sample with unequal weights, each estimator gives what its formula gives.", gaps);
        return new Evidence(
                "The formulas",
                List.of(check),
                List.of(),
                section -> section.paragraph(
                                "A census weights everybody alike, and most estimators have no identity. So the suite works them out again by loops of its own, month by month for siblings, in one sample that favours towns and women.")
                        .table(table));
    }

    private static boolean isWorked(RowKey key) {
        return key.quantity() == TargetDefinition.DEATH_RATE
                || key.quantity().isProbability()
                || key.ages().equals(AgeRange.ALL);
    }

    private double value(RowKey key) {
        if (key.quantity().isProbability()) {
            double hazard = 0;
            for (int age = key.ages().from(); age < key.ages().to(); age++) {
                hazard += rate(
                        key.estimator(),
                        cells.indexOf(Objects.requireNonNull(key.sex()).code(), age));
            }
            return -StrictMath.expm1(-hazard);
        }
        return switch (key.estimator()) {
            case "scale-up" ->
                knownSize
                        * total(
                                survey,
                                row -> NetworkReports.in(survey).get(0).deaths().reported()[row])
                        / Arrays.stream(sums.x).sum();
            case "network-cdr" -> crude(key.network());
            case "blended-cdr" -> THETA * crude("kin") + (1 - THETA) * crude("neighbours");
            case "household" -> household();
            default -> rate(key.estimator(), CellSums.cell(cells, key));
        };
    }

    private double rate(String estimator, int cell) {
        if (estimator.equals("sibling")) {
            return siblingRates[cell];
        }
        Background known = survey.background();
        double reach = estimator.equals("dansum") ? known.populationSize() : known.frameSize();
        return sums.y[cell] / sums.x[cell] * knownSize / (reach * known.years());
    }

    private double siblingRate(int cell) {
        SiblingHistories histories = SiblingHistories.in(survey).get(0);
        double deaths = 0;
        double months = 0;
        for (int row = 0; row < survey.size(); row++) {
            double weight = survey.design().weights()[row];
            int interview = histories.interview()[row];
            for (int s = histories.start()[row]; s < histories.start()[row + 1]; s++) {
                int birth = histories.birth()[s];
                for (int month = Math.max(birth, interview - histories.windowMonths());
                        month < interview && month <= histories.death()[s];
                        month++) {
                    if (cells.indexOf(histories.sex()[s], (month - birth) / 12) != cell) {
                        continue;
                    }
                    months += weight;
                    deaths += month == histories.death()[s] ? weight : 0;
                }
            }
        }
        return 12 * deaths / months;
    }

    private double crude(String name) {
        NetworkReports network = NetworkReports.in(survey).stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        double[] size = Objects.requireNonNull(network.sizes()).all();
        return 10_000
                * total(survey, row -> network.deaths().reported()[row])
                / total(
                        survey,
                        row -> size[row]
                                * (survey.respondents().interviewDay()[row]
                                        - survey.background().recallStart()));
    }

    private double household() {
        HouseholdRosters rosters = Objects.requireNonNull(HouseholdRosters.in(households));
        IntFunction<IntStream> members = row -> IntStream.range(rosters.start()[row], rosters.start()[row + 1]);
        return 10_000
                * total(households, row -> (double) members.apply(row)
                        .filter(m -> rosters.has(m, HouseholdRosters.DIED))
                        .count())
                / total(
                        households,
                        row -> members.apply(row)
                                .map(m -> days(
                                        rosters, m, households.respondents().interviewDay()[row]))
                                .sum());
    }

    private int days(HouseholdRosters rosters, int member, int interview) {
        int from = households.background().recallStart();
        if (rosters.has(member, HouseholdRosters.BORN)) {
            from = rosters.birthDay()[member];
        }
        if (rosters.has(member, HouseholdRosters.JOINED)) {
            from = rosters.joinDay()[member];
        }
        return (rosters.has(member, HouseholdRosters.LEFT | HouseholdRosters.DIED)
                        ? rosters.endDay()[member]
                        : interview)
                - from;
    }

    private static double total(Survey sample, IntToDoubleFunction value) {
        return IntStream.range(0, sample.size())
                .mapToDouble(row -> sample.design().weights()[row] * value.applyAsDouble(row))
                .sum();
    }
}
