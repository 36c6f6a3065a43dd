package org.netmort.study.twin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.netmort.demography.Cells;
import org.netmort.demography.Sex;
import org.netmort.sampling.WeightingSpec;
import org.netmort.study.wording.RowNames;
import org.netmort.survey.Dataset;
import org.netmort.survey.Design;
import org.netmort.survey.Respondents;
import org.netmort.survey.Survey;
import org.netmort.survey.WeightingPlan;
import org.netmort.survey.statistics.Cause;
import org.netmort.survey.statistics.Cause.Scale;
import org.netmort.survey.statistics.Inversion;
import org.netmort.survey.statistics.RowValues;
import org.netmort.survey.statistics.Statistic;
import org.netmort.survey.weighting.WeightingException;
import org.netmort.survey.weighting.Weights;

/** What a twin measures in a sample, whatever it was asked: its clusters, its weights and its respondents. */
final class DesignMeasures {
    /** Outside these shares of women, one sex is taken to have answered less often than the other. */
    private static final double FEWEST_WOMEN = 0.44;

    private static final double MOST_WOMEN = 0.58;

    private final String section;
    private final Predicate<String> hasKey;
    private final Cells cells;
    private final @Nullable Sex scarce;

    /**
     * Prepares to measure a survey and its simulated likes.
     *
     * @param section where the scenario describes the sample
     * @param hasKey whether its design reads a key of that section
     */
    DesignMeasures(Survey real, Cells cells, String section, Predicate<String> hasKey) {
        this.section = section;
        this.hasKey = hasKey;
        this.cells = cells;
        double women = shareOf(Sex.FEMALE, real);
        boolean lopsided = (women > 0 && women < FEWEST_WOMEN) || (women > MOST_WOMEN && women < 1);
        scarce = !lopsided || !hasKey.test("response_rate") ? null : women < FEWEST_WOMEN ? Sex.FEMALE : Sex.MALE;
    }

    /** Whether a key leaves the world and its answers as they are. */
    static boolean isOfDesign(String key) {
        return key.startsWith("survey.");
    }

    /** Whole clusters are shared between strata, so this key moves the weights in jumps. The others make up the rest. */
    static boolean movesInJumps(String key) {
        return key.endsWith(".allocation_cv");
    }

    List<Statistic> of(Dataset dataset) {
        List<Statistic> all = new ArrayList<>();
        layout(dataset.survey().design(), all);
        weightings(dataset, all);
        respondents(dataset.survey(), all);
        return all;
    }

    /** A design is known and not estimated, so it is pulled toward nothing. */
    private @Nullable Cause spread(String key, double most) {
        return hasKey.test(key) ? Cause.spread(section + "." + key, 0, Cause.UNKNOWN, most) : null;
    }

    private void layout(Design design, List<Statistic> all) {
        int clusters = design.stratumOfCluster().length;
        boolean clustered = clusters < design.size();
        int strata = Arrays.stream(design.stratumOfCluster()).max().orElse(0) + 1;
        Cause invited = new Cause(section + ".respondents", Scale.LOG_OF_COUNT, design.size(), Cause.UNKNOWN, 4, 5e6);
        all.add(
                scarce == null
                        ? Statistic.copied("interviews", design.size())
                        : Statistic.fitted("interviews", design.size(), invited, Inversion.power(1)));
        all.add(Statistic.predicted("strata", strata));
        RowValues weights = new RowValues(design, row -> design.weights()[row]);
        Cause allocation = strata > 1 ? spread("allocation_cv", 1.5) : null;
        if (!clustered) {
            all.add(Statistic.fitted("cv of weights", weights.cv(), allocation, Inversion.spread()));
            return;
        }
        double[] sizes = new double[clusters];
        for (int cluster : design.cluster()) sizes[cluster]++;
        double sizeCv = new RowValues(Design.everyoneOnce(clusters), cluster -> sizes[cluster]).cv();
        all.add(Statistic.copied("clusters", clusters));
        all.add(Statistic.fitted("cv of cluster sizes", sizeCv, spread("take_cv", 0.55), Inversion.spread()));
        all.add(Statistic.fitted("cv of weights", weights.cv(), spread("listed_size_cv", 1.5), Inversion.spread()));
        all.add(Statistic.fitted(
                "cv of weights between strata", betweenStrata(design, strata), allocation, Inversion.spread()));
    }

    private static double betweenStrata(Design design, int strata) {
        double[] sums = new double[strata];
        double[] rows = new double[strata];
        RowValues stratum = new RowValues(design, row -> design.stratumOfCluster()[design.cluster()[row]]);
        for (int row = 0; row < design.size(); row++) {
            sums[(int) stratum.at(row)] += design.weights()[row];
            rows[(int) stratum.at(row)]++;
        }
        return new RowValues(design, row -> sums[(int) stratum.at(row)] / rows[(int) stratum.at(row)]).cv();
    }

    /** The more a hub's passers lean to the rich, the more unequal the weights that undo it. */
    private void weightings(Dataset dataset, List<Statistic> all) {
        Cause wealth = new Cause(section + ".passing.wealth", Scale.SQUARE, 0.3, 1, 0, 2);
        for (WeightingPlan plan : dataset.weightings()) {
            List<String> by = plan.weighting().by();
            if (by.isEmpty()) continue;
            boolean onWealth = hasKey.test("passing") && by.contains(WeightingSpec.Covariate.WEALTH.label());
            all.add(Statistic.fitted(
                    "cv of " + plan.weighting().label() + " weights",
                    cv(dataset.survey(), plan),
                    onWealth ? wealth : null,
                    Inversion.spread()));
        }
    }

    private static double cv(Survey survey, WeightingPlan plan) {
        try {
            return new RowValues(survey.design(), new Weights(survey, plan)::of).cv();
        } catch (WeightingException e) {
            return Double.NaN;
        }
    }

    private static double shareOf(Sex sex, Survey survey) {
        byte[] sexes = survey.respondents().sex();
        return new RowValues(survey.design(), row -> sexes[row] < 0 ? Double.NaN : sexes[row] == sex.code() ? 1 : 0)
                .mean();
    }

    private void respondents(Survey survey, List<Statistic> all) {
        Design design = survey.design();
        Respondents people = survey.respondents();
        Sex sex = scarce == null ? Sex.FEMALE : scarce;
        all.add(Statistic.fitted(
                "share of " + RowNames.people(sex),
                shareOf(sex, survey),
                scarce == null ? null : Cause.level(section + ".response_rate." + sex.label(), 1, 0.05, 1),
                (from, to, fitted) -> StrictMath.log(to / (1 - to) / from * (1 - from))));
        // A survey may give only age groups, so ages count as their group's first.
        RowValues group = new RowValues(design, row -> {
            int cell = cells.indexOf(people.sex()[row], people.age()[row]);
            return cell == Cells.NONE ? Double.NaN : cells.get(cell).ages().from();
        });
        Cause age = new Cause(section + ".passing.age", Scale.PLAIN, 0, 1, -2, 2);
        all.add(Statistic.fitted(
                "mean start of age group", group.mean(), hasKey.test("passing") ? age : null, Inversion.linear(15)));
        cells.all().stream().map(cell -> cell.ages()).distinct().forEach(ages -> {
            RowValues in = group.with(group, (from, same) -> Double.isNaN(from) ? from : from == ages.from() ? 1 : 0);
            all.add(Statistic.predicted("share aged " + ages.label(), in.mean()));
        });
    }
}
