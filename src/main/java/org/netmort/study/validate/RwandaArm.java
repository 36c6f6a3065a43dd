package org.netmort.study.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.netmort.core.Numbers;
import org.netmort.demography.RowKey;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.instrument.network.KnownCounts;
import org.netmort.study.scenario.BundledScenarios;
import org.netmort.study.testbed.Target;
import org.netmort.survey.Survey;

/** Simulated surveys of one source of reports, in a population whose true rates are that source's published ones. */
record RwandaArm(RwandaTables tables, Trial trial, List<RwandaArm.Kept> kept, double meanDegree) {
    static final int PEOPLE = 500_000;
    static final int SURVEYS = 200;
    private static final int PILOT = 100_000;

    record Kept(SurveyOutcome.Rows rows, int interviews, double size) {}

    /** Where a scale-up size was published, the network's mean degree is set to give it. */
    static RwandaArm of(ValidationWorlds lab, RwandaTables tables) {
        List<String> changes = new ArrayList<>();
        changes.add(tables.mortality());
        boolean sized = tables.size() > 0;
        double meanDegree = Double.NaN;
        if (sized) {
            // The size is close to proportional to the mean degree, so one census of a smaller population finds it.
            String degree = "networks." + tables.network() + ".mean_degree=";
            double guess = 0.75 * tables.size();
            String[] census = {lab.people(PILOT), "survey={design: census}", "bootstrap=0", degree + Numbers.full(guess)
            };
            Survey pilot = lab.build(tables.world(), changes, census).answers();
            meanDegree = Math.rint(guess * tables.size() / scaleUpSize(pilot));
            changes.add(degree + Numbers.full(meanDegree));
        }
        return surveyed(lab, tables, lab.build(tables.world(), changes, lab.people(PEOPLE)), meanDegree);
    }

    /** The bundled scenario that is named after the arm, with its own rates and degree. */
    static RwandaArm bundled(ValidationWorlds lab, RwandaTables tables) {
        String world = BundledScenarios.text("rwanda-" + tables.network()).orElseThrow();
        return surveyed(lab, tables, lab.build(world, lab.people(PEOPLE), "bootstrap=200"), Double.NaN);
    }

    private static RwandaArm surveyed(ValidationWorlds lab, RwandaTables tables, Trial trial, double meanDegree) {
        boolean sized = tables.size() > 0;
        List<Kept> kept = trial.each(
                lab.scaled(SURVEYS),
                each -> new Kept(each.rows(), each.survey().size(), sized ? scaleUpSize(each.survey()) : Double.NaN));
        return new RwandaArm(tables, trial, kept, meanDegree);
    }

    /** The mean of y_A N / N_A over the respondents. */
    private static double scaleUpSize(Survey survey) {
        KnownCounts known = CellSums.known(survey);
        double ties = CellSums.total(survey, known::total) / CellSums.total(survey, row -> 1);
        return ties * survey.background().populationSize() / known.totalSize();
    }

    /** One figure from each survey. */
    double[] each(ToDoubleFunction<Kept> figure) {
        return kept.stream().mapToDouble(figure).toArray();
    }

    /** The rows of the published cells, in their order. */
    List<RowKey> rates(String network) {
        return trial.deathRates().stream()
                .map(Target::key)
                .filter(key -> key.network().equals(network) && key.ages().from() < 65)
                .toList();
    }

    double[] deathsPerInterview(String network) {
        List<RowKey> cells = rates(network);
        return each(survey -> Across.sum(cells, key -> survey.rows.get(key).deaths()) / survey.interviews);
    }

    double[] q45Widths(Sex sex) {
        List<Target> q45 = trial.targets(key -> key.network().equals(tables.network())
                && key.quantity().equals(TargetDefinition.Q45_15)
                && key.sex() == sex);
        return each(survey -> survey.rows.relativeWidth(q45.get(0).key()));
    }

    /** For each survey, the mean over the published cells of the relative width of a rate's interval. */
    double[] rateWidths() {
        List<RowKey> cells = rates(tables.network());
        return each(survey -> Across.mean(cells, survey.rows::relativeWidth));
    }
}
