package org.netmort.study.validate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.netmort.core.Numbers;
import org.netmort.core.page.Axis;
import org.netmort.core.page.ChartSeries;
import org.netmort.core.page.Figure;
import org.netmort.core.page.Plot;
import org.netmort.core.page.Section;
import org.netmort.core.page.Table;
import org.netmort.demography.Cells;
import org.netmort.demography.Sex;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.testbed.Target;
import org.netmort.study.wording.RowNames;

/** How the error falls with the size of the sample, and the bias of a ratio, against sampling theory. */
final class SamplingError {
    private static final String ESTIMATOR = "network-survival";
    private static final String WORLD = """
        networks: {meal: {model: mixing, mean_degree: 108}}
        estimators: [network-survival]
        bootstrap: 0
        """;
    private static final int PEOPLE = 1_000_000;
    private static final int REPLICATES = 1500;
    private static final List<Integer> SIZES = List.of(600, 1200, 2400, 4800);
    private static final List<String> PLOTTED = List.of("women 15-24", "men 35-44", "men 55-64");
    private static final int TAKE = 18;

    /** Where theory is vaguer than this about a variance, agreeing with it shows little. */
    private static final double WIDEST_REMAINDER = 0.15;

    private final ValidationWorlds lab;
    private final Cells cells;
    private final CellSums census;
    private final List<Comparison> errors = new ArrayList<>();
    private final List<Comparison> biases = new ArrayList<>();
    private final Map<String, Curves> curves = new LinkedHashMap<>();
    private final Map<String, List<String>> biasRows = new LinkedHashMap<>();

    private record Curves(ChartSeries error, ChartSeries errorTheory, ChartSeries bias, ChartSeries biasTheory) {}

    /** What is kept of one survey. */
    private record Draw(SurveyOutcome.Rows rows, CellSums sums) {}

    private SamplingError(ValidationWorlds lab) {
        this.lab = lab;
        Trial everybody = build("design: census");
        cells = everybody.scenario().methods().cells();
        census = new CellSums(everybody.testbed().draw(1).get(0).survey(), cells);
        for (String group : PLOTTED) {
            int style = curves.size();
            curves.put(
                    group,
                    new Curves(
                            ChartSeries.points(group).style(style),
                            ChartSeries.line("").style(style),
                            ChartSeries.points(group).style(style),
                            ChartSeries.line("").style(style)));
        }
    }

    static Evidence examine(ValidationWorlds lab) {
        return examine(lab, SIZES);
    }

    static Evidence examine(ValidationWorlds lab, List<Integer> sizes) {
        SamplingError study = new SamplingError(lab);
        sizes.forEach(study::simple);
        study.clustered("Rwanda's design", "respondents: 2340, clusters: 130");
        study.clustered(
                "unequal weights",
                "respondents: 2340, clusters: 130, urban_oversampling: 4, response_rate: {female: 0.95, male: 0.6}");
        Comparison slope = study.slope();
        return new Evidence(
                "Sampling error, and the bias of a ratio",
                study.checks(slope),
                List.of(),
                section -> study.describe(section, slope));
    }

