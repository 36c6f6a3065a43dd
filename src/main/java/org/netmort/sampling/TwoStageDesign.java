package org.netmort.sampling;

import java.util.Set;
import java.util.function.Supplier;
import org.netmort.world.population.Frame;
import org.netmort.world.population.Population;

/** Villages, then {@link Households}, then every frame member in them. */
final class TwoStageDesign implements SamplingDesign {
    private static final int USUAL_CLUSTERS = 130;

    @Override
    public Set<String> keys() {
        return Set.of(
                "respondents",
                "households",
                "clusters",
                "strata",
                "allocation",
                "urban_oversampling",
                "allocation_cv",
                "listed_size_cv",
                "listed_before_flight",
                "take_cv");
    }

    @Override
    public SampleRequest request(SurveySpec spec) {
        Integer households = spec.households();
        return households == null
                ? SampleRequest.interviews("survey", spec.respondents(), spec.clusters(), USUAL_CLUSTERS)
                        .selected(spec.selection())
                : SampleRequest.households("survey", households, spec.clusters(), USUAL_CLUSTERS)
                        .selected(spec.selection());
    }

    @Override
    public void check(SurveySpec spec, double frame, Capacity capacity) {
        capacity.require(request(spec), frame);
        capacity.requireStrata(
                Strata.Rule.of("survey", spec.selection()),
                Math.min(request(spec).clusters(), spec.respondents() / 10));
    }

    @Override
    public boolean visitsHouseholds() {
        return true;
    }

    @Override
    public Sampler sampler(SurveySpec spec, Population population, Frame frame, Supplier<int[]> interviewDays) {
        Response response = new Response(spec.responseRate(), population, frame);
        return new Clusters(request(spec), population, frame, response);
    }
}
