package org.netmort.estimator;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmort.demography.AgeRange;
import org.netmort.demography.Cell;
import org.netmort.demography.Days;
import org.netmort.demography.Sex;
import org.netmort.instrument.network.KnownCounts;
import org.netmort.instrument.network.KnownTies;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.instrument.network.NetworkSizes;
import org.netmort.instrument.network.ReportedDeaths;
import org.netmort.spi.Answers;
import org.netmort.spi.Context;
import org.netmort.survey.Respondents;
import org.netmort.survey.estimation.EstimationInput;

/** What a user's estimator may see of one network. */
final class NetworkView implements Context {
    private final EstimationInput source;
    private final NetworkReports network;
    private final @Nullable KnownTies ties;

    NetworkView(EstimationInput source, NetworkReports network) {
        this.source = source;
        this.network = network;
        KnownCounts known = network.known();
        ties = known == null ? null : new KnownTies(known, source.survey().respondents());
    }

    @Override
    public String network() {
        return network.name();
    }

    @Override
    public List<Cell> cells() {
        return source.cells().all();
    }

    @Override
    public double knownSize() {
        return ties == null ? Double.NaN : ties.size();
    }

    @Override
    public boolean hasCountedSizes() {
        return network.sizes() != null;
    }

    @Override
    public double populationSize() {
        return source.background().populationSize();
    }

    @Override
    public double years() {
        return source.background().years();
    }

    Answers answers(int row) {
        return new Respondent(row);
    }

    private final class Respondent implements Answers {
        private final int row;

        Respondent(int row) {
            this.row = row;
        }

        @Override
        public int cell() {
            Respondents respondents = source.survey().respondents();
            return source.cells().indexOf(respondents.sex()[row], respondents.age()[row]);
        }

        @Override
        public double knownTies() {
            return ties == null ? Double.NaN : ties.of(row);
        }

        @Override
        public double countedSize() {
            NetworkSizes sizes = network.sizes();
            return sizes == null ? Double.NaN : sizes.all()[row];
        }

        @Override
        public double recallDays() {
            int start = source.survey().recallStart(row);
            int interview = source.survey().respondents().interviewDay()[row];
            return start == Days.UNKNOWN || interview < start ? Double.NaN : interview - start;
        }

        @Override
        public int deaths() {
            return network.deaths().reported()[row];
        }

        @Override
        public double deaths(@Nullable Sex sex, AgeRange ages) {
            ReportedDeaths deaths = network.deaths();
            int count = 0;
            for (int d = deaths.start()[row]; d < deaths.start()[row + 1]; d++) {
                if ((sex == null || deaths.sex()[d] == sex.code()) && ages.contains(deaths.age()[d])) count++;
            }
            return count == 0 ? 0 : count * deaths.weight(row);
        }
    }
}
