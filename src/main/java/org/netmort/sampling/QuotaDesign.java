package org.netmort.sampling;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.Ints;
import org.netmort.core.compute.Seed;
import org.netmort.demography.ByCell;
import org.netmort.world.population.Frame;
import org.netmort.world.population.People;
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
        return new Quotas(spec, population, frame, interviewDays.get());
    }

    private static final class Quotas implements Sampler {
        private static final String KEY = "survey.respondents";
        private static final double AGE_SD = 15;
        /** A quota that needs more passers than this for each place is refused, as filling it would never end. */
        private static final int MOST_DRAWS_PER_PLACE = 200;

        private final Groups cells;
        private final int[] places;
        private final int[] interviewDay;
        private final double weight;
        private final double[] chances;
        private final List<SharedStateDiscreteSampler> passers = new ArrayList<>();

        Quotas(SurveySpec spec, Population population, Frame frame, int[] interviewDay) {
            this.interviewDay = interviewDay;
            int[] persons = frame.persons();
            Groups all = Groups.of(
                    persons.length,
                    2 * population.geography().regions(),
                    row -> 2 * population.region(persons[row])
                            + population.people().sex()[persons[row]]);
            cells = Groups.join(IntStream.range(0, all.count())
                    .filter(c -> all.size(c) > 0)
                    .mapToObj(all::members)
                    .toList());
            places = Strata.allocate(
                    IntStream.range(0, cells.count())
                            .mapToDouble(c ->
                                    spec.selection().allocation() == SurveySpec.Allocation.EQUAL ? 1 : cells.size(c))
                            .toArray(),
                    spec.respondents(),
                    KEY);
            weight = (double) persons.length / spec.respondents();
            chances = new double[persons.length];
            SurveySpec.Passing passing =
                    Objects.requireNonNullElse(spec.passing(), new SurveySpec.Passing(0, 0, 0, 0, 0));
            for (int c = 0; c < cells.count(); c++) {
                double[] rates = Arrays.stream(cells.members(c))
                        .mapToDouble(row -> rate(passing, population, persons[row]))
                        .toArray();
                double time = timeToFill(rates, places[c]);
                for (int k = 0; k < rates.length; k++) {
                    chances[cells.get(c, k)] = -FastMath.expm1(-time * rates[k]);
                }
                passers.add(AliasMethodDiscreteSampler.of(population.seed().stream(), rates));
            }
        }

        private static double rate(SurveySpec.Passing passing, Population population, int person) {
            People people = population.people();
            // Remoteness is a rank, whose standard deviation is one over the root of 12.
            double distance = (population.geography().remoteness()[people.village()[person]] - 0.5) * Math.sqrt(12);
            return FastMath.exp(passing.wealth() * people.wealth()[person]
                    + passing.age() * people.age(person) / AGE_SD
                    + passing.distance() * distance
                    + passing.frailty() * people.frailty()[person]
                    + (population.isDisplaced(person) ? passing.displaced() : 0));
        }

        /** When the expected number who have passed equals the quota. Rosén (1972) shows that this gives the chances closely. */
        private static double timeToFill(double[] rates, int places) {
            double total = Arrays.stream(rates).sum();
            UnivariateFunction surplus = draws -> -Arrays.stream(rates)
                            .map(rate -> FastMath.expm1(-draws / total * rate))
                            .sum()
                    - places;
            double most = (double) MOST_DRAWS_PER_PLACE * places;
            if (places >= rates.length || surplus.value(most) < 0) {
                throw InputException.atKey(
                        KEY,
                        "a quota of " + Numbers.count(places) + " cannot be filled from the "
                                + Numbers.count(rates.length)
                                + " people of one sex and region. Lower this, weaken survey.passing, or raise population.size.");
            }
            return new BrentSolver(1e-7).solve(200, surplus, 0, most, places) / total;
        }

        /** Each respondent is a cluster, and the strata are the quota cells by month of interview. */
        @Override
        public Sample draw(Seed seed) {
            UniformRandomProvider random = seed.stream();
            Ints rows = new Ints();
            Ints strata = new Ints();
            int stratum = 0;
            for (int c = 0; c < places.length; c++) {
                DiscreteSampler passer = passers.get(c).withUniformRandomProvider(random);
                BitSet met = new BitSet(cells.size(c));
                Map<YearMonth, Ints> byMonth = new TreeMap<>();
                for (int filled = 0; filled < places[c]; ) {
                    int position = passer.sample();
                    if (met.get(position)) {
                        continue;
                    }
                    met.set(position);
                    filled++;
                    int row = cells.get(c, position);
                    byMonth.computeIfAbsent(
                                    YearMonth.from(LocalDate.ofEpochDay(interviewDay[row])), month -> new Ints())
                            .add(row);
                }
                int inStratum = 0;
                int left = places[c];
                for (Ints month : byMonth.values()) {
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
            return chances[row];
        }

        @Override
        public double weight(int row) {
            return weight;
        }
    }
}
