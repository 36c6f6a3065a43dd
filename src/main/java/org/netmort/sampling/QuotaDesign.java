package org.netmort.sampling;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.core.compute.Ints;
import org.netmort.core.compute.Seed;
import org.netmort.demography.ByCell;
import org.netmort.world.population.Frame;
import org.netmort.world.population.Population;

/**
 * Quotas by sex and region, filled by whoever passes a hub. People pass at their own rates and are interviewed once. The
 * analyst knows nothing of those rates, and gives everybody one weight.
 */
final class QuotaDesign implements SamplingDesign {
    @Override
    public Set<String> keys() {
        return Set.of("respondents", "allocation", "passing");
    }

    @Override
    public void checkResponseRate(ByCell rate) {
        if (!rate.is(1)) {
            throw InputException.atKey("response_rate", "a quota is filled whoever refuses. Use 'passing' instead.");
        }
    }

    @Override
    public void check(SurveySpec spec, double frame, Capacity capacity) {
        capacity.require(request(spec), frame);
        capacity.requireStrata(
                new Strata.Rule(
                        "survey", SurveySpec.Strata.REGION, spec.selection().allocation(), 1, 0),
                spec.respondents());
    }

    @Override
    public boolean standsAtHubs() {
        return true;
    }

    @Override
    public Sampler sampler(SurveySpec spec, Population population, Frame frame, Supplier<int[]> interviewDays) {
        return new Quotas(spec, Passers.of(spec.passing(), population, frame, interviewDays.get()));
    }

    private static final class Quotas implements Sampler {
        private static final String KEY = "survey.respondents";

        private final List<Passers> cells;
        private final int[] places;
        private final double weight;
        /** Found when first asked for: a plan draws at many sizes, and needs the chances at one. */
        private final AtomicReference<double @Nullable []> chances = new AtomicReference<>();

        Quotas(SurveySpec spec, List<Passers> cells) {
            this.cells = cells;
            boolean equal = spec.selection().allocation() == SurveySpec.Allocation.EQUAL;
            places = Strata.allocate(
                    cells.stream().mapToDouble(cell -> equal ? 1 : cell.size()).toArray(), spec.respondents(), KEY);
            weight = (double) frameSize() / spec.respondents();
            for (int c = 0; c < places.length; c++) {
                if (!cells.get(c).canFill(places[c])) {
                    throw InputException.atKey(
                            KEY,
                            "a quota of " + Numbers.count(places[c]) + " cannot be filled from the "
                                    + Numbers.count(cells.get(c).size())
                                    + " people of one sex and region. Lower this, weaken survey.passing, or raise population.size.");
                }
            }
        }

        private int frameSize() {
            return cells.stream().mapToInt(Passers::size).sum();
        }

        @Override
        public Optional<Sampler> resized(SurveySpec spec) {
            return Optional.of(new Quotas(spec, cells));
        }

        /** Each respondent is a cluster, and the strata are the quota cells by month of interview. */
        @Override
        public Sample draw(Seed seed) {
            UniformRandomProvider random = seed.stream();
            Ints rows = new Ints();
            Ints strata = new Ints();
            int stratum = 0;
            for (int c = 0; c < places.length; c++) {
                int inStratum = 0;
                int left = places[c];
                for (Ints month : cells.get(c).meet(places[c], random)) {
                    for (int k = 0; k < month.size(); k++) {
                        rows.add(month.get(k));
                        strata.add(stratum);
                    }
                    inStratum += month.size();
                    left -= month.size();
                    // A month with one interview joins the next or the last, since one gives no variance.
                    if (inStratum >= 2 && left != 1) {
                        stratum++;
                        inStratum = 0;
                    }
                }
            }
            return Sample.of(rows.toArray(), IntStream.range(0, rows.size()).toArray(), strata.toArray(), this::weight);
        }

        @Override
        public double chance(int row) {
            double[] known = chances.get();
            if (known == null) {
                known = new double[frameSize()];
                for (int c = 0; c < places.length; c++) {
                    cells.get(c).writeChances(places[c], known);
                }
                chances.set(known);
            }
            return known[row];
        }

        @Override
        public double weight(int row) {
            return weight;
        }
    }
}
