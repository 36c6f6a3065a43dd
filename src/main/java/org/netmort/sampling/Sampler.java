package org.netmort.sampling;

import java.util.function.Supplier;
import org.netmort.core.InputException;
import org.netmort.core.compute.Seed;
import org.netmort.world.population.Frame;
import org.netmort.world.population.Population;

/** A design for sampling the rows of a census. Any thread may draw. */
public interface Sampler {
    Sample draw(Seed seed);

    /** A row's true chance of being in the sample. */
    double chance(int row);

    /** The weight that the analyst gives a row. */
    default double weight(int row) {
        return 1 / chance(row);
    }

    static void requireUrbanStrata(SurveySpec.Strata strata, double urbanOversampling) {
        if (urbanOversampling != 1 && (strata == SurveySpec.Strata.REGION || strata == SurveySpec.Strata.NONE)) {
            throw InputException.atKey(
                    "survey.urban_oversampling",
                    "this needs urban strata. Set survey.strata to urban or region-urban.");
        }
    }

    /** The design that the main survey's settings name, over a frame whose rows are interviewed on these days since 1970. */
    static Sampler of(SurveySpec spec, Population population, Frame frame, Supplier<int[]> interviewDays) {
        Response response = new Response(spec.responseRate(), population, frame);
        return switch (spec.design()) {
            case CENSUS -> new Everybody(frame.size(), response::rate);
            case SIMPLE, STRATIFIED -> new Individuals(spec, population, frame, response);
            case TWO_STAGE ->
                new Clusters(
                        new Households(Households.Plan.main(spec), population, frame), population, frame, response);
            case QUOTA -> new Quotas(spec, population, frame, interviewDays.get());
        };
    }
}
