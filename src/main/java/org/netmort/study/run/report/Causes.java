package org.netmort.study.run.report;

import static org.netmort.core.Lists.first;
import static org.netmort.core.Lists.mapped;
import static org.netmort.core.Lists.where;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.netmort.core.page.Prose;
import org.netmort.demography.Nqx;
import org.netmort.demography.RowKey;
import org.netmort.study.wording.Amounts;
import org.netmort.study.wording.Approach;
import org.netmort.study.wording.RowKinds;
import org.netmort.world.truth.BiasParts;
import org.netmort.world.truth.Factors;

/**
 * Why a row's estimand is not its truth, as multipliers.
 *
 * @param factors whether these are the factors of the bias identity, which act on death rates; otherwise they are the row's parts
 */
record Causes(boolean factors, List<Cause> all) {
    /** A multiplier nearer to 1 than this is not worth a reader's time. */
    private static final double NOTABLE = 0.01;

    static final String GROUPING = "Grouping";
    static final String INVISIBLE = "Invisible";

    /** One multiplier, with a short name for charts and a phrase for sentences. */
    record Cause(String name, String phrase, double multiplier) {
        double size() {
            return Math.abs(Math.log(multiplier));
        }
    }

    /** A term of the bias identity, and what a multiplier below and above 1 means. */
    enum Term {
        DELTA(
                "Degree ratio δ",
                "the dead having fewer ties than the living",
                "the dead having more ties than the living",
                Factors::delta),
        TAU("True positive rate τ", "deaths that go unreported", "deaths reported more than once", Factors::tau),
        ETA("Precision 1/η", "false reports", "false reports", f -> 1 / f.eta()),
        C1(
                "Known sizes c1",
                "known populations taken to be too small",
                "known populations taken to be too large",
                Factors::c1),
        C2(
                "Probe degree 1/c2",
                "known populations that are better connected than others",
                "known populations that are less connected than others",
                f -> 1 / f.c2()),
        C3(
                "Probe reports 1/c3",
                "over-reported ties to known populations",
                "under-reported ties to known populations",
                f -> 1 / f.c3()),
        C4("Frame coverage 1/c4", "the frame's coverage", "people missing from the frame", f -> 1 / f.c4()),
        WEIGHTS(
                "Weights K1, K2",
                "errors in the weights",
                "errors in the weights",
                f -> (Double.isNaN(f.eta()) ? 1 : 1 + f.k1()) / (1 + f.k2())),
        EXPOSURE(
                "Exposure e",
                "taking the number alive for the person-years lived",
                "taking the number alive for the person-years lived",
                Factors::exposureRatio),
        FRAME_SIZE(
                "Frame size 1/g",
                "a frame taken to be too large",
                "a frame taken to be too small",
                f -> 1 / f.frameSizeRatio());
        final String label;
        private final String below;
        private final String above;

        @SuppressWarnings("ImmutableEnumChecker") // Each is a pure function.
        private final ToDoubleFunction<Factors> multiplier;

        Term(String label, String below, String above, ToDoubleFunction<Factors> multiplier) {
            this.label = label;
            this.below = below;
            this.above = above;
            this.multiplier = multiplier;
        }

        double of(Factors factors) {
            return multiplier.applyAsDouble(factors);
        }

        Cause cause(double value) {
            return new Cause(
                    label,
                    (value < 1 ? below : above) + " (" + label.substring(0, 1).toLowerCase(Locale.ROOT)
                            + label.substring(1) + ")",
                    value);
        }
    }

    static Causes of(ResultLine line) {
        List<Factors> cells = cells(line);
        return cells.isEmpty() ? parts(line) : factors(line, cells);
    }

