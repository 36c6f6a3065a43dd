package org.netmort.study.plan;

import static org.netmort.core.Numbers.count;

import java.util.List;
import org.netmort.demography.RowKey;
import org.netmort.instrument.Instrument;
import org.netmort.sampling.SampleRequest;
import org.netmort.study.scenario.Scenario;
import org.netmort.study.testbed.Census;

/**
 * The survey whose size a method depends on.
 *
 * @param written the size that the scenario gives it, and the keys that set it
 * @param available the most interviews or households that the population could give
 */
record SizedSurvey(SampleRequest written, boolean isMain, int available) {
    /** So many interviews or households in all, in so many clusters: 0 for a design that has none. */
    record Size(int units, int clusters) {
        int perCluster() {
            return units / clusters;
        }
    }

    static SizedSurvey of(RowKey row, Scenario scenario, Census.Totals people) {
        Instrument instrument = scenario.instrumentOf(row);
        SampleRequest own = instrument.ownSample(scenario.simulation()).orElse(null);
        if (own != null) {
            return new SizedSurvey(
                    own,
                    false,
                    switch (own.counted()) {
                        case INTERVIEWS -> people.alive();
                        case HOUSEHOLDS -> people.households();
                        case VILLAGES -> people.villages();
                    });
        }
        SampleRequest main = scenario.survey().request();
        // With neither a sample of its own nor a place in the interview, it is asked of the households visited.
        if (!instrument.inMainSurvey(scenario.simulation()) && !main.countsHouseholds()) {
            int households = (int) ((long) main.units() * people.households() / people.onFrame());
            main = new SampleRequest(
                    main.section(),
                    households,
                    SampleRequest.Counted.HOUSEHOLDS,
                    main.clusters(),
                    main.fitted(),
                    main.selection());
        }
        return new SizedSurvey(main, true, main.countsHouseholds() ? people.households() : people.onFrame());
    }

    String unit() {
        return written.counted().noun;
    }

    String describe(Size size) {
        String units = count(size.units) + " " + unit();
        return size.clusters == 0
                ? units
                : units + " in " + count(size.clusters) + " clusters of " + count(size.perCluster());
    }

    /** The keys that give this survey a size, as {@code key=value}. */
    List<String> assignments(Size size) {
        String units = written.unitsKey() + "=" + size.units;
        return size.clusters == 0 ? List.of(units) : List.of(units, written.clustersKey() + "=" + size.clusters);
    }

    /** Whether it is the same survey, perhaps in another population. */
    boolean sharesKeys(SizedSurvey other) {
        return written.unitsKey().equals(other.written.unitsKey());
    }
}
