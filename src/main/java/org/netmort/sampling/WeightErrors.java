package org.netmort.sampling;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.RandomDraws;
import org.netmort.core.compute.Seed;
import org.netmort.demography.Cells;
import org.netmort.survey.Respondents;
import org.netmort.survey.Survey;
import org.netmort.world.Violations;

/**
 * Each frame member's true over assumed chance of selection. An error is a power of one plus the deaths that the person
 * reports, which sets the correlation, times lognormal noise, which makes up the spread. Their mean is 1.
 */
public final class WeightErrors {
    private static final double MOST_POWER = 12;
    private static final String KEY = "violations.weight_error.correlation";

    private WeightErrors() {}

    /** Dials with one value hold over the whole frame, and others within each cell of respondents. */
    public static double[] draw(Violations.WeightError dial, Survey census, Cells cells, Seed seed) {
        double[] errors = new double[census.size()];
        Arrays.fill(errors, 1);
        if (dial.cv().is(0)) {
            return errors;
        }
        Respondents people = census.respondents();
        boolean uniform = dial.cv().isUniform() && dial.correlation().isUniform();
        Groups lots = Groups.of(
                errors.length, cells.size(), row -> uniform ? 0 : cells.indexOf(people.sex()[row], people.age()[row]));
        for (int lot = 0; lot < lots.count(); lot++) {
            int[] rows = lots.members(lot);
            double cv = dial.cv().at(cells.get(lot));
            if (rows.length == 0 || cv == 0) {
                continue;
            }
            double[] drawn = draw(
                    Arrays.stream(rows).map(row -> reportedDeaths(census, row)).toArray(),
                    cv,
                    dial.correlation().at(cells.get(lot)),
                    seed.at(lot));
            for (int i = 0; i < rows.length; i++) {
                errors[rows[i]] = drawn[i];
            }
        }
        return errors;
    }

    private static int reportedDeaths(Survey census, int row) {
        return census.answers().stream()
                .mapToInt(answers -> answers.reportedDeaths(row))
                .sum();
    }

    private static double[] draw(int[] deaths, double cv, double correlation, Seed seed) {
        double[] share = new double[Arrays.stream(deaths).max().orElseThrow() + 1];
        for (int count : deaths) {
            share[count] += 1.0 / deaths.length;
        }
        double power = correlation == 0 ? 0 : power(share, cv, correlation);
        double trendCv = Trend.of(share, power).cv();
        double logSd = RandomDraws.logSd(Math.sqrt(Math.max(0, (1 + cv * cv) / (1 + trendCv * trendCv) - 1)));
        ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(seed.stream());
        double[] errors = Arrays.stream(deaths)
                .mapToDouble(count -> StrictMath.pow(1 + count, power) * RandomDraws.multiplier(normal.sample(), logSd))
                .toArray();
        double mean = Arrays.stream(errors).average().orElseThrow();
        return Arrays.stream(errors).map(error -> error / mean).toArray();
    }

    private static double power(double[] share, double cv, double correlation) {
        double sign = Math.signum(correlation);
        BrentSolver solver = new BrentSolver(1e-10);
        // The steepest trend is the one that takes up all the spread, and leaves none for noise.
        double steepest = Trend.of(share, sign * MOST_POWER).cv() <= cv
                ? MOST_POWER
                : solver.solve(500, size -> Trend.of(share, sign * size).cv() - cv, 0, MOST_POWER);
        double most = Math.abs(Trend.of(share, sign * steepest).covariance()) / cv;
        if (!(most >= Math.abs(correlation))) {
            throw InputException.atKey(
                    KEY,
                    "reported deaths are too few and uneven for this. With a cv of " + Numbers.full(cv)
                            + " it can reach "
                            + Numbers.full(Double.isNaN(most) ? 0 : sign * Math.floor(100 * most) / 100)
                            + ". Bring it nearer 0, or lower the cv.");
        }
        return sign
                * solver.solve(
                        500,
                        size -> Math.abs(Trend.of(share, sign * size).covariance()) / cv - Math.abs(correlation),
                        0,
                        steepest);
    }

    /** A power of one plus the deaths, scaled to mean 1: its spread, and its covariance with the standardised deaths. */
    private record Trend(double cv, double covariance) {
        static Trend of(double[] share, double power) {
            double mean = moment(share, count -> StrictMath.pow(1 + count, power));
            double usual = moment(share, count -> count);
            IntToDoubleFunction trend = count -> StrictMath.pow(1 + count, power) / mean - 1;
            return new Trend(
                    Math.sqrt(moment(share, count -> trend.applyAsDouble(count) * trend.applyAsDouble(count))),
                    moment(share, count -> trend.applyAsDouble(count) * (count - usual))
                            / Math.sqrt(moment(share, count -> (count - usual) * (count - usual))));
        }

        private static double moment(double[] share, IntToDoubleFunction value) {
            return IntStream.range(0, share.length)
                    .mapToDouble(count -> share[count] * value.applyAsDouble(count))
                    .sum();
        }
    }
}
