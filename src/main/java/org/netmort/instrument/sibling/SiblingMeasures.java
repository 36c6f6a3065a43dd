package org.netmort.instrument.sibling;

import static org.netmort.instrument.sibling.SiblingHistories.YEAR;

import java.util.Arrays;
import org.netmort.core.config.KeyValues;
import org.netmort.demography.Cells;
import org.netmort.survey.statistics.Cause;
import org.netmort.survey.statistics.Cause.Scale;
import org.netmort.survey.statistics.Inversion;
import org.netmort.survey.statistics.Measurements;
import org.netmort.survey.statistics.RowValues;

/** What a twin measures in sibling histories, and the causes that it fits to them. */
final class SiblingMeasures {
    /** The ages, in months, at which histories are trusted. */
    private static final int FROM = 15 * YEAR;

    private static final int TO = 50 * YEAR;

    /**
     * Risk that siblings share for life also biases the estimators, since the frailest families have nobody left to ask.
     * Deaths may bunch through reporting instead, and one survey cannot tell, so a twin takes no more of it than this.
     */
    private static final double MOST_SHARED = 0.6;

    /** A survey sees only the frailty that siblings share, so most is given to families. */
    private static final Cause FAMILIES = new Cause("population.frailty.effect", Scale.SQUARE, 0.4, 0.2, 0, MOST_SHARED)
            .with(KeyValues.of("population.frailty.family_share", 0.9).and("population.frailty.village_share", 0));

    private SiblingMeasures() {}

    static void add(SiblingHistories histories, Measurements out) {
        int[] start = histories.start();
        double[] months = new double[out.survey.size()];
        double[] deaths = new double[out.survey.size()];
        int[] cellOfDeath = new int[histories.death().length];
        Arrays.fill(cellOfDeath, Cells.NONE);
        for (int row = 0; row < months.length; row++) {
            int interview = histories.interview()[row];
            if (interview == SiblingHistories.UNKNOWN) {
                months[row] = Double.NaN;
                deaths[row] = Double.NaN;
                continue;
            }
            for (int s = start[row]; s < start[row + 1]; s++) {
                if (!histories.isUsable(s)) continue;
                int birth = histories.birth()[s];
                int death = histories.death()[s];
                int first = Math.max(interview - histories.windowMonths(), birth + FROM);
                int end = Math.min(interview, birth + TO);
                months[row] += Math.max(0, Math.min(end - 1, death) + 1 - first);
                if (death >= first && death < end) {
                    deaths[row]++;
                    cellOfDeath[s] = out.cells.indexOf(histories.sex()[s], (death - birth) / YEAR);
                }
            }
        }
        RowValues years = out.rows(row -> months[row] / YEAR);
        RowValues siblings = out.rows(row -> start[row + 1] - start[row]);
        out.fit("siblings' years at ages 15-49", years.weightedMean(), Measurements.FERTILITY, Inversion.power(1));
        out.predict("siblings", siblings.weightedMean());
        out.fit(
                "cv of siblings",
                siblings.cv(),
                new Cause("population.fertility_cv", Scale.SQUARE, 0.33, 0.2, 0.1, 0.8),
                (from, to, fitted) -> (to * to - from * from) / 0.5);
        // Only sisters who still live where they were born share their village's mortality with their siblings.
        out.deaths(
                out.rows(row -> deaths[row]),
                years,
                FAMILIES,
                Measurements.villageMortality(0.3).atMost(MOST_SHARED),
                Inversion.excess(0.3));
        out.predict("repeats of a death within its cluster", out.repeatedReports(start, s -> cellOfDeath[s]));
    }
}