    /** The cells behind a row, if the identity gives the estimand in all of them. It does not under fitted weights or a borrowed degree. */
    private static List<Factors> cells(ResultLine line) {
        RowKey key = line.key();
        if (!line.estimator().followsBiasIdentity() || !(key.quantity().isProbability() || RowKinds.isRateByAge(key))) {
            return List.of();
        }
        List<Factors> cells = line.condition().factors().stream()
                .filter(f -> f.network().equals(key.network()) && f.cell().sex() == key.sex())
                .filter(f -> f.cell().ages().overlap(key.ages()) > 0 && f.deaths() > 0)
                .toList();
        List<ResultLine> rates = where(
                ResultLine.ratesByAge(line.condition()),
                rate -> Approach.isShared(rate.key(), key) && rate.key().sex() == key.sex());
        Predicate<Factors> exact = f -> rates.stream()
                .filter(rate -> rate.key().ages().equals(f.cell().ages()))
                .anyMatch(rate -> Math.abs(rate.estimand() / rate.truth() - f.rateRatio()) < 1e-6);
        return cells.stream().allMatch(exact) ? cells : List.of();
    }

    /** Applies the terms one after another to the cells' hazards, so that the steps multiply exactly to the whole. */
    private static Causes factors(ResultLine line, List<Factors> cells) {
        double[] hazard = cells.stream()
                .mapToDouble(f -> f.cell().ages().overlap(line.key().ages()) * (double) f.deaths() / f.personYears())
                .toArray();
        List<Cause> causes = new ArrayList<>();
        if (line.key().quantity().isProbability()) {
            // On the hazard, as the factors are.
            double grouped = line.truth() * line.parts().grouping();
            double ratio = Math.log1p(-grouped) / Math.log1p(-line.truth());
            causes.add(grouping(line, Double.isFinite(ratio) ? ratio : 1));
        }
        for (Term term : Term.values()) {
            double before = Arrays.stream(hazard).sum();
            Arrays.setAll(hazard, c -> hazard[c] == 0 ? 0 : hazard[c] * term.of(cells.get(c)));
            causes.add(term.cause(before == 0 ? 1 : Arrays.stream(hazard).sum() / before));
        }
        return new Causes(true, causes);
    }

    private static Cause grouping(ResultLine line, double multiplier) {
        List<String> conventions = new ArrayList<>();
        if (line.key().quantity().isProbability()) {
            conventions.add("one rate for each of the age_groups");
            if (line.condition().scenario().methods().nqx() == Nqx.DHS) {
                conventions.add("the DHS formula");
            }
        }
        if (line.histories().isPresent()) {
            conventions.add("counting in whole months");
        }
        return new Cause(GROUPING, "grouping (" + Prose.list(conventions) + ")", multiplier);
    }

    static Causes parts(ResultLine line) {
        BiasParts parts = line.parts();
        String visibility = "visibility (" + line.estimator().visibilityCause() + ")";
        String selection = "selection (who is interviewed, after any weighting)";
        return new Causes(
                false,
                List.of(
                        grouping(line, parts.grouping()),
                        new Cause(INVISIBLE, "leaving out people whom no respondent can report", parts.invisible()),
                        new Cause("Visibility", visibility, parts.visibility()),
                        new Cause("Reporting", "reporting errors", parts.reporting()),
                        new Cause("Selection", selection, parts.selection())));
    }

    double product() {
        return all.stream().mapToDouble(Cause::multiplier).reduce(1, (a, b) -> a * b);
    }

    /** The multiplier of this name. */
    double multiplier(String name) {
        return where(all, cause -> cause.name().equals(name)).get(0).multiplier();
    }

    /** The multipliers that matter, the largest first. */
    List<Cause> notable() {
        return all.stream()
                .filter(cause -> Math.abs(cause.multiplier() - 1) >= NOTABLE)
                .sorted(Comparator.comparingDouble(cause -> -cause.size()))
                .toList();
    }

    /** Empty when the bias cannot be split. */
    String sentence() {
        if (Double.isNaN(product())) {
            return "";
        }
        List<Cause> named = first(4, notable());
        if (named.isEmpty()) {
            return "No single " + (factors ? "factor" : "part of the bias") + " moves it by as much as 1%.";
        }
        List<String> steps = new ArrayList<>(
                mapped(named, cause -> "×" + Amounts.times(cause.multiplier()) + " from " + cause.phrase()));
        double rest = new Causes(factors, where(all, cause -> !named.contains(cause))).product();
        if (Math.abs(rest - 1) >= NOTABLE / 2) {
            steps.add("×" + Amounts.times(rest) + " from all else");
        }
        return (factors ? "The effect on death rates is " : "That is ") + Prose.list(steps) + ".";
    }
}
