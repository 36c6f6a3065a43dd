package org.netmort.sampling;

import java.util.Set;
import java.util.function.Supplier;
import org.netmort.demography.ByCell;
import org.netmort.world.population.Frame;
import org.netmort.world.population.Population;

/** All that is known of one way to sample people. A design is one class and one constant of {@link SurveySpec.Kind}. */
public interface SamplingDesign {
    /** Which it reads of the keys under {@code survey} that only some designs do. Users hear of others that they set. */
    Set<String> keys();

    /** Refuses a response rate that the design cannot honour. */
    default void checkResponseRate(ByCell rate) {}

    /** The size that the settings ask for, and the keys by which a plan changes it. */
    default SampleRequest request(SurveySpec spec) {
        return new SampleRequest("survey", spec.respondents(), false, 0, false);
    }

    /** Says what it needs of a population that is not yet simulated, and whose frame will be about this size. */
    void check(SurveySpec spec, double frame, Capacity capacity);

    /** How it draws from a frame whose rows are interviewed on these days since 1970. Samples bring their clusters and strata. */
    Sampler sampler(SurveySpec spec, Population population, Frame frame, Supplier<int[]> interviewDays);

    /** The units that the bootstrap resamples, which set the cost of an interval. */
    default int resampledUnits(SurveySpec spec) {
        SampleRequest request = request(spec);
        return request.clusters() == 0 ? request.units() : request.clusters();
    }

    /** Whether whole households are interviewed, so that {@link Sampler#households} can give rosters. */
    default boolean visitsHouseholds() {
        return false;
    }

    /** Whether people come to the interviewer. Villages that no team can reach then stay on the frame, and chances are unknown. */
    default boolean standsAtHubs() {
        return false;
    }

    /** Whether everybody is invited, so that there is no size to plan and no interval. */
    default boolean invitesEverybody() {
        return false;
    }
}
