package org.netmort.study.validate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.netmort.core.Numbers;
import org.netmort.core.config.Key;
import org.netmort.core.page.Axis;
import org.netmort.core.page.ChartSeries;
import org.netmort.core.page.Plot;
import org.netmort.demography.Cells;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.testbed.Target;
import org.netmort.study.wording.RowNames;

/** How the error falls with the size of the sample, and the bias of a ratio, against sampling theory. */
final class SamplingError {
    record Spec(
            @Key(doc = "Its words.", inline = true) Chapter chapter,

            @Key(doc = "Of the simple samples.") List<Integer> sizes,
            @Key(doc = "The cells in the charts.") List<String> plotted,
            @Key(doc = "The two-stage designs.") List<Variant> clustered) {}

    private static final int PEOPLE = 1_000_000;
    private static final int REPLICATES = 1500;
    private static final int TAKE = 18;

    /** Where theory is vaguer than this about a variance, agreeing with it shows little. */
    private static final double WIDEST_REMAINDER = 0.15;

    private final ValidationWorlds lab;
    private final Cells cells;
    private final CellSums census;
    private final String world;
    private final ChapterDraft draft;
    private final Map<String, Curves> curves = new LinkedHashMap<>();
    private final Map<String, List<String>> biasRows = new LinkedHashMap<>();

    private record Curves(Curve error, Curve bias) {}

    private record Curve(ChartSeries simulated, ChartSeries theory) {
        static Curve on(Plot plot, String group, int style) {
            Curve curve = new Curve(
                    ChartSeries.points(group).style(style), ChartSeries.line("").style(style));
            plot.add(curve.theory).add(curve.simulated);
            return curve;
        }
    }

    /** What is kept of one survey. */
    private record Draw(SurveyOutcome.Rows rows, CellSums sums) {}

    private SamplingError(ValidationWorlds lab, Spec spec) {
        this.lab = lab;
        world = spec.chapter.world();
        draft = new ChapterDraft(spec.chapter);
        Trial everybody = build("design: census");
        cells = everybody.scenario().methods().cells();
        census = new CellSums(everybody.answers(), cells);
        Plot error = new Plot(Axis.log("Respondents"), Axis.log("Relative root mean squared error"));
        Plot bias = new Plot(
                Axis.log("Respondents"),
                Axis.percent("Mean over estimand, less 1").including(0));
        for (String group : spec.plotted) {
            curves.put(group, new Curves(Curve.on(error, group, curves.size()), Curve.on(bias, group, curves.size())));
        }
        draft.chart("error", error).chart("bias", bias);
    }

    static Evidence examine(ValidationWorlds lab, Spec spec) {
        SamplingError study = new SamplingError(lab, spec);
        spec.sizes.forEach(study::simple);
        spec.clustered.forEach(study::clustered);
        study.biasRows.values().forEach(study.draft.table("biases")::row);
        Comparison slope = study.draft.compare("slope", study.slope());
        return study.draft
                .quote("people", lab.scaled(PEOPLE))
                .quote("surveys", lab.scaled(REPLICATES))
                .quote("slope", Numbers.significant(slope.observed(), 2))
                .quote("slope_error", Numbers.significant(slope.error(), 1))
                .finish();
    }

    private Trial build(String survey) {
        return lab.build(world, lab.people(PEOPLE), "survey={" + survey + "}");
    }

    private List<Draw> draw(Trial trial, int replicates) {
        return trial.each(
                lab.scaled(replicates), outcome -> new Draw(outcome.rows(), new CellSums(outcome.survey(), cells)));
    }

