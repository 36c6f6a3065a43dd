package org.netmort.study.validate;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.netmort.core.Numbers;
import org.netmort.core.config.Key;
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
    record Spec(
            @Key(doc = "Its words.", inline = true) Chapter chapter,

            @Key(doc = "By estimator.") Map<String, Formula> formulas) {}

    /** What an estimator sets its deaths against, or how it combines others. */
    enum Formula {
        TIES_TO_THE_FRAME,
        TIES_TO_EVERYONE,
        ALL_REPORTS,
        MONTHS_LIVED,
        COUNTED_DAYS,
        WEIGHTED_MEAN,
        ROSTER_DAYS
    }

    private final Survey survey;
    private final Survey households;
    private final Map<String, Double> blend;
    private final Cells cells;
    private final CellSums sums;
    private final double knownSize;
    private final double[] siblingRates;

    private Formulas(Trial trial) {
        List<Dataset> datasets = trial.testbed().draw(1);
        survey = datasets.get(0).survey();
        households = datasets.get(1).survey();
        blend = trial.scenario().methods().blend();
        cells = trial.scenario().methods().cells();
        sums = new CellSums(survey, cells);
        knownSize = CellSums.known(survey).totalSize();
        siblingRates =
                IntStream.range(0, cells.size()).mapToDouble(this::siblingRate).toArray();
    }

    static Evidence examine(ValidationWorlds lab, Spec spec) {
        ChapterDraft draft = new ChapterDraft(spec.chapter);
        Trial trial = lab.build(spec.chapter.world(), "estimators=" + spec.formulas.keySet());
        Formulas second = new Formulas(trial);
        SurveyOutcome.Rows sample = trial.survey(1).rows();
        spec.formulas.forEach((estimator, formula) -> {
            List<Target> own = trial.targets(key -> key.estimator().equals(estimator) && isWorked(key));
            Comparison gap = sample.widestGap("one sample", own, target -> second.value(formula, target.key()));
            draft.compare("formulas", gap);
            draft.table("gaps").row(estimator, Numbers.count(own.size()), gap.gap());
        });
        return draft.finish();
    }

    private static boolean isWorked(RowKey key) {
        return key.quantity().equals(TargetDefinition.DEATH_RATE)
                || key.quantity().isProbability()
                || key.ages().equals(AgeRange.ALL);
    }

    private double value(Formula formula, RowKey key) {
        Background known = survey.background();
        return switch (formula) {
            case TIES_TO_THE_FRAME -> byAge(key, cell -> tieRate(cell, known.frameSize()));
            case TIES_TO_EVERYONE -> byAge(key, cell -> tieRate(cell, known.populationSize()));
            case ALL_REPORTS -> knownSize * deaths(NetworkReports.in(survey).get(0)) / sums.ties();
            case MONTHS_LIVED -> byAge(key, cell -> siblingRates[cell]);
            case COUNTED_DAYS -> crude(key.network());
            case WEIGHTED_MEAN ->
                blend.entrySet().stream()
                        .mapToDouble(share -> share.getValue() * crude(share.getKey()))
                        .reduce(0, Double::sum);
            case ROSTER_DAYS -> household();
        };
    }

    /** A cell's rate, or a probability from the rates of the cells that it spans. */
    private double byAge(RowKey key, IntToDoubleFunction rate) {
        if (!key.quantity().isProbability()) {
            return rate.applyAsDouble(CellSums.cell(cells, key));
        }
        double hazard = 0;
        for (int age = key.ages().from(); age < key.ages().to(); age++) {
            hazard += rate.applyAsDouble(
                    cells.indexOf(Objects.requireNonNull(key.sex()).code(), age));
        }
        return -StrictMath.expm1(-hazard);
    }

    private double tieRate(int cell, double reach) {
        return sums.y[cell]
                / sums.x[cell]
                * knownSize
                / (reach * survey.background().years());
    }

    private double deaths(NetworkReports network) {
        return CellSums.total(survey, row -> network.deaths().reported()[row]);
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
        int[] interview = survey.respondents().interviewDay();
        int start = survey.background().recallStart();
        return 10_000 * deaths(network) / CellSums.total(survey, row -> size[row] * (interview[row] - start));
    }

    private double household() {
        HouseholdRosters rosters = Objects.requireNonNull(HouseholdRosters.in(households));
        int[] interview = households.respondents().interviewDay();
        IntFunction<IntStream> members = row -> IntStream.range(rosters.start()[row], rosters.start()[row + 1]);
        IntToDoubleFunction deaths = row -> members.apply(row)
                .map(m -> rosters.has(m, HouseholdRosters.DIED) ? 1 : 0)
                .sum();
        IntToDoubleFunction days = row ->
                members.apply(row).map(m -> days(rosters, m, interview[row])).sum();
        return 10_000 * CellSums.total(households, deaths) / CellSums.total(households, days);
    }

    private int days(HouseholdRosters rosters, int member, int interview) {
        int from = households.background().recallStart();
        if (rosters.has(member, HouseholdRosters.BORN)) {
            from = rosters.birthDay()[member];
        }
        if (rosters.has(member, HouseholdRosters.JOINED)) {
            from = rosters.joinDay()[member];
        }
        boolean gone = rosters.has(member, HouseholdRosters.LEFT | HouseholdRosters.DIED);
        return (gone ? rosters.endDay()[member] : interview) - from;
    }
}
