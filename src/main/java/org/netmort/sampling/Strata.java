package org.netmort.sampling;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.netmort.core.InputException;
import org.netmort.core.compute.Groups;
import org.netmort.world.population.Geography;

/** Villages grouped into strata, with the share of the sample that each is given. */
record Strata(Groups villages, double[] shares) {
    /** How to stratify, and how to share the sample. */
    record Rule(
            String section,
            SurveySpec.Strata kind,
            SurveySpec.Allocation allocation,
            double urbanOversampling,
            double allocationCv) {
        static final Rule NONE = new Rule("survey", SurveySpec.Strata.NONE, SurveySpec.Allocation.PROPORTIONAL, 1, 0);

        static Rule of(String section, Selection keys) {
            return new Rule(section, keys.strata(), keys.allocation(), keys.urbanOversampling(), keys.allocationCv());
        }

        void requireUrbanStrata() {
            if (urbanOversampling != 1 && (kind == SurveySpec.Strata.REGION || kind == SurveySpec.Strata.NONE)) {
                throw InputException.atKey(
                        section + ".urban_oversampling",
                        "this needs urban strata. Set " + section + ".strata to urban or region-urban.");
            }
        }
    }

    private static final int UNITS_PER_STRATUM = 4;
    private static final double STEEPEST = 50;

    /** The strata for a sample of so many units. A village of size 0 is in none. */
    static Strata of(Rule rule, int units, Geography geography, IntToDoubleFunction sizeOfVillage) {
        SurveySpec.Strata kind =
                rule.kind == SurveySpec.Strata.AUTO ? finest(rule, units, geography.regions()) : rule.kind;
        boolean byRegion = kind == SurveySpec.Strata.REGION_URBAN || kind == SurveySpec.Strata.REGION;
        boolean byUrban = kind == SurveySpec.Strata.REGION_URBAN || kind == SurveySpec.Strata.URBAN;
        rule.requireUrbanStrata();
        Groups all = Groups.of(
                geography.villages(),
                2 * geography.regions(),
                v -> sizeOfVillage.applyAsDouble(v) == 0
                        ? -1
                        : (byRegion ? 2 * geography.region()[v] : 0)
                                + (byUrban && geography.urban()[v] ? 1 : 0));
        int[] kept =
                IntStream.range(0, all.count()).filter(s -> all.size(s) > 0).toArray();
        double[] sizes = Arrays.stream(kept)
                .mapToDouble(s ->
                        Arrays.stream(all.members(s)).mapToDouble(sizeOfVillage).sum())
                .toArray();
        double[] shares = samplingRates(sizes, rule.allocationCv);
        Arrays.setAll(
                shares,
                k -> shares[k]
                        * (kept[k] % 2 == 1 ? rule.urbanOversampling : 1)
                        * (rule.allocation == SurveySpec.Allocation.EQUAL ? 1 : sizes[k]));
        return new Strata(Groups.join(Arrays.stream(kept).mapToObj(all::members).toList()), shares);
    }

    /** Rates that fall by a fixed ratio from each stratum to the next larger, so steeply that the weights have this spread. */
    private static double[] samplingRates(double[] sizes, double cv) {
        double total = Arrays.stream(sizes).sum();
        long[] smaller = Arrays.stream(sizes)
                .mapToLong(size ->
                        Arrays.stream(sizes).filter(other -> other < size).count())
                .toArray();
        DoubleFunction<double[]> rates = slope -> Arrays.stream(smaller)
                .mapToDouble(rank -> StrictMath.exp(-slope * rank / sizes.length))
                .toArray();
        // Over a sample, one plus the weights' squared cv is the population's mean rate times its mean weight.
        UnivariateFunction excess = slope -> {
            double[] tried = rates.apply(slope);
            double rate = 0;
            double weight = 0;
            for (int s = 0; s < sizes.length; s++) {
                rate += sizes[s] / total * tried[s];
                weight += sizes[s] / total / tried[s];
            }
            return rate * weight - 1 - cv * cv;
        };
        boolean solvable = cv > 0 && excess.value(0) < 0 && excess.value(STEEPEST) > 0;
        return rates.apply(solvable ? new BrentSolver(1e-9).solve(200, excess, 0, STEEPEST) : 0);
    }

    private static SurveySpec.Strata finest(Rule rule, int units, int regions) {
        if (units >= 2 * regions * UNITS_PER_STRATUM) {
            return SurveySpec.Strata.REGION_URBAN;
        }
        if (rule.urbanOversampling != 1) {
            return SurveySpec.Strata.URBAN;
        }
        return units >= regions * UNITS_PER_STRATUM ? SurveySpec.Strata.REGION : SurveySpec.Strata.NONE;
    }

    int count() {
        return shares.length;
    }

    /** Divides a total by shares, giving each part the two units that a variance needs. */
    static int[] allocate(double[] shares, int total, String key) {
        if (total < 2 * shares.length) {
            throw InputException.atKey(
                    key,
                    "each of the " + shares.length + " strata needs two. Raise this to " + 2 * shares.length
                            + ", or use fewer strata.");
        }
        double sum = Arrays.stream(shares).sum();
        int[] units = Arrays.stream(shares)
                .mapToInt(share -> Math.max(2, (int) (share / sum * total)))
                .toArray();
        Comparator<Integer> shortfall = Comparator.comparingDouble(s -> shares[s] / sum * total - units[s]);
        for (int given = Arrays.stream(units).sum(); given != total; given += Integer.signum(total - given)) {
            if (given < total) {
                units[IntStream.range(0, units.length).boxed().max(shortfall).orElseThrow()]++;
            } else {
                units[
                        IntStream.range(0, units.length)
                                .filter(s -> units[s] > 2)
                                .boxed()
                                .min(shortfall)
                                .orElseThrow()]--;
            }
        }
        return units;
    }
}
