package org.netmort.estimator;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Supplier;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Days;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.instrument.network.NetworkSizes;
import org.netmort.instrument.network.ReportedDeaths;
import org.netmort.survey.Methods;
import org.netmort.survey.Survey;
import org.netmort.survey.estimation.EstimationInput;
import org.netmort.survey.estimation.RowRecipe;

/** A counted network's size times the days of recall. A respondent with no size or no interview date is left out, deaths and all. */
final class NetworkDays extends CrudeColumns {
    private final NetworkReports network;
    private final NetworkSizes sizes;

    private NetworkDays(Survey survey, NetworkReports network, List<Methods.Breakdown> by) {
        super(survey, by, requireNonNull(network.sizes()).underFive() != null);
        this.network = network;
        this.sizes = requireNonNull(network.sizes());
    }

    /** A network's rows, from columns that are tallied once however many estimators use them. */
    static List<RowRecipe.Direct> rates(String estimator, EstimationInput source, NetworkReports network) {
        Supplier<NetworkDays> fresh =
                () -> new NetworkDays(source.survey(), network, source.methods().by());
        return source.shared(NetworkDays.class, network, fresh).rows(estimator, network.name());
    }

    @Override
    public void tally(int row, Sink sink) {
        if (!network.asked(row) || interviewDay[row] <= recallStart(row)) return;
        tally(row, ALL_AGES, sizes.all()[row], sink);
        double[] underFive = sizes.underFive();
        if (underFive != null) tally(row, UNDER_FIVE, underFive[row], sink);
    }

    private void tally(int row, int ages, double size, Sink sink) {
        if (Double.isNaN(size)) return;
        addDays(row, ages, recallStart(row), interviewDay[row], size, sink);
        ReportedDeaths deaths = network.deaths();
        int first = deaths.start()[row];
        int last = deaths.start()[row + 1];
        for (int d = first; d < last; d++) {
            if (ages == ALL_AGES || AgeRange.UNDER_FIVE.contains(deaths.age()[d])) {
                addDeaths(row, ages, deaths.day()[d], deaths.weight(row), sink);
            }
        }
        if (first == last && ages == ALL_AGES && deaths.reported()[row] > 0) {
            addDeaths(row, ages, Days.UNKNOWN, deaths.reported()[row], sink);
        }
    }
}
