package org.netmort.survey;

import java.util.Map;
import org.netmort.demography.Cell;
import org.netmort.demography.Days;

/**
 * What the analyst knows from outside the interviews. A number that is not known is NaN.
 *
 * @param frameSize the number who could be interviewed; without it, the weights' sum stands in
 * @param populationSize everyone alive at the survey
 * @param cellSizes the number alive in cells that have no respondents, for those that borrow a degree
 * @param years the length of the reference period for age-specific network estimators
 * @param recallStart the first day of the recall period for crude death rates, in days since 1970, or {@link Days#UNKNOWN}.
 *     Where rows have their own, it is the earliest. The period runs up to but not including the day of the interview
 * @param lastInterview the last day of fieldwork if it is known beforehand, or {@link Days#UNKNOWN}. It makes the months
 *     of monthly rates the same in every sample
 */
public record Background(
        double frameSize,
        double populationSize,
        Map<Cell, Double> cellSizes,
        double years,
        int recallStart,
        int lastInterview) {
    /** For a survey whose own interviews say when fieldwork ended. */
    public Background(
            double frameSize, double populationSize, Map<Cell, Double> cellSizes, double years, int recallStart) {
        this(frameSize, populationSize, cellSizes, years, recallStart, Days.UNKNOWN);
    }
}
