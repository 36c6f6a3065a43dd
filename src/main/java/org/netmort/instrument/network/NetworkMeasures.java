package org.netmort.instrument.network;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.netmort.core.config.KeyValues;
import org.netmort.demography.Cell;
import org.netmort.demography.Cells;
import org.netmort.demography.Sex;
import org.netmort.survey.Respondents;
import org.netmort.survey.statistics.Cause;
import org.netmort.survey.statistics.Cause.Scale;
import org.netmort.survey.statistics.Inversion;
import org.netmort.survey.statistics.Measurements;
import org.netmort.survey.statistics.RowValues;

/** What a twin measures in the answers about one network, and the causes that it fits to them. */
final class NetworkMeasures {
    private static final double USUAL_VILLAGE_SHARE = 0.4;
    private static final double REGION_SHARE = 0.45;

    /** More ties than this within a village of the usual size could not be drawn. */
    private static final double MOST_VILLAGE_TIES = 125;

    private static final double CHILD_DEGREE = 0.45;
    private static final int ADULT = 15;
    private static final int ROUND = 5;

    private final NetworkReports network;
    private final Measurements out;
    private final String keys;
    private final String villageKey;
    private final RowValues deaths;

    NetworkMeasures(NetworkReports network, Measurements out) {
        this.network = network;
        this.out = out;
        keys = "networks." + network.name() + ".";
        villageKey = keys + "within.village";
        deaths = out.rows(row -> network.asked(row) ? network.reportedDeaths(row) : Double.NaN);
    }

    void add() {
        if (network.known() != null) {
            probed(network.known());
        } else if (network.sizes() != null) {
            counted(network.sizes());
        }
    }

    private void probed(KnownCounts known) {
        RowValues ties = out.rows(row -> network.asked(row) ? known.total(row) : Double.NaN);
        double degree = ties.weightedMean() / known.totalSize() * NetworkDraft.frameSize(out.survey);
        out.fit("mean degree", degree, Cause.level(keys + "mean_degree", 108, 1, 2000), Inversion.power(1));
        out.predict("ties to known populations", ties.weightedMean());
        RowValues usual = byCell(ties);
        RowValues relative = ties.with(usual, (own, peers) -> own / peers);
        double cv = ties.cv();
        out.fit("cv of ties", cv, Cause.spread(keys + "degree_cv", 0.9, 0.4, 2), Inversion.spread());
        // Sociability moves ties and deaths together, and so cancels in a rate. Miscounting moves the ties alone.
        double shared = ties.covariance(deaths) / ties.mean() / deaths.mean();
        out.fit(
                "spread of ties over that shared with deaths",
                (1 + cv * cv) / (1 + shared),
                Cause.spread("mechanisms.known_count_cv", 0.3, 0.15, 1.5),
                Inversion.power(1));
        double variance = relative.covariance(relative);
        out.fit(
                "correlation of ties within clusters",
                relative.clusterCovariance() / variance,
                Cause.spread(keys + "village_degree_cv", 0.2, 0.08, 1),
                Inversion.linear(1 / variance));
        // The same between clusters. The survey does not say who interviewed where, so each village gets its own.
        out.fit(
                "excess variance of ties between clusters, not shared with deaths",
                unsharedByClusters(ties),
                new Cause("mechanisms.interviewers.size_sd", Scale.SQUARE, 0.15, 0.06, 0, 1)
                        .with(KeyValues.of("mechanisms.interviewers.count", 1000)),
                Inversion.excess(1));
        out.fit(
                "round answers among those over " + ROUND,
                roundShare(known),
                new Cause("mechanisms.known_heaping", Scale.PLAIN, 0.3, 0.3, 0, 1),
                Inversion.linear(0.8));
        groups(known, ties);

        Inversion local = Inversion.excess(1).weakened(this::villagePairs);
        out.deaths(deaths, ties, null, Measurements.villageMortality(0.3), local);
        double most = Math.min(1 - REGION_SHARE, MOST_VILLAGE_TIES / degree);
        out.fit(
                "repeats of a death within its cluster",
                repeats(),
                new Cause(villageKey, Scale.SQUARE, USUAL_VILLAGE_SHARE, 0.1, Math.min(0.1, most), most)
                        .with(KeyValues.of(keys + "within.region", REGION_SHARE)),
                // A death is known to its share of the village's adults, of whom the cluster interviews some.
                Inversion.linear(degree * (1 + cv * cv) * askedPerCluster() / 400));
    }

