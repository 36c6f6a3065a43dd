package org.netmort.instrument.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Cells;
import org.netmort.survey.Design;
import org.netmort.survey.Diagnostics;
import org.netmort.survey.Respondents;
import org.netmort.survey.Survey;
import org.netmort.survey.weighting.Weights;

/** Leaves out each known population in turn. */
final class KnownChecks {
    private final Design design;
    private final KnownCounts known;
    private final Cells cells;
    private final double frameSize;
    /** By group, over those who answered about it: weights, and weighted answers. */
    private final double[] answering;

    private final double[] answers;
    /** By group, over those who answered about it and another: their answers, and the share of the others that they know. */
    private final double[] heldOut;

    private final double[] others;
    /** By cell and group left out, the last being none: weights, and the weighted share of the rest that is known. */
    private final double[][] cellWeights;

    private final double[][] cellShares;
    /** By row: its answers summed, and the sizes of the groups that it answered about. */
    private final double[] rowSums;

    private final double[] rowSizes;
    /** The variance of a weighted count of independent reports, over its mean. */
    private final double leastDispersion;

    KnownChecks(Survey survey, NetworkReports network, KnownCounts known, Cells cells) {
        design = survey.design();
        rowSums = new double[survey.size()];
        rowSizes = new double[survey.size()];
        this.known = known;
        this.cells = cells;
        int groups = known.groups().size();
        answering = new double[groups];
        answers = new double[groups];
        heldOut = new double[groups];
        others = new double[groups];
        cellWeights = new double[cells.size()][groups + 1];
        cellShares = new double[cells.size()][groups + 1];
        Respondents respondents = survey.respondents();
        KnownTies ties = new KnownTies(known, respondents);
        double asked = 0;
        double squares = 0;
        for (int row = 0; row < survey.size(); row++) {
            if (!network.asked(row)) continue;
            double weight = Weights.expected(survey.design(), row);
            asked += weight;
            squares += weight * weight;
            add(row, weight, cells.indexOf(respondents.sex()[row], respondents.age()[row]), ties.sizeFactor(row));
        }
        leastDispersion = squares / asked;
        frameSize = network.frameSize(survey.background(), 0).at(new double[] {asked});
    }

    private void add(int row, double weight, int cell, double sizeFactor) {
        int groups = answers.length;
        double sum = 0;
        double size = 0;
        int answered = 0;
        for (int g = 0; g < groups; g++) {
            if (known.answer(row, g) == KnownCounts.SKIPPED) continue;
            sum += known.answer(row, g);
            size += known.groups().get(g).size();
            answered++;
        }
        rowSums[row] = sum;
        rowSizes[row] = answered > 1 ? size : 0;
        for (int g = 0; g <= groups; g++) {
            boolean given = g < groups && known.answer(row, g) != KnownCounts.SKIPPED;
            int answer = given ? known.answer(row, g) : 0;
            if (given) {
                answering[g] += weight;
                answers[g] += weight * answer;
            }
            if (answered == (given ? 1 : 0)) continue;
            double share =
                    (sum - answer) / (size - (given ? known.groups().get(g).size() : 0));
            if (given) {
                heldOut[g] += weight * answer;
                others[g] += weight * share;
            }
            if (cell == Cells.NONE) continue;
            cellWeights[cell][g] += weight;
            cellShares[cell][g] += weight * share / sizeFactor;
        }
    }

    List<Diagnostics.HoldOut> holdOuts() {
        double[] dispersions =
                IntStream.range(0, answers.length).mapToDouble(this::dispersion).toArray();
        // A group whose members the sample happened to miss looks steadier than it is.
        double usual = new Median()
                .evaluate(Arrays.stream(dispersions).filter(each -> each > 0).toArray());
        double floor = usual > leastDispersion ? usual : leastDispersion;
        return IntStream.range(0, answers.length)
                .mapToObj(g -> new Diagnostics.HoldOut(
                        known.groups().get(g).name(),
                        known.groups().get(g).size(),
                        others[g] > 0 ? heldOut[g] / others[g] : Double.NaN,
                        answers[g] / answering[g],
                        expectedReports(g, Math.max(floor, dispersions[g]))))
                .toList();
    }

    /** The variance between clusters of a group's weighted reports, over their number; 0 with none. */
    private double dispersion(int group) {
        int clusters = design.stratumOfCluster().length;
        if (heldOut[group] == 0 || others[group] == 0 || clusters < 2) return 0;
        double estimate = heldOut[group] / others[group];
        double[] residuals = new double[clusters];
        for (int row = 0; row < rowSums.length; row++) {
            int answer = known.answer(row, group);
            if (rowSizes[row] == 0 || answer == KnownCounts.SKIPPED) continue;
            double share = (rowSums[row] - answer)
                    / (rowSizes[row] - known.groups().get(group).size());
            residuals[design.cluster()[row]] += Weights.expected(design, row) * (answer - estimate * share);
        }
        return Arrays.stream(residuals).map(each -> each * each).sum() * clusters / (clusters - 1) / heldOut[group];
    }

    /** Reports fall on the same members again and again, so they are never worth more than the group has members. */
    private double expectedReports(int group, double dispersion) {
        double size = known.groups().get(group).size();
        return 1 / (dispersion / (size * others[group]) + 1 / size);
    }

    List<Diagnostics.Degree> degrees() {
        List<Diagnostics.Degree> degrees = new ArrayList<>();
        for (int c = 0; c < cells.size(); c++) {
            int cell = c;
            AgeRange ages = cells.get(c).ages();
            degrees.add(new Diagnostics.Degree(
                    cells.get(c).sex().label(),
                    ages.from(),
                    ages.to() == AgeRange.OPEN ? null : ages.to(),
                    degree(c, answers.length),
                    IntStream.range(0, answers.length)
                            .mapToObj(g -> degree(cell, g))
                            .toList()));
        }
        return degrees;
    }

    private double degree(int cell, int without) {
        return frameSize * cellShares[cell][without] / cellWeights[cell][without];
    }
}
