package org.netmort.sampling;

import java.util.Arrays;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.netmort.core.InputException;
import org.netmort.core.Numbers;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.Ints;
import org.netmort.core.compute.RandomDraws;
import org.netmort.core.compute.Seed;
import org.netmort.world.population.Frame;
import org.netmort.world.population.Population;

/** A simple random sample of people within each stratum. Each person selected is a cluster, whether or not they answer. */
class StratifiedDesign implements SamplingDesign {
    @Override
    public Set<String> keys() {
        return Set.of("respondents", "strata", "allocation", "urban_oversampling", "allocation_cv");
    }

    Strata.Rule strata(SurveySpec spec) {
        return Strata.Rule.of("survey", spec.selection());
    }

    @Override
    public void check(SurveySpec spec, double frame, Capacity capacity) {
        capacity.require(request(spec), frame);
        capacity.requireStrata(strata(spec), spec.respondents());
    }

    @Override
    public Sampler sampler(SurveySpec spec, Population population, Frame frame, Supplier<int[]> interviewDays) {
        return new Individuals(spec, strata(spec), population, frame);
    }

    private static final class Individuals implements Sampler {
        private static final String KEY = "survey.respondents";

        private final Response response;
        private final int[] stratumOfRow;
        private final Groups rows;
        private final int[] selected;
        private final int[] stratumOfCluster;

        Individuals(SurveySpec spec, Strata.Rule rule, Population population, Frame frame) {
            response = new Response(spec.responseRate(), population, frame);
            IntUnaryOperator firstRow = village -> frame.firstRowFrom(population.firstOf(village));
            Strata strata = Strata.of(
                    rule,
                    spec.respondents(),
                    population.geography(),
                    v -> firstRow.applyAsInt(v + 1) - firstRow.applyAsInt(v));
            stratumOfRow = new int[frame.size()];
            for (int s = 0; s < strata.count(); s++) {
                for (int village : strata.villages().members(s)) {
                    Arrays.fill(stratumOfRow, firstRow.applyAsInt(village), firstRow.applyAsInt(village + 1), s);
                }
            }
            rows = Groups.of(frame.size(), strata.count(), row -> stratumOfRow[row]);
            selected = Strata.allocate(strata.shares(), spec.respondents(), KEY);
            for (int s = 0; s < selected.length; s++) {
                if (selected[s] > rows.size(s)) {
                    throw InputException.atKey(
                            KEY,
                            (selected.length == 1 ? "the frame" : "a stratum") + " can give "
                                    + Numbers.count(rows.size(s))
                                    + " interviews, not " + Numbers.count(selected[s])
                                    + ". Lower this, or raise population.size.");
                }
            }
            stratumOfCluster = IntStream.range(0, selected.length)
                    .flatMap(s -> IntStream.range(0, selected[s]).map(k -> s))
                    .toArray();
        }

        @Override
        public Sample draw(Seed seed) {
            UniformRandomProvider random = seed.stream();
            Seed refusals = seed.at("response");
            Ints answered = new Ints();
            Ints clusters = new Ints();
            int cluster = 0;
            for (int s = 0; s < selected.length; s++) {
                for (int position : RandomDraws.distinct(selected[s], rows.size(s), random)) {
                    if (response.answers(rows.get(s, position), refusals)) {
                        answered.add(rows.get(s, position));
                        clusters.add(cluster);
                    }
                    cluster++;
                }
            }
            return Sample.of(answered.toArray(), clusters.toArray(), stratumOfCluster, this::weight);
        }

        @Override
        public double chance(int row) {
            return response.rate(row) * selected[stratumOfRow[row]] / rows.size(stratumOfRow[row]);
        }
    }
}
