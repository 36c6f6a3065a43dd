package org.netmort.instrument.network;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.netmort.demography.Cells;
import org.netmort.demography.Days;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.Arm;
import org.netmort.survey.Background;
import org.netmort.survey.DeathYield;
import org.netmort.survey.Diagnostics;
import org.netmort.survey.Exclusions;
import org.netmort.survey.Methods;
import org.netmort.survey.Respondents;
import org.netmort.survey.Survey;
import org.netmort.survey.estimation.Ratio;

/** What respondents say about one network. Its size comes from known populations, or from counting its members. */
public record NetworkReports(
        String name,
        ReportedDeaths deaths,
        @Nullable KnownCounts known,
        @Nullable NetworkSizes sizes,
        @Nullable Arm arm)
        implements AnswerSet {
    public static List<NetworkReports> in(Survey survey) {
        return survey.answers(NetworkReports.class);
    }

    /** The networks whose size comes from known populations. */
    public static List<NetworkReports> probed(Survey survey) {
        return in(survey).stream().filter(network -> network.known != null).toList();
    }

    /** The networks that give a crude death rate. */
    public static List<NetworkReports> counted(Survey survey) {
        if (survey.background().recallStart() == Days.UNKNOWN) return List.of();
        return in(survey).stream().filter(network -> network.sizes != null).toList();
    }

    @Override
    public NetworkReports select(int[] rows) {
        return new NetworkReports(
                name,
                deaths.select(rows),
                known == null ? null : known.select(rows),
                sizes == null ? null : sizes.select(rows),
                arm == null ? null : arm.select(rows));
    }

    @Override
    public NetworkReports forAllAges() {
        return sizes == null ? this : new NetworkReports(name, deaths, known, new NetworkSizes(sizes.all(), null), arm);
    }

    @Override
    public int reportedDeaths(int row) {
        return deaths.reported()[row];
    }

    /** Whether a row was asked about this network. */
    public boolean asked(int row) {
        return arm == null || arm.asked()[row];
    }

    @Override
    public NetworkReports inArm(Arm asked) {
        return new NetworkReports(name, deaths, known, sizes, asked);
    }

    @Override
    public boolean isArm() {
        return arm != null;
    }

    /** The frame's size: as given, or from the column that sums the weights of those who were asked. */
    public Ratio frameSize(Background background, int askedColumn) {
        if (!Double.isNaN(background.frameSize())) return Ratio.constant(background.frameSize());
        return Ratio.total(askedColumn).times(arm == null ? 1 : 1 / arm.share());
    }

    @Override
    public Optional<Diagnostics.Network> checks(Survey survey, Cells cells) {
        DeathYield tally = new DeathYield(cells);
        for (int row = 0; row < survey.size(); row++) {
            if (!asked(row)) continue;
            tally.addInterview(reportedDeaths(row));
            for (int d = deaths.start()[row]; d < deaths.start()[row + 1]; d++) {
                tally.describe(deaths.sex()[d], deaths.age()[d], deaths.weight(row));
            }
        }
        if (known == null) return Optional.of(tally.crudeChecks(name));
        KnownChecks checks = new KnownChecks(survey, this, known, cells);
        return Optional.of(tally.checks(name, checks.holdOuts(), checks.degrees()));
    }

    @Override
    public List<Diagnostics.Exclusion> exclusions(Survey survey, Methods methods) {
        Exclusions counter = new Exclusions(survey, name, this::asked, deaths.start());
        undescribed(counter);
        if (known != null) {
            byAge(counter, known, survey.respondents(), methods.ageGroups().get(0));
        }
        if (sizes != null) {
            crude(counter, sizes);
            counter.dates(methods, d -> true, deaths.day());
        }
        return counter.list();
    }

    private void undescribed(Exclusions counter) {
        IntUnaryOperator described = row -> deaths.start()[row + 1] - deaths.start()[row];
        counter.sum(
                "deaths beyond the form's lines",
                "stood for by the respondent's described deaths",
                row -> described.applyAsInt(row) > 0
                        ? Math.max(0, deaths.reported()[row] - described.applyAsInt(row))
                        : 0);
        counter.sum(
                "deaths of respondents who described none",
                Exclusions.NOT_BY_AGE,
                row -> described.applyAsInt(row) == 0 ? deaths.reported()[row] : 0);
    }

    private void byAge(Exclusions counter, KnownCounts known, Respondents respondents, int youngest) {
        counter.entries(
                "deaths of unknown age or sex",
                Exclusions.NOT_BY_AGE,
                (row, d) -> deaths.age()[d] < 0 || deaths.sex()[d] < 0);
        counter.entries(
                "deaths below the age groups",
                Exclusions.NOT_BY_AGE,
                (row, d) -> deaths.sex()[d] >= 0 && deaths.age()[d] >= 0 && deaths.age()[d] < youngest);
        counter.rows(
                "respondents of unknown age or sex",
                Exclusions.NOT_BY_AGE + ", with their deaths",
                row -> respondents.age()[row] < 0 || respondents.sex()[row] < 0);
        int groups = known.groups().size();
        IntUnaryOperator skipped = row -> known.count(row, answer -> answer == KnownCounts.SKIPPED);
        counter.rows(
                "respondents who skipped some known populations",
                "scaled up from the groups they answered",
                row -> skipped.applyAsInt(row) > 0 && skipped.applyAsInt(row) < groups);
        counter.rows(
                "respondents who skipped every known population",
                "left out, with their deaths",
                row -> skipped.applyAsInt(row) == groups);
        counter.sum(
                "answers above the top code",
                "lowered to it",
                row -> known.count(row, answer -> answer > known.topCode()));
    }

    private void crude(Exclusions counter, NetworkSizes sizes) {
        counter.rows(
                "respondents with no network size", Exclusions.NOT_IN_CRUDE, row -> Double.isNaN(sizes.all()[row]));
        double[] underFive = sizes.underFive();
        if (underFive != null) {
            String treatment = "left out of the rate under five";
            counter.rows("respondents with no count of under-fives", treatment, row -> Double.isNaN(underFive[row]));
            counter.entries("deaths of unknown age", treatment, (row, d) -> deaths.age()[d] < 0);
        }
    }
}
