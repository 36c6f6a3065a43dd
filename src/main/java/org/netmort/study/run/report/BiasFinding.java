package org.netmort.study.run.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netmort.core.Numbers;
import org.netmort.core.page.Prose;
import org.netmort.demography.RowKey;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.wording.Amounts;
import org.netmort.study.wording.Approach;
import org.netmort.study.wording.RowNames;
import org.netmort.world.truth.BiasParts;

/** The finding's words on how large the bias is, and why. */
final class BiasFinding {
    private static final int MOST_SPELT_OUT = 4;

    /** With a wider margin than this, finding no bias says little. */
    private static final double VAGUE = 0.05;

    private BiasFinding() {}

    static String size(RunOutline outline) {
        boolean vague = outline.headline().stream()
                .anyMatch(line -> line.biasMargin() > VAGUE && !MonteCarlo.isBiased(line, 1));
        return Prose.sentences(
                sizes(outline), vague ? "Some margins are too wide to rule out a large bias; raise replicates." : "");
    }

    private static String sizes(RunOutline outline) {
        List<ResultLine> lines =
                outline.headline().stream().filter(ResultLine::hasBias).toList();
        if (lines.isEmpty()) {
            return outline.headline().stream().anyMatch(ResultLine::hasEstimate)
                    ? "There is no relative bias to report, because the true value is zero or undefined. Use a larger population or a longer period."
                    : "No survey gave an estimate.";
        }
        if (lines.stream().allMatch(line -> line.performance().n() < 2)) {
            return "One survey cannot tell bias from chance; raise replicates. Its error "
                    + (lines.size() == 1
                            ? "in " + lines.get(0).name() + " is "
                                    + Amounts.signed(lines.get(0).bias())
                            : range(outline, lines))
                    + ".";
        }
        if (outline.isSweep() || lines.size() > MOST_SPELT_OUT) {
            return many(outline, lines);
        }
        int all = lines.size();
        boolean doubtful =
                lines.stream().anyMatch(line -> MonteCarlo.isBiased(line, 1) && !MonteCarlo.isBiased(line, all));
        return Prose.sentences(
                few(lines),
                doubtful
                        ? "With " + all
                                + " estimates, one can pass its margin by chance, and the verdicts allow for that."
                        : "");
    }

    private static String few(List<ResultLine> lines) {
        if (lines.size() > 1
                && lines.stream()
                                .map(line -> RowNames.what(line.key()))
                                .distinct()
                                .count()
                        == 1) {
            return Prose.capital(RowNames.what(lines.get(0).key())) + " "
                    + Prose.list(lines.stream()
                            .map(line -> verdict(line, lines.size()) + " with "
                                    + line.approach().label())
                            .toList())
                    + ".";
        }
        return ResultLine.group(lines, ResultLine::approach).values().stream()
                .map(own -> spelt(own, lines.size()))
                .collect(Collectors.joining(" "));
    }

    private static String spelt(List<ResultLine> lines, int comparisons) {
        String method = lines.get(0).approach().label();
        if (lines.stream()
                .noneMatch(line -> MonteCarlo.isBiased(line, comparisons)
                        || line.performance().n() < 2)) {
            return "With " + method + ", no bias shows beyond Monte Carlo error: "
                    + Prose.list(lines.stream()
                            .map(line -> RowNames.what(line.key()) + " is off by "
                                    + Amounts.signed(line.bias(), line.biasMargin()))
                            .toList())
                    + ".";
        }
        return "With " + method + ", "
                + Prose.list(lines.stream()
                        .map(line -> RowNames.what(line.key()) + " " + verdict(line, comparisons))
                        .toList())
                + ".";
    }

    private static String verdict(ResultLine line, int comparisons) {
        if (line.performance().n() < 2) {
            return "is off by " + Amounts.signed(line.bias()) + " in the one survey that gave it";
        }
        return MonteCarlo.isBiased(line, comparisons)
                ? "is " + Amounts.tooFar(line.bias(), line.biasMargin())
                : "shows no bias beyond Monte Carlo error (" + Amounts.signed(line.bias(), line.biasMargin()) + ")";
    }

