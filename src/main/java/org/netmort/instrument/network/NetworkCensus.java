package org.netmort.instrument.network;

import java.util.Arrays;
import org.netmort.core.compute.Groups;
import org.netmort.core.compute.Rows;
import org.netmort.core.compute.Workers;
import org.netmort.world.ByInstrument;
import org.netmort.world.fieldwork.Fieldwork;
import org.netmort.world.fieldwork.News;
import org.netmort.world.fieldwork.Recall;
import org.netmort.world.network.PersonalNetwork;
import org.netmort.world.network.TieCounts;
import org.netmort.world.population.Frame;
import org.netmort.world.population.People;

/**
 * A whole frame's answers about one network, with what no analyst knows: which of its reported deaths are true.
 *
 * @param source for each described death, the person who truly died within the period, or {@link People#NOBODY}
 */
public record NetworkCensus(NetworkReports reports, int[] source) {
    private static final int BLOCK = 1 << 13;

    /** The answers about a network of mutual ties, whose size is measured by known populations. */
    public static NetworkCensus probed(
            String name, TieCounts tally, Groups deadTies, Fieldwork fieldwork, Workers workers) {
        Frame frame = fieldwork.frame();
        int[] alters = deadTies.items();
        int[] dead = new int[alters.length];
        int[] rows = new int[alters.length];
        News news = new News(fieldwork);
        workers.forBlocks(deadTies.count(), (from, to) -> {
            int[] start = deadTies.start();
            int first = fieldwork.population().living();
            for (int k = from; k < to; k++) Arrays.fill(dead, start[k], start[k + 1], first + k);
            for (int tie = start[from]; tie < start[to]; tie++) {
                rows[tie] = frame.includes(alters[tie]) ? frame.rows()[alters[tie]] : Frame.OFF;
            }
            for (int tie = start[from]; tie < start[to]; tie++) {
                if (rows[tie] != Frame.OFF && news.missesAcquaintance(alters[tie], dead[tie])) rows[tie] = Frame.OFF;
            }
        });
        Groups byRow = Groups.of(rows, frame.size());
        DeathQuestion.Reports deaths = new DeathQuestion(
                        name, fieldwork, new Recall(fieldwork, ByInstrument::probedNetworks))
                .ask(
                        new Groups(byRow.start(), Rows.pick(dead, byRow.items())),
                        row -> tally.toFrame(frame.persons()[row]),
                        workers);

        return new NetworkCensus(
                new NetworkReports(
                        name, deaths.deaths(), KnownQuestion.ask(name, tally, fieldwork, workers), null, null),
                deaths.source());
    }

    /** The answers about kin, neighbours or a household, whose members respondents count. */
    public static NetworkCensus counted(
            String name, PersonalNetwork circle, boolean underFive, Fieldwork fieldwork, Workers workers) {
        int rows = fieldwork.frame().size();
        double[] all = new double[rows];
        double[] young = new double[rows];
        int[] trueSize = new int[rows];
        int[][] dead = new int[rows][];
        Recall recall = new Recall(fieldwork, ByInstrument::countedNetworks);
        workers.forEach((rows + BLOCK - 1) / BLOCK, block -> {
            HeadCountQuestion count = new HeadCountQuestion(
                    circle, fieldwork, recall, fieldwork.seed("counts").at(name));
            for (int row = block * BLOCK; row < Math.min(rows, (block + 1) * BLOCK); row++) {
                count.ask(row);
                young[row] = count.underFive();
                all[row] = count.all();
                trueSize[row] = count.trueSize();
                dead[row] = count.dead();
            }
        });
        DeathQuestion.Reports deaths = new DeathQuestion(name, fieldwork, recall)
                .ask(Groups.join(Arrays.asList(dead)), row -> trueSize[row], workers);
        return new NetworkCensus(
                new NetworkReports(name, deaths.deaths(), null, new NetworkSizes(all, underFive ? young : null), null),
                deaths.source());
    }
}
