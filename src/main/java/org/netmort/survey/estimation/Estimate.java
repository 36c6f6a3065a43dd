package org.netmort.survey.estimation;

import org.netmort.demography.RowKey;

/**
 * One row of estimates. A number that could not be had is NaN, and the note says why.
 *
 * @param respondents the unweighted number of respondents behind the denominator
 * @param deaths the unweighted number of reported deaths behind the numerator
 * @param personDays for a crude death rate, the unweighted person-days behind the denominator
 * @param theta for a blend, the weight of its first network
 * @param note empty, or what the reader should know about this row
 */
public record Estimate(
        RowKey key,
        double estimate,
        double se,
        double lower,
        double upper,
        int respondents,
        double deaths,
        double personDays,
        double theta,
        String note) {}