    private void simple(int n) {
        Trial trial = build("design: simple, respondents: " + n);
        List<Draw> draws = draw(trial, REPLICATES);
        double[] linearSquares = new double[draws.size()];
        int judged = 0;
        String design = "simple sample of " + Numbers.count(n);
        for (Target target : trial.deathRates()) {
            int cell = CellSums.cell(cells, target.key());
            RatioTheory theory = census.inSamplesOf(n, cell);
            if (!theory.applies()) continue;
            String label = design + ", " + RowNames.group(target.key());
            // The linear part of the error has a mean of exactly 0 and a known variance. Taking it away leaves far less
            // noise, and it is checked apart, over all the cells together.
            double[] squared = new double[draws.size()];
            double[] curved = new double[draws.size()];
            for (int r = 0; r < draws.size(); r++) {
                double whole = draws.get(r).rows.error(target);
                double linear = yError(draws.get(r), cell) - xError(draws.get(r), cell);
                squared[r] = 1 + (whole * whole - linear * linear) / theory.variance();
                curved[r] = whole - linear;
                linearSquares[r] += linear * linear / theory.variance();
            }
            judged++;
            Comparison error = Comparison.mean(label, squared, 1, 1 + theory.varianceRemainder());
            if (theory.varianceRemainder() <= WIDEST_REMAINDER) {
                draft.compare("errors", error);
            }
            Comparison bias = bias(label, curved, theory);
            Curves plotted = curves.get(RowNames.group(target.key()));
            if (plotted == null) continue;
            plotted.error.simulated.add(n, Math.sqrt(error.observed() * theory.variance()));
            plotted.error.theory.add(n, Math.sqrt(theory.variance()));
            plotted.bias.simulated.add(
                    n, bias.observed(), bias.observed() - 2 * bias.error(), bias.observed() + 2 * bias.error());
            plotted.bias.theory.add(n, theory.bias());
        }
        for (int r = 0; r < draws.size(); r++) {
            linearSquares[r] /= judged;
        }
        draft.compare("errors", Comparison.mean(design + ", linear part of all cells", linearSquares, 1, 1));
    }

    /** The totals' variances come from the replicates. Their errors are left in, so that wrong weights would show. */
    private void clustered(Variant design) {
        Trial trial = lab.build(world, design.set(), lab.people(PEOPLE));
        List<Draw> draws = draw(trial, 3 * REPLICATES);
        for (Target target : trial.deathRates()) {
            RatioTheory theory = measured(draws, CellSums.cell(cells, target.key()));
            String group = RowNames.group(target.key());
            List<String> row = biasRows.computeIfAbsent(group, first -> new ArrayList<>(List.of(first)));
            if (!theory.applies()) {
                row.addAll(List.of("", ""));
                continue;
            }
            double[] errors = Across.each(draws, draw -> draw.rows.error(target));
            Comparison bias = bias("two-stage, " + design.label() + ", " + group, errors, theory);
            row.addAll(List.of(
                    Numbers.signedPercent(theory.bias()),
                    Numbers.signedPercent(bias.observed()) + " ± " + Numbers.percent(bias.error())));
        }
    }

    private Comparison bias(String label, double[] values, RatioTheory theory) {
        double slack = theory.biasRemainder();
        return draft.compare("biases", Comparison.mean(label, values, theory.bias() - slack, theory.bias() + slack));
    }

    private double yError(Draw draw, int cell) {
        return draw.sums.y[cell] / census.y[cell] - 1;
    }

    private double xError(Draw draw, int cell) {
        return draw.sums.x[cell] / census.x[cell] - 1;
    }

    private RatioTheory measured(List<Draw> draws, int cell) {

        return new RatioTheory(
                Across.mean(draws, draw -> yError(draw, cell) * yError(draw, cell)),
                Across.mean(draws, draw -> xError(draw, cell) * xError(draw, cell)),
                Across.mean(draws, draw -> xError(draw, cell) * yError(draw, cell)));
    }

    /** The power of n by which the error of women's 45q15 falls, when the clusters are quadrupled. */
    private Comparison slope() {
        Spread few = spread(50);
        Spread many = spread(200);
        double span = 2 * StrictMath.log(4);
        double steeper = StrictMath.log((1 - many.villageShare) / (1 + few.remainder)) / span;
        double error = StrictMath.hypot(
                few.squared.error() / few.squared.observed(), many.squared.error() / many.squared.observed());
        return new Comparison(
                "50 to 200 clusters, 45q15 of women",
                StrictMath.log(many.squared.observed() / few.squared.observed()) / span,
                Math.max(-1, -0.5 + steeper),
                -0.5,
                error / span,
                Math.max(few.squared.skewness(), many.squared.skewness()));
    }

    private record Spread(Comparison squared, double remainder, double villageShare) {}

    private Spread spread(int clusters) {
        Trial trial = build("strata: none, clusters: " + clusters + ", respondents: " + TAKE * clusters);
        Target target = trial.targets(key -> key.quantity().equals(TargetDefinition.Q45_15) && key.sex() == Sex.FEMALE)
                .get(0);
        List<Draw> draws = draw(trial, 2 * REPLICATES);
        double[] squared = draws.stream()
                .mapToDouble(draw -> draw.rows.error(target))
                .filter(Double::isFinite)
                .map(e -> e * e)
                .toArray();
        // The oldest cell of 45q15 has the fewest respondents.
        RatioTheory oldest = measured(draws, cells.indexOf(Sex.FEMALE.code(), 55));
        return new Spread(Comparison.mean("", squared, 0, 0), oldest.varianceRemainder(), trial.villageShare(clusters));
    }
}