    private static String many(RunOutline outline, List<ResultLine> lines) {
        Map<Approach, List<ResultLine>> methods = ResultLine.group(lines, ResultLine::approach);
        Predicate<ResultLine> biased = line -> MonteCarlo.isBiased(line, lines.size());
        long count = lines.stream().filter(biased).count();
        String scope = outline.isSweep()
                ? "Over " + Prose.count(outline.run().conditions().size(), "condition") + ", the bias "
                : "The bias ";
        String lead = scope
                + (lines.stream().map(line -> line.key().estimator()).distinct().count() > 1
                        ? byEstimator(lines)
                        : "of "
                                + (methods.size() == 1
                                        ? lines.get(0).approach().label()
                                        : lines.get(0).key().estimator())
                                + " " + range(outline, lines))
                + ".";
        if (count == 0) {
            return lead + " No estimate is biased beyond Monte Carlo error, allowing for the "
                    + Prose.count(lines.size(), "comparison") + ".";
        }
        if (count == lines.size()) {
            return lead + " Every headline estimate is biased beyond Monte Carlo error.";
        }
        List<String> clean = methods.entrySet().stream()
                .filter(own -> own.getValue().stream()
                        .noneMatch(line -> line.performance().n() < 2
                                || MonteCarlo.isBiased(line, own.getValue().size())))
                .map(own -> own.getKey().label())
                .toList();
        return lead + " Of the " + Numbers.count(lines.size()) + " headline estimates, " + Numbers.count((double) count)
                + (count == 1 ? " is" : " are") + " biased beyond Monte Carlo error, allowing for their number."
                + (clean.isEmpty() ? "" : " No bias shows with " + Prose.list(clean, 3) + ".");
    }

    private static String byEstimator(List<ResultLine> lines) {
        List<String> spans = ResultLine.group(lines, line -> line.key().estimator()).entrySet().stream()
                .map(own -> Prose.span(own.getValue().stream().mapToDouble(ResultLine::bias), Amounts::signed)
                        + " with " + Prose.clipped(own.getKey()))
                .toList();
        double widest = lines.stream()
                .mapToDouble(ResultLine::biasMargin)
                .filter(Double::isFinite)
                .max()
                .orElseThrow();
        return "is " + Prose.list(spans, 8) + ", with Monte Carlo margins of up to " + Numbers.percent(widest);
    }

    private static String range(RunOutline outline, List<ResultLine> lines) {
        boolean several = lines.stream().map(ResultLine::approach).distinct().count() > 1;
        Function<ResultLine, String> where =
                line -> (several ? line.name() : RowNames.what(line.key())) + outline.with(line.condition());
        ResultLine low = Collections.min(lines, Comparator.comparingDouble(ResultLine::bias));
        ResultLine high = Collections.max(lines, Comparator.comparingDouble(ResultLine::bias));
        return "runs from " + Amounts.signed(low.bias(), low.biasMargin()) + " to "
                + Amounts.signed(high.bias(), high.biasMargin()) + ". The first is for " + where.apply(low)
                + "; the second for " + where.apply(high);
    }

    /** Explains the largest bias, and the largest of another kind of interview if there is one. */
    static List<String> reasons(RunOutline outline) {
        List<ResultLine> worst = ResultLine.group(outline.focusHeadline(), ResultLine::interview).values().stream()
                .flatMap(own -> ResultLine.mostBiased(own).stream())
                .sorted(Comparator.comparingDouble(line -> -Math.abs(line.bias())))
                .toList();
        return IntStream.range(0, Math.min(2, worst.size()))
                .filter(i -> i == 0 || MonteCarlo.isBiased(worst.get(i), 1))
                .mapToObj(i -> reason(outline, worst.get(i), i == 0))
                .toList();
    }

