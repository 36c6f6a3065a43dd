package org.netmort.estimator;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.netmort.demography.AgeRange;
import org.netmort.demography.TargetDefinition;
import org.netmort.instrument.network.KnownTies;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.survey.Survey;
import org.netmort.survey.estimation.EstimationInput;
import org.netmort.survey.estimation.Ratio;
import org.netmort.survey.estimation.RespondentColumns;
import org.netmort.survey.estimation.RowRecipe;

/** The basic network scale-up estimate of all deaths (Killworth and others 1998). */
public final class ScaleUp extends BuiltInEstimator {
    public static final String NAME = "scale-up";

    private static final int DEATHS = 0;
    private static final int TIES = 1;

    public ScaleUp() {
        super(
                NAME,
                NetworkReports.class,
                "answers about known populations, reported deaths and population_size",
                "Counts all deaths, by setting those reported against the reports of groups whose size is known.");
    }

    @Override
    public List<RowRecipe> rows(EstimationInput source) {
        if (Double.isNaN(source.background().populationSize())) return List.of();
        return NetworkReports.probed(source.survey()).stream()
                .map(network -> row(network, source.survey()))
                .toList();
    }

    private RowRecipe row(NetworkReports network, Survey survey) {
        KnownTies ties = new KnownTies(requireNonNull(network.known()), survey.respondents());
        return new RowRecipe.Direct(
                key(network.name(), TargetDefinition.DEATHS, null, AgeRange.ALL),
                new AllReports(network, ties),
                // The population's size is in both the degree and the scaling up, and cancels.
                Ratio.total(DEATHS).over(Ratio.total(TIES)).times(ties.size()),
                List.of(DEATHS),
                List.of(TIES),
                totals -> totals.weighted()[TIES] > 0 ? "" : "No respondent reports anybody in the known populations.",
                RowRecipe.Note.NONE);
    }

    private record AllReports(NetworkReports network, KnownTies ties) implements RespondentColumns {
        @Override
        public int width() {
            return 2;
        }

        @Override
        public void tally(int row, Sink sink) {
            double known = network.asked(row) ? ties.of(row) : Double.NaN;
            if (Double.isNaN(known)) return;
            sink.add(DEATHS, network.deaths().reported()[row]);
            sink.add(TIES, known);
        }
    }
}
