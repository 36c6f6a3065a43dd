package org.netmort.instrument;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netmort.sampling.Clusters;
import org.netmort.sampling.Sampler;
import org.netmort.survey.Respondents;

/**
 * A survey beside the main one. Its rows may be people, households, villages or anything else that a sampler numbers.
 *
 * @param address where in a replicate its random numbers are. At {@link Instrument#MAIN_SURVEY} it shares the main sample's
 * @param rows all that could be drawn, each with its area
 * @param frameSize the number of people who could be interviewed; NaN if the rows are not people
 * @param partial whether rows can be out of reach or answers incomplete, even with no dial or mechanism at work
 * @param reference the main frame's members in the households that it draws, if they are the reference sample
 */
public record OwnSurvey(
        String address,
        Sampler sampler,
        Supplier<Respondents> rows,
        double frameSize,
        boolean partial,
        @Nullable Clusters reference) {}
