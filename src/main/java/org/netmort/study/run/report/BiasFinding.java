package org.netmort.study.run.report;

import static org.netmort.core.Lists.grouped;
import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.varies;
import static org.netmort.core.Lists.where;
import static org.netmort.core.page.Prose.when;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.netmort.core.Numbers;
import org.netmort.core.page.Prose;
import org.netmort.demography.RowKey;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.wording.Amounts;
import org.netmort.study.wording.RateCharts;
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
        return sizes(outline) + when(vague, " Some margins are too wide to rule out a large bias; raise replicates.");
    }

    private static String sizes(RunOutline outline) {
        List<ResultLine> lines = where(outline.headline(), ResultLine::hasBias);
        if (lines.isEmpty()) {
            return outline.headline().stream().anyMatch(ResultLine::hasEstimate)
                    ? "There is no relative bias to report, because the true value is zero or undefined. Use a larger population or a longer period."
                    : "No survey gave an estimate.";
        }
        int all = lines.size();
        if (lines.stream().allMatch(line -> line.surveys() < 2)) {
            ResultLine line = lines.get(0);
            String error =
                    all == 1 ? "in " + line.name() + " is " + Amounts.signed(line.bias()) : range(outline, lines);
            return "One survey cannot tell bias from chance; raise replicates. Its error " + error + ".";
        }
        if (outline.isSweep() || all > MOST_SPELT_OUT) {
            return many(outline, lines);
        }
        boolean doubtful =
                lines.stream().anyMatch(line -> MonteCarlo.isBiased(line, 1) && !MonteCarlo.isBiased(line, all));
        String allowance =
                " With " + all + " estimates, one can pass its margin by chance, and the verdicts allow for that.";
        return few(lines) + when(doubtful, allowance);
    }

    private static String few(List<ResultLine> lines) {
        if (lines.size() > 1 && !varies(lines, ResultLine::what)) {
            return Prose.capital(lines.get(0).what()) + " "
                    + Prose.list(mapped(lines, line -> verdict(line, lines.size()) + " with " + line.method())) + ".";
        }
        return String.join(" ", mapped(grouped(lines, ResultLine::approach).values(), own -> spelt(own, lines.size())));
    }

    private static boolean showNoBias(List<ResultLine> lines, int comparisons) {
        return lines.stream().noneMatch(line -> line.surveys() < 2 || MonteCarlo.isBiased(line, comparisons));
    }

    private static String spelt(List<ResultLine> lines, int comparisons) {
        String verdicts = showNoBias(lines, comparisons)
                ? "no bias shows beyond Monte Carlo error: "
                        + Prose.list(mapped(lines, line -> line.what() + " is off by " + line.biasInWords()))
                : Prose.list(mapped(lines, line -> line.what() + " " + verdict(line, comparisons)));
        return "With " + lines.get(0).method() + ", " + verdicts + ".";
    }

    private static String verdict(ResultLine line, int comparisons) {
        if (line.surveys() < 2) {
            return "is off by " + Amounts.signed(line.bias()) + " in the one survey that gave it";
        }
        return MonteCarlo.isBiased(line, comparisons)
                ? "is " + Amounts.tooFar(line.bias(), line.biasMargin())
                : "shows no bias beyond Monte Carlo error (" + line.biasInWords() + ")";
    }

    private static String many(RunOutline outline, List<ResultLine> lines) {
        Collection<List<ResultLine>> methods =
                grouped(lines, ResultLine::approach).values();
        int count =
                where(lines, line -> MonteCarlo.isBiased(line, lines.size())).size();
        String scope = outline.isSweep()
                ? "Over " + Prose.count(outline.run().conditions().size(), "condition") + ", the bias "
                : "The bias ";
        String name =
                methods.size() == 1 ? lines.get(0).method() : lines.get(0).key().estimator();
        boolean several = varies(lines, line -> line.key().estimator());
        String lead = scope + (several ? byEstimator(lines) : "of " + name + " " + range(outline, lines)) + ".";
        if (count == 0) {
            return lead + " No estimate is biased beyond Monte Carlo error, allowing for the "
                    + Prose.count(lines.size(), "comparison") + ".";
        }
        if (count == lines.size()) {
            return lead + " Every headline estimate is biased beyond Monte Carlo error.";
        }
        List<String> clean = mapped(
                where(methods, own -> showNoBias(own, own.size())),
                own -> own.get(0).method());
        return lead + " Of the " + Numbers.count(lines.size()) + " headline estimates, " + Numbers.count(count)
                + (count == 1 ? " is" : " are") + " biased beyond Monte Carlo error, allowing for their number."
                + when(!clean.isEmpty(), " No bias shows with " + Prose.list(clean, 3) + ".");
    }

    private static String byEstimator(List<ResultLine> lines) {
        List<String> spans = new ArrayList<>();
        grouped(lines, line -> line.key().estimator())
                .forEach((estimator, own) -> spans.add(
                        Prose.span(own, ResultLine::bias, Amounts::signed) + " with " + Prose.clipped(estimator)));
        return "is " + Prose.list(spans, 8) + ", with Monte Carlo margins of up to " + widestMargin(lines);
    }

    static String widestMargin(List<ResultLine> lines) {
        return lines.stream()
                .map(ResultLine::biasMargin)
                .filter(Double::isFinite)
                .max(Double::compare)
                .map(Numbers::percent)
                .orElse("unknown");
    }

    private static String range(RunOutline outline, List<ResultLine> lines) {
        boolean several = varies(lines, ResultLine::approach);
        Function<ResultLine, String> named =
                line -> (several ? line.name() : line.what()) + outline.with(line.condition());
        ResultLine low = Collections.min(lines, Comparator.comparingDouble(ResultLine::bias));
        ResultLine high = Collections.max(lines, Comparator.comparingDouble(ResultLine::bias));
        return "runs from " + low.biasInWords() + " to " + high.biasInWords() + ". The first is for " + named.apply(low)
                + "; the second for " + named.apply(high);
    }

    /** Explains the largest bias, and the largest from another kind of answers if there is one. */
    static List<String> reasons(RunOutline outline) {
        List<ResultLine> worst = grouped(
                        outline.focusHeadline(), line -> line.estimator().answers())
                .values()
                .stream()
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
                + (first ? outline.with(line.condition()) : when(outline.isSweep(), " in the same condition"));
        if (!Double.isFinite(line.censusBias())) {
            return Prose.sentences(
                    "A census gives no value for " + subject + ", so its bias cannot be split.",
                    line.target().note());
        }
        String gap = Math.abs(line.censusBias()) < MonteCarlo.NEGLIGIBLE
                ? "equals the truth"
                : "is " + Amounts.tooFar(line.censusBias(), Double.NaN) + when(first, ", which no sample size cures");
        return Prose.sentences(
                "For " + subject + ", the estimand " + when(first, "(the estimate free of sampling error) ") + gap
                        + ".",
                Causes.of(line).sentence(),
                unseen(line.parts()),
                when(first, chance(outline, line)),
                when(first || addsBias(outline, line), sampling(outline, line)));
    }

    /** Unlike ties, families and households are not calibrated, so a few deaths in large or small ones move the estimand. */
    private static String chance(RunOutline outline, ResultLine line) {
        BiasParts parts = line.parts();
        boolean uncalibrated =
                line.key().quantity().equals(TargetDefinition.CDR) || Double.isFinite(parts.invisibleDeaths());
        boolean moved = Math.abs(parts.visibility() * parts.invisible() - 1) >= MonteCarlo.NEGLIGIBLE;
        return when(
                uncalibrated && moved && outline.run().scenario().populations() == 1,
                "Some of the gap is chance in who died in this one population: 'populations: 4' shows how much.");
    }

    private static String unseen(BiasParts parts) {
        return Double.isFinite(parts.invisibleDeaths())
                ? "No respondent can see " + Numbers.percent(parts.invisibleDeaths()) + " of these deaths and "
                        + Numbers.percent(parts.invisibleExposure()) + " of the exposure at these ages."
                : "";
    }

    /** The line was picked for its large bias, so it is judged as one of all the headline estimates. */
    private static boolean addsBias(RunOutline outline, ResultLine line) {
        double margin = MonteCarlo.margin(
                line.performance().mean(), line.surveys(), outline.headline().size());
        return MonteCarlo.exceeds(line.samplingBias(), margin / Math.abs(line.estimand()));
    }

    private static String sampling(RunOutline outline, ResultLine line) {
        double bias = line.samplingBias();
        double margin = line.samplingMargin();
        if (!Double.isFinite(bias) || !(margin > 1e-12)) {
            return "";
        }
        if (addsBias(outline, line)) {
            return "Sampling adds a bias of its own: the surveys' mean is " + Amounts.percent(Math.abs(bias), margin)
                    + (bias < 0 ? " below" : " above") + " the estimand.";
        }
        String luck = ", as chance could give in one of "
                + Prose.count(outline.headline().size(), "estimate");
        return "Sampling adds nothing detectable: the surveys' mean differs from the estimand by "
                + Amounts.signed(bias, margin) + when(MonteCarlo.exceeds(bias, margin), luck) + ".";
    }

    /** Compares the weightings of one estimate: the blend, if there is one. Empty with a single weighting. */
    static String weightings(RunOutline outline) {
        List<ResultLine> lines = where(outline.focusHeadline(), ResultLine::hasBias);
        return grouped(lines, line -> line.key().withWeighting("")).entrySet().stream()
                .filter(own -> own.getValue().size() > 1)
                .min(Comparator.comparing(own -> !own.getKey().network().contains(RowKey.PLUS)))
                .map(own -> "By weighting, the bias of " + RowNames.what(own.getKey()) + " by "
                        + RowNames.method(own.getKey()) + outline.with(outline.focus()) + " is "
                        + Prose.list(mapped(own.getValue(), BiasFinding::weighted), RateCharts.MOST_SERIES) + ".")
                .orElse("");
    }

    private static String weighted(ResultLine line) {
        String weighting = line.key().weighting();
        return line.biasInWords() + (weighting.equals("none") ? " unweighted" : " with " + Prose.clipped(weighting));
    }
}