    private static String reason(RunOutline outline, ResultLine line, boolean first) {
        String subject = line.name()
                + (first ? outline.with(line.condition()) : outline.isSweep() ? " in the same condition" : "");
        if (!Double.isFinite(line.censusBias())) {
            return Prose.sentences(
                    "A census gives no value for " + subject + ", so its bias cannot be split.",
                    line.target().note());
        }
        String census = "For " + subject + ", the estimand" + (first ? " (the estimate free of sampling error) " : " ")
                + (Math.abs(line.censusBias()) < MonteCarlo.NEGLIGIBLE
                        ? "equals the truth."
                        : "is " + Amounts.tooFar(line.censusBias(), Double.NaN)
                                + (first ? ", which no sample size cures." : "."));
        return Prose.sentences(
                census,
                Causes.of(line).sentence(),
                unseen(line),
                first ? chance(outline, line) : "",
                first || addsBias(outline, line) ? sampling(outline, line) : "");
    }

    /** Unlike ties, families and households are not calibrated, so a few deaths in large or small ones move the estimand. */
    private static String chance(RunOutline outline, ResultLine line) {
        boolean uncalibrated = line.key().quantity() == TargetDefinition.CDR
                || Double.isFinite(line.target().parts().invisibleDeaths());
        return uncalibrated
                        && outline.run().scenario().populations() == 1
                        && Math.abs(line.target().parts().visibility()
                                                * line.target().parts().invisible()
                                        - 1)
                                >= MonteCarlo.NEGLIGIBLE
                ? "Some of the gap is chance in who died in this one population: 'populations: 4' shows how much."
                : "";
    }

    private static String unseen(ResultLine line) {
        BiasParts parts = line.target().parts();
        return Double.isFinite(parts.invisibleDeaths())
                ? "No respondent can see " + Numbers.percent(parts.invisibleDeaths()) + " of these deaths and "
                        + Numbers.percent(parts.invisibleExposure()) + " of the exposure at these ages."
                : "";
    }

    /** The line was picked for its large bias, so it is judged as one of all the headline estimates. */
    private static boolean addsBias(RunOutline outline, ResultLine line) {
        double margin = MonteCarlo.margin(
                line.performance().mean(),
                line.performance().n(),
                outline.headline().size());
        return MonteCarlo.exceeds(
                line.samplingBias(), margin / Math.abs(line.target().estimand()));
    }

    private static String sampling(RunOutline outline, ResultLine line) {
        if (!Double.isFinite(line.samplingBias()) || !(line.samplingMargin() > 1e-12)) {
            return "";
        }
        return addsBias(outline, line)
                ? "Sampling adds a bias of its own: the surveys' mean is "
                        + Numbers.percent(Math.abs(line.samplingBias())) + Amounts.plusMinus(line.samplingMargin())
                        + (line.samplingBias() < 0 ? " below" : " above") + " the estimand."
                : "Sampling adds nothing detectable: the surveys' mean differs from the estimand by "
                        + Amounts.signed(line.samplingBias(), line.samplingMargin())
                        + (MonteCarlo.exceeds(line.samplingBias(), line.samplingMargin())
                                ? ", as chance could give in one of "
                                        + Prose.count(outline.headline().size(), "estimate") + "."
                                : ".");
    }

    /** Compares the weightings of one estimate: the blend, if there is one. Empty with a single weighting. */
    static String weightings(RunOutline outline) {
        List<ResultLine> lines =
                outline.focusHeadline().stream().filter(ResultLine::hasBias).toList();
        return ResultLine.group(lines, line -> line.key().withWeighting("")).values().stream()
                .filter(own -> own.size() > 1)
                .min(Comparator.comparing(own -> !own.get(0).key().network().contains(RowKey.PLUS)))
                .map(own -> "By weighting, the bias of "
                        + RowNames.what(own.get(0).key()) + " by "
                        + Approach.of(own.get(0).key().withWeighting("")).label() + outline.with(outline.focus())
                        + " is "
                        + Prose.list(
                                own.stream()
                                        .map(line -> Amounts.signed(line.bias(), line.biasMargin())
                                                + (line.key().weighting().equals("none")
                                                        ? " unweighted"
                                                        : " with "
                                                                + Prose.clipped(line.key()
                                                                        .weighting())))
                                        .toList(),
                                RunOutline.MOST_SERIES)
                        + ".")
                .orElse("");
    }
}