    private Trial build(String survey) {
        return lab.build(WORLD, lab.people(PEOPLE), "survey={" + survey + "}");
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
        for (Target target : trial.targets(ESTIMATOR, TargetDefinition.DEATH_RATE)) {
            int cell = CellSums.cell(cells, target.key());
            RatioTheory theory = census.inSamplesOf(n, cell);
            if (!theory.applies()) {
                continue;
            }
            String label = "simple sample of " + Numbers.count(n) + ", " + RowNames.group(target.key());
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
                errors.add(error);
            }
            Comparison bias = bias(label, curved, theory);
            Curves plotted = curves.get(RowNames.group(target.key()));
            if (plotted == null) {
                continue;
            }
            plotted.error.add(n, Math.sqrt(error.observed() * theory.variance()));
            plotted.errorTheory.add(n, Math.sqrt(theory.variance()));
            plotted.bias.add(
                    n, bias.observed(), bias.observed() - 2 * bias.error(), bias.observed() + 2 * bias.error());
            plotted.biasTheory.add(n, theory.bias());
        }
        for (int r = 0; r < draws.size(); r++) {
            linearSquares[r] /= judged;
        }
        errors.add(Comparison.mean(
                "simple sample of " + Numbers.count(n) + ", linear part of all cells", linearSquares, 1, 1));
    }

    /** The totals' variances come from the replicates. Their errors are left in, so that wrong weights would show. */
    private void clustered(String design, String survey) {
        Trial trial = build(survey);
        List<Draw> draws = draw(trial, 3 * REPLICATES);
        for (Target target : trial.targets(ESTIMATOR, TargetDefinition.DEATH_RATE)) {
            RatioTheory theory = measured(draws, CellSums.cell(cells, target.key()));
            String group = RowNames.group(target.key());
            List<String> row = biasRows.computeIfAbsent(group, first -> new ArrayList<>(List.of(first)));
            if (!theory.applies()) {
                row.addAll(List.of("", ""));
                continue;
            }
            Comparison bias = bias(
                    "two-stage, " + design + ", " + group,
                    draws.stream().mapToDouble(draw -> draw.rows.error(target)).toArray(),
                    theory);
            row.addAll(List.of(
                    Numbers.signedPercent(theory.bias()),
                    Numbers.signedPercent(bias.observed()) + " ± " + Numbers.percent(bias.error())));
        }
    }

    private Comparison bias(String label, double[] values, RatioTheory theory) {
        Comparison bias = Comparison.mean(
                label, values, theory.bias() - theory.biasRemainder(), theory.bias() + theory.biasRemainder());
        biases.add(bias);
        return bias;
    }

    private double yError(Draw draw, int cell) {
        return draw.sums.y[cell] / census.y[cell] - 1;
    }

    private double xError(Draw draw, int cell) {
        return draw.sums.x[cell] / census.x[cell] - 1;
    }

    private RatioTheory measured(List<Draw> draws, int cell) {
        Function<ToDoubleFunction<Draw>, Double> mean =
                value -> draws.stream().mapToDouble(value).average().orElseThrow();
        return new RatioTheory(
                mean.apply(draw -> yError(draw, cell) * yError(draw, cell)),
                mean.apply(draw -> xError(draw, cell) * xError(draw, cell)),
                mean.apply(draw -> xError(draw, cell) * yError(draw, cell)));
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
        Target target = trial.target(key -> key.quantity() == TargetDefinition.Q45_15 && key.sex() == Sex.FEMALE);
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

    private List<Check> checks(Comparison slope) {
        return List.of(
                new Check(
                        "Error in simple samples",
                        "A death rate's mean squared error is the variance that the census predicts, which falls as 1/n.",
                        "Their ratio is from 1 to 1 + r, give or take z Monte Carlo errors.",
                        "The prediction is the first term of a series in v, the relative variance of the estimate's denominator, and r bounds the next two; it is 3v to about 9v. The first term's own noise is taken out of each cell, and checked over all cells together. Cells with r above 0.15 are not judged alone.",
                        "a ratio of variances",
                        errors),
                new Check(
                        "Error in cluster samples",
                        "The error of 45q15 falls as n to the power of -0.5 when clusters are added.",
                        "No flatter than -0.5, and steeper by no more than two known terms, give or take z Monte Carlo errors.",
                        "The larger sample takes up a share of the villages, which can lower its variance by that share, and the smaller has up to r added to its own.",
                        "a power of n",
                        List.of(slope)),
                new Check(
                        "Bias of a ratio",
                        "The mean estimate exceeds the estimand by v less the relative covariance of numerator and denominator, and by nothing else, with equal or unequal weights.",
                        "3v², and z Monte Carlo errors.",
                        "3v² is the size of the series' next term.",
                        "a relative bias",
                        biases));
    }

    private void describe(Section section, Comparison slope) {
        Plot error = new Plot(Axis.log("Respondents"), Axis.log("Relative root mean squared error"));
        Plot bias = new Plot(
                Axis.log("Respondents"),
                Axis.percent("Mean over estimand, less 1").including(0));
        for (Curves each : curves.values()) {
            error.add(each.errorTheory).add(each.error);
            bias.add(each.biasTheory).add(each.bias);
        }
        Table table = new Table(
                        "The bias of the ratio in two-stage samples of 2,340 people in 130 clusters, with its Monte Carlo error.")
                .text("Cell")
                .numbers("Equal weights: theory", "Simulated", "Unequal weights: theory", "Simulated")
                .note(
                        "The unequal weights come from sampling towns four times as heavily, and from 60% of men answering against 95% of women. A dash marks a cell with v above 0.05.");
        biasRows.values().forEach(table::row);
        section.paragraph("These are network-survival's death rates in " + Numbers.count(lab.scaled(PEOPLE))
                        + " people with 108 ties each and no violation. The lines are worked out from the census, not fitted to the points. In cluster samples the error of women's 45q15 fell as n to the power of "
                        + Numbers.significant(slope.observed(), 2) + " (Monte Carlo error "
                        + Numbers.significant(slope.error(), 1) + ").")
                .figures(
                        new Figure(
                                error,
                                "Error in " + Numbers.count(lab.scaled(REPLICATES))
                                        + " simple random samples of each size (points), and theory (lines).",
                                "Error against sample size on log scales, for three cells, with the lines that theory gives."),
                        new Figure(
                                bias,
                                "The bias of the ratio in the same samples, with two Monte Carlo errors either way.",
                                "Bias against sample size for three cells, with the curves that theory gives."))
                .table(table);
    }
}