    /** The variance of ties between clusters less their covariance with deaths, both relative to the means. */
    private double unsharedByClusters(RowValues ties) {
        RowValues own = ties.over(ties.mean());
        RowValues others = deaths.over(deaths.mean());
        return (own.clusterCovariance()
                        - others.clusterCovariance()
                        + own.minus(others).clusterCovariance())
                / 2;
    }

    /** The chance that two ties both stay in the village. */
    private double villagePairs(ToDoubleFunction<String> fitted) {
        double share = fitted.applyAsDouble(villageKey);
        return Double.isNaN(share) ? USUAL_VILLAGE_SHARE * USUAL_VILLAGE_SHARE : share * share;
    }

    private double askedPerCluster() {
        return out.rows(row -> network.asked(row) ? 1 : 0).mean()
                * out.survey.size()
                / out.survey.design().stratumOfCluster().length;
    }

    private double repeats() {
        ReportedDeaths described = network.deaths();
        boolean[] asked = new boolean[described.sex().length];
        for (int row = 0; row < out.survey.size(); row++) {
            Arrays.fill(asked, described.start()[row], described.start()[row + 1], network.asked(row));
        }
        return out.repeatedReports(
                described.start(),
                d -> asked[d] ? out.cells.indexOf(described.sex()[d], described.age()[d]) : Cells.NONE);
    }

    /** Fits each cell's degree, and gives the mean ties of each row's cell. */
    private RowValues byCell(RowValues ties) {
        Respondents people = out.survey.respondents();
        RowValues cellOf = out.rows(row -> out.cells.indexOf(people.sex()[row], people.age()[row]));
        KeyValues children = new KeyValues();
        for (Sex sex : Sex.values()) {
            String ages = keys + "degree_by." + sex.label() + ".";
            children.and(ages + 0, CHILD_DEGREE).and(ages + ADULT, 1);
        }
        double all = ties.weightedMean();
        double[] means = new double[out.cells.size()];
        for (int c = 0; c < means.length; c++) {
            int index = c;
            Cell cell = out.cells.get(c);
            RowValues own = ties.with(cellOf, (count, in) -> in == index ? count : Double.NaN);
            means[c] = own.mean();
            String key =
                    keys + "degree_by." + cell.sex().label() + "." + cell.ages().from();
            out.fit(
                    "relative degree, " + cell.label(),
                    own.weightedMean() / all,
                    new Cause(key, Scale.LOG, 1, 0.4, 0.05, 20).with(children),
                    Inversion.power(1));
        }
        return out.rows(row -> cellOf.at(row) == Cells.NONE ? Double.NaN : means[(int) cellOf.at(row)]);
    }

    private double roundShare(KnownCounts known) {
        double large = 0;
        double round = 0;
        for (int row = 0; row < out.survey.size(); row++) {
            if (!network.asked(row)) continue;
            large += known.count(row, answer -> answer > ROUND);
            round += known.count(row, answer -> answer > ROUND && answer % ROUND == 0);
        }
        return round / large;
    }

    /** How much each known population's share of the ties differs between clusters. */
    private void groups(KnownCounts known, RowValues ties) {
        for (int g = 0; g < known.groups().size(); g++) {
            int group = g;
            RowValues answers = out.rows(row -> !network.asked(row) || known.answer(row, group) == KnownCounts.SKIPPED
                    ? Double.NaN
                    : known.answer(row, group));
            String key = "known_populations.groups." + (g + 1) + ".clustering";
            out.fit(
                    "clustering of " + known.groups().get(g).name(),
                    answers.minus(answers.expectedFrom(ties)).clusterCovariance() / Math.pow(answers.mean(), 2),
                    new Cause(key, Scale.RELATIVE_VARIANCE, 0, 3, 0, 1.5),
                    Inversion.linear(1).weakened(this::villagePairs));
        }
    }

    private void counted(NetworkSizes sizes) {
        RowValues members = out.rows(row -> network.asked(row) ? sizes.all()[row] : Double.NaN);
        switch (NetworkDraft.Counted.named(network.name())) {
            case KIN -> out.fit("members", members.weightedMean(), Measurements.FERTILITY, Inversion.power(1.5));
            case HOUSEHOLD ->
                out.fit("members", members.weightedMean(), Measurements.HOUSEHOLD_SIZE, Inversion.power(1));
            case NEIGHBOURS ->
                out.fit(
                        "members",
                        members.weightedMean(),
                        new Cause(keys + "households", Scale.LOG_OF_COUNT, 5, Cause.UNKNOWN, 1, 30),
                        Inversion.power(1));
        }
        out.predict("cv of members", members.cv());
        out.deaths(deaths, members, null, Measurements.villageMortality(0.3), Inversion.excess(1));
        out.predict("repeats of a death within its cluster", repeats());
    }
}
