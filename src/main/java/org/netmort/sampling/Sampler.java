package org.netmort.sampling;

import java.util.Optional;
import org.netmort.core.compute.Seed;

/** A design laid over one population, which samples the rows of a census. Any thread may draw. */
public interface Sampler {
    Sample draw(Seed seed);

    /** A row's true chance of being in the sample. */
    double chance(int row);

    /** The weight that the analyst gives a row. */
    default double weight(int row) {
        return 1 / chance(row);
    }

    /** The same design at another size, if that is quicker to make from this one than afresh. */
    default Optional<Sampler> resized(SurveySpec spec) {
        return Optional.empty();
    }

    /** The households of the same samples, given the same seeds, if the design {@link SamplingDesign#visitsHouseholds}. */
    default Sampler households() {
        throw new IllegalStateException("This design visits no households");
    }
}
