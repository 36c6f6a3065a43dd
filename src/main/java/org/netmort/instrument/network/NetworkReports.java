package org.netmort.instrument.network;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmort.survey.AnswerSet;
import org.netmort.survey.Survey;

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
    public int reportedDeaths(int row) {
        return deaths.reported()[row];
    }

    /** Whether a row was asked about this network. */
    public boolean asked(int row) {
        return arm == null || arm.asked()[row];
    }
}
