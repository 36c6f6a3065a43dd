package org.netmort.estimation;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Quantity;
import org.netmort.survey.NetworkReports;
import org.netmort.survey.Survey;

/** The basic network scale-up estimate of all deaths (Killworth and others 1998). */
final class ScaleUp implements Method {
    private static final int DEATHS = 0;
    private static final int TIES = 1;

    @Override
    public String label() {
        return "scale-up";
    }

    @Override
    public String needs() {
        return "answers about known populations, reported deaths and population_size";
    }

    @Override
    public List<Row> rows(Source source) {
        if (Double.isNaN(source.background().populationSize())) return List.of();
        return source.probed().stream()
                .map(network -> row(network, source.survey()))
                .toList();
    }

    private Row row(NetworkReports network, Survey survey) {
        KnownTies ties = new KnownTies(requireNonNull(network.known()), survey.respondents());
        return new Row.Direct(
                key(network.name(), Quantity.DEATHS, null, AgeRange.ALL),
                new AllReports(network, ties),
                // The population's size is in both the degree and the scaling up, and cancels.
                Ratio.total(DEATHS).over(Ratio.total(TIES)).times(ties.size()),
                List.of(DEATHS),
                List.of(TIES),
                totals -> totals.weighted()[TIES] > 0 ? "" : "No respondent reports anybody in the known populations.",
                Row.Note.NONE);
    }

    private record AllReports(NetworkReports network, KnownTies ties) implements Columns {
        @Override
        public int width() {
            return 2;
        }

        @Override
        public void tally(int row, Sink sink) {
            double known = Source.asked(network, row) ? ties.of(row) : Double.NaN;
            if (Double.isNaN(known)) return;
            sink.add(DEATHS, network.deaths().reported()[row]);
            sink.add(TIES, known);
        }
    }
}
