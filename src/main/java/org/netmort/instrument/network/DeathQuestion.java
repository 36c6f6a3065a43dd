package org.netmort.instrument.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.Ints;
import org.netmort.core.compute.RandomDraws;
import org.netmort.core.compute.Rows;
import org.netmort.core.compute.Seed;
import org.netmort.core.compute.Workers;
import org.netmort.demography.Cells;
import org.netmort.world.fieldwork.Awareness;
import org.netmort.world.fieldwork.Fieldwork;
import org.netmort.world.fieldwork.Recall;
import org.netmort.world.population.People;
import org.netmort.world.population.Population;

/** Turns the dead whom each respondent knew into reports: first the dials act, and then the mechanisms. */
final class DeathQuestion {
    private final Fieldwork fieldwork;
    private final Population population;
    private final People people;
    private final Seed seed;
    private final Seed reports;
    private final Recall recall;
    private final Awareness awareness;
    private final int periodStart;
    private final int lastInterview;

    /** The deaths described, and their {@link NetworkCensus#source}. */
    record Reports(ReportedDeaths deaths, int[] source) {}

    DeathQuestion(String network, Fieldwork fieldwork, Recall recall) {
        this.recall = recall;
        awareness = new Awareness(network, fieldwork);
        this.fieldwork = fieldwork;
        population = fieldwork.population();
        people = population.people();
        seed = fieldwork.seed("deaths").at(network);
        reports = seed.at("recall");
        periodStart = population.period().start();
        lastInterview = population.period().epochDay(0);
    }

    /**
     * Asks everyone on the frame.
     *
     * @param known for each row, the people of its network who died before its interview
     * @param networkSize for each row; false reports go to rows in proportion to it
     */
    Reports ask(Groups known, IntToDoubleFunction networkSize, Workers workers) {
        BitSet named = named(known);
        Groups invented = invented(known, named, networkSize);
        int[] start = new int[known.count() + 1];
        int[] reported = new int[known.count()];
        List<Forms> blocks = workers.mapBlocks(known.count(), (from, to) -> {
            Forms forms = new Forms();
            for (int row = from; row < to; row++) {
                if (known.size(row) + invented.size(row) == 0) continue;
                int before = forms.described.size();
                reported[row] = forms.fillIn(row, known, named, invented);
                start[row + 1] = forms.described.size() - before;
            }
            return forms;
        });
        for (int row = 0; row < reported.length; row++) start[row + 1] += start[row];
        int count = start[reported.length];
        Reports all = new Reports(
                new ReportedDeaths(start, reported, new byte[count], new int[count], new int[count]), new int[count]);
        int line = 0;
        for (Forms forms : blocks) line = forms.copyTo(all, line);
        return all;
    }

    /** The ties that pass tau's dial. */
    private BitSet named(Groups known) {
        BitSet named = new BitSet(known.items().length);
        if (awareness.reachesEverybody()) {
            named.set(0, known.items().length);
            return named;
        }
        for (int row = 0; row < known.count(); row++) {
            for (int k = known.start()[row]; k < known.start()[row + 1]; k++) {
                named.set(k, awareness.reached(fieldwork.frame().persons()[row], known.items()[k]));
            }
        }
        return named;
    }

    /** For each row, the dead after whose sex and age its false reports are modelled. Each cell gets as many as eta's dial implies. */
    private Groups invented(Groups known, BitSet named, IntToDoubleFunction networkSize) {
        Cells cells = fieldwork.cells();
        double[] perTrue = cells.all().stream()
                .mapToDouble(cell -> 1 / fieldwork.dials().eta(cell) - 1)
                .toArray();
        Ints models = new Ints();
        if (Arrays.stream(perTrue).anyMatch(rate -> rate > 0)) {
            double[] owed = new double[cells.size()];
            named.stream()
                    .map(k -> known.items()[k])
                    .filter(population::diedInPeriod)
                    .forEach(dead -> {
                        int cell = people.cell(dead, cells);
                        for (owed[cell] += perTrue[cell]; owed[cell] >= 0.5; owed[cell]--) {
                            models.add(dead);
                        }
                    });
        }
        int[] rows = new int[models.size()];
        if (rows.length > 0) {
            // The last term keeps the draw defined when every network is empty.
            double[] shares = IntStream.range(0, known.count())
                    .mapToDouble(row -> networkSize.applyAsDouble(row) * (fieldwork.day(row) - periodStart) + 1e-9)
                    .toArray();
            DiscreteSampler reporter = AliasMethodDiscreteSampler.of(seed.at("invented").stream(), shares);
            Arrays.setAll(rows, k -> reporter.sample());
        }
        Groups byRow = Groups.of(rows.length, known.count(), k -> rows[k]);
        return new Groups(byRow.start(), Rows.pick(models.toArray(), byRow.items()));
    }

    /** The deaths that a block of respondents report. */
    private final class Forms {
        private final int limit =
                Objects.requireNonNullElse(fieldwork.mechanisms().maxDeaths(), Integer.MAX_VALUE);
        private final Ints sex = new Ints();
        private final Ints age = new Ints();
        private final Ints day = new Ints();
        private final Ints source = new Ints();
        /** Those for which the forms have lines. */
        private final Ints described = new Ints();

        /** Returns how many deaths the row reports. */
        int fillIn(int row, Groups known, BitSet named, Groups invented) {
            int first = day.size();
            Seed respondent = reports.at(fieldwork.frame().persons()[row]);
            for (int k = known.start()[row]; k < known.start()[row + 1]; k++) {
                if (named.get(k)) {
                    int dead = known.items()[k];
                    reportTrue(respondent.at(dead), row, dead);
                }
            }
            for (int k = 0; k < invented.size(row); k++) {
                reportFalse(respondent.at("false").at(k), row, invented.get(row, k));
            }
            int reported = day.size() - first;
            if (reported > limit) {
                for (int k : RandomDraws.distinct(limit, reported, respondent.at("described").stream())) {
                    described.add(first + k);
                }
            } else {
                for (int k = first; k < day.size(); k++) described.add(k);
            }
            return reported;
        }

        /** Returns the line after the last one written. */
        int copyTo(Reports all, int first) {
            for (int k = 0; k < described.size(); k++) {
                int death = described.get(k);
                all.deaths().sex()[first + k] = (byte) sex.get(death);
                all.deaths().age()[first + k] = age.get(death);
                all.deaths().day()[first + k] = day.get(death);
                all.source()[first + k] = source.get(death);
            }
            return first + described.size();
        }

        private void reportTrue(Seed report, int row, int dead) {
            int death = people.death()[dead];
            int interview = fieldwork.day(row);
            int seems = recall.day(report, death, interview);
            if (seems >= periodStart && !recall.loses(report, interview - death, fieldwork.village(row))) {
                describe(report, dead, seems, death >= periodStart);
            }
        }

        /** False reports are lost as true ones are, so that forgetting leaves eta at its dial. */
        private void reportFalse(Seed report, int row, int model) {
            int interview = fieldwork.day(row);
            int seems = report.at("day").stream().nextInt(periodStart, interview);
            if (!recall.loses(report, interview - seems, fieldwork.village(row))) {
                describe(report, model, seems, false);
            }
        }

        private void describe(Seed report, int dead, int seems, boolean real) {
            sex.add(recall.sex(report, people.sex()[dead]));
            age.add(recall.age(report, people.age(dead)));
            day.add(lastInterview + seems);
            source.add(real ? dead : People.NOBODY);
        }
    }
}
