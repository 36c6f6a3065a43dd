package org.netmort.instrument.network;

import java.util.List;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.netmort.core.compute.RandomDraws;
import org.netmort.core.compute.Workers;
import org.netmort.demography.ByCell;
import org.netmort.demography.Sex;
import org.netmort.survey.KnownPopulation;
import org.netmort.world.Mechanisms;
import org.netmort.world.fieldwork.Fieldwork;
import org.netmort.world.network.TieCounts;

/** Turns true ties to the known populations into answers, and their true sizes into the ones that the analyst believes. */
final class KnownQuestion {
    private static final int BLOCK = 1 << 14;

    private KnownQuestion() {}

    static KnownCounts ask(String network, TieCounts tally, Fieldwork fieldwork, Workers workers) {
        ByCell sizeRatio = fieldwork.dials().knownSizeRatio();
        double common = sizeRatio.isUniform() ? sizeRatio.at(Sex.FEMALE, 0) : 1;
        List<KnownPopulation> believed = tally.known().groups().stream()
                .map(group -> new KnownPopulation(group.name(), common * group.size()))
                .toList();
        return new KnownCounts(
                believed,
                answers(network, tally, fieldwork, workers),
                Objects.requireNonNullElse(fieldwork.mechanisms().topCode(), KnownCounts.NO_TOP_CODE),
                sizeRatio.isUniform() ? ByCell.of(1) : sizeRatio);
    }

    private static short[] answers(String network, TieCounts tally, Fieldwork fieldwork, Workers workers) {
        ByCell dial = fieldwork.dials().probeReportingRate();
        Mechanisms field = fieldwork.mechanisms();
        if (dial.is(1)
                && field.knownSizeExponent() == 0
                && field.team().sizeSd() == 0
                && field.knownCountCv() == 0
                && field.knownHeaping() == 0) {
            return tally.knownCounts();
        }
        double[] byGroup = sizeEffects(tally.known().groups(), field.knownSizeExponent());
        double[] byCell = fieldwork.cells().all().stream().mapToDouble(dial::at).toArray();
        double logSd = RandomDraws.logSd(field.knownCountCv());
        short[] answers = tally.knownCounts().clone();
        int[] persons = fieldwork.frame().persons();
        workers.forEach((persons.length + BLOCK - 1) / BLOCK, block -> {
            UniformRandomProvider random = fieldwork.seed("known").at(network).at(block).stream();
            // Streams of their own, so that each mechanism leaves the others' draws as they were.
            ContinuousSampler habits =
                    ZigguratSampler.NormalizedGaussian.of(fieldwork.seed("known-counts").at(block).stream());
            UniformRandomProvider rounding = fieldwork.seed("known-heaps").at(network).at(block).stream();
            for (int row = block * BLOCK; row < Math.min(persons.length, (block + 1) * BLOCK); row++) {
                double rate = byCell[fieldwork.population().people().cell(persons[row], fieldwork.cells())]
                        * fieldwork.sizeEffect(row)
                        * RandomDraws.multiplier(habits.sample(), logSd);
                for (int g = 0; g < byGroup.length; g++) {
                    int at = row * byGroup.length + g;
                    int counted = counted(answers[at], rate * byGroup[g], random);
                    answers[at] = (short) Math.min(heaped(counted, field.knownHeaping(), rounding), Short.MAX_VALUE);
                }
            }
        });
        return answers;
    }

    /** A group of typical size, the geometric mean, is reported truly. */
    private static double[] sizeEffects(List<KnownPopulation> groups, double exponent) {
        double typical = groups.stream()
                .mapToDouble(group -> StrictMath.log(group.size()))
                .average()
                .orElseThrow();
        return groups.stream()
                .mapToDouble(group -> StrictMath.exp(-exponent * (StrictMath.log(group.size()) - typical)))
                .toArray();
    }

    /** Each tie is dropped or counted again on its own. */
    private static int counted(int ties, double rate, UniformRandomProvider random) {
        int answer = 0;
        for (int tie = 0; tie < ties; tie++) {
            answer += RandomDraws.round(rate, random);
        }
        return answer;
    }

    /** The nearer round number is the likelier, by just so much that the mean is kept. */
    private static int heaped(int count, double share, UniformRandomProvider random) {
        if (count <= 5 || random.nextDouble() >= share) {
            return count;
        }
        int step = count < 20 ? 5 : 10;
        return step * RandomDraws.round((double) count / step, random);
    }
}
