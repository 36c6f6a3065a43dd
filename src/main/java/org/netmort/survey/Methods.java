package org.netmort.survey;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.netmort.core.InputException;
import org.netmort.core.config.Key;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Cells;
import org.netmort.demography.Nqx;
import org.netmort.demography.Sex;

/** The choices of estimation that scenarios and analyses share. */
public record Methods(
        @Key(doc = "The estimators to run. Default: every one that the survey can feed.")
        List<String> estimators,

        @Key(
                doc = "Lower bounds of the age groups; the last is open.",
                def = "[15, 25, 35, 45, 55, 65]",
                min = 0,
                max = 110)
        List<Integer> ageGroups,

        @Key(doc = "Bootstrap resamples for each survey; 0 gives no intervals.", def = "1000", min = 0, max = 100_000)
        int bootstrap,

        @Key(
                doc = "The kind of interval. The default holds its level with few deaths or few clusters.",
                def = "adjusted-gamma")
        Interval interval,

        @Key(doc = "The intervals' nominal coverage.", def = "0.95", min = 0.5, max = 0.999)
        double confidence,

        @Key(doc = "Whether the bootstrap corrects each estimate for the bias of a ratio.", def = "false")
        boolean biasCorrection,

        @Key(doc = "How rates become probabilities of dying, such as 45q15.", def = "exponential")
        Nqx nqx,

        @Key(doc = "More probabilities of dying, each as [from, to]: [[18, 65]] adds 47q18.", min = 0, max = 110)
        List<List<Integer>> spans,

        @Key(doc = "Cells with no respondents that take another cell's degree.")
        List<Borrowing> borrowDegree,

        @Key(doc = "Whether dansum also covers children, with the degree of the youngest adults.", def = "false")
        boolean dansumChildren,

        @Key(
                doc =
                        "Two networks and their weights in blended-cdr, summing to 1. Default: estimated from the bootstrap.",
                min = 0,
                max = 1)
        Map<String, Double> blend,

        @Key(
                doc =
                        "The two networks of a blend whose weights are estimated. Default: the first two with counted sizes.")
        List<String> blendOf,

        @Key(doc = "Also gives crude death rates by area, by month, or by each.")
        List<Breakdown> by,

        @Key(
                doc =
                        "Measures the visibility of the dead apart by sex, by age group, or by both. Default: one ratio for all.")
        List<Trait> visibilityBy) {

    /** The kinds of bootstrap interval. */
    public enum Interval {
        PERCENTILE,
        LOG_T,
        GAMMA,
        ADJUSTED_GAMMA
    }

    /** The ways to divide a crude death rate. */
    public enum Breakdown {
        AREA,
        MONTH
    }

    /** What sets cells apart. */
    public enum Trait {
        SEX,
        AGE
    }

    /** A cell that takes another's degree. */
    public record Borrowing(
            @Key(doc = "The sex of the cell with no respondents.")
            Sex sex,

            @Key(doc = "The lower bound of its age group.", min = 0)
            int ageFrom,

            @Key(doc = "The sex of the cell that lends its degree.")
            Sex lenderSex,

            @Key(doc = "The lower bound of the lender's age group.", min = 0)
            int lenderAgeFrom) {}

    public Methods {
        if (ageGroups.isEmpty() || !ageGroups.equals(List.copyOf(new TreeSet<>(ageGroups)))) {
            throw InputException.atKey("age_groups", "give lower bounds that rise, such as [15, 25, 35].");
        }
        if (Set.copyOf(estimators).size() < estimators.size()) {
            throw InputException.atKey("estimators", "one is named twice. Keep one.");
        }
        if (bootstrap == 1) {
            throw InputException.atKey("bootstrap", "one resample gives no interval. Use 0 for none, or about 1000.");
        }
        if (biasCorrection && bootstrap == 0) {
            throw InputException.atKey("bias_correction", "this needs resamples. Set bootstrap to about 1000.");
        }
        checkSpans(spans, dansumChildren ? 0 : ageGroups.get(0));
        checkBlend(blend, blendOf);
        for (Borrowing cell : borrowDegree) {
            if (ageGroups.contains(cell.ageFrom()) && ageGroups.contains(cell.lenderAgeFrom())) {
                continue;
            }
            throw InputException.atKey("borrow_degree", "each age must be one of the age_groups, " + ageGroups + ".");
        }
    }

    private static void checkSpans(List<List<Integer>> spans, int youngest) {
        for (List<Integer> span : spans) {
            if (span.size() != 2 || span.get(0) >= span.get(1)) {
                throw InputException.atKey(
                        "spans", "give each as a lower and a higher age, in brackets of its own: [[18, 65]].");
            }
            if (span.get(0) < youngest) {
                throw InputException.atKey(
                        "spans",
                        span + " starts below the age groups. Start it at " + youngest + ", or add " + span.get(0)
                                + " to age_groups.");
            }
        }
    }

    private static void checkBlend(Map<String, Double> blend, List<String> blendOf) {
        double sum = blend.values().stream().mapToDouble(Double::doubleValue).sum();
        if (!blend.isEmpty() && (blend.size() != 2 || Math.abs(sum - 1) > 1e-9)) {
            throw InputException.atKey(
                    "blend", "give two networks whose weights sum to 1, as {kin: 0.4, neighbours: 0.6}.");
        }
        if (!blendOf.isEmpty()
                && (!blend.isEmpty() || blendOf.size() != 2 || blendOf.get(0).equals(blendOf.get(1)))) {
            throw InputException.atKey("blend_of", "give two different networks, and leave out 'blend'.");
        }
    }

    public Cells cells() {
        return new Cells(ageGroups);
    }

    /** The spans of age that the user added. */
    public List<AgeRange> addedSpans() {
        return spans.stream()
                .map(span -> new AgeRange(span.get(0), span.get(1)))
                .toList();
    }

    /** These methods with one more estimator named. */
    public Methods withEstimator(String name) {
        return new Methods(
                Stream.concat(estimators.stream(), Stream.of(name)).toList(),
                ageGroups,
                bootstrap,
                interval,
                confidence,
                biasCorrection,
                nqx,
                spans,
                borrowDegree,
                dansumChildren,
                blend,
                blendOf,
                by,
                visibilityBy);
    }
}
