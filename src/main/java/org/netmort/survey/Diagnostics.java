package org.netmort.survey;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks on a survey's answers that need no truth, under its design weights. A number that cannot be had is NaN.
 *
 * @param exclusions everything that was left out or altered, with zero where nothing was
 */
public record Diagnostics(List<Network> networks, List<Exclusion> exclusions) {
    /**
     * The checks on one set of answers, by its name in the network column. The lists about known populations are empty if it has none.
     *
     * @param deathsPerInterview unweighted, of any age
     * @param deathsInAgeGroupsPerInterview unweighted, of known sex and in the age groups; NaN if there are no rates by age
     */
    public record Network(
            String name,
            int interviews,
            double deathsPerInterview,
            double deathsInAgeGroupsPerInterview,
            List<HoldOut> holdOuts,
            List<Degree> degrees,
            Heaping heaping) {}

    /**
     * One known population, estimated from the others.
     *
     * @param meanReports the weighted mean answer about it, to set against its size
     * @param expectedReports how many independent reports of it the survey would be worth if its size were right; 0 in
     *     stored runs that did not count them
     */
    public record HoldOut(String group, double size, double estimate, double meanReports, double expectedReports) {}

    /**
     * A cell's degree.
     *
     * @param ageTo exclusive; null for the open group
     * @param withoutGroup the degree with each known population left out, in the order of the hold-outs
     */
    public record Degree(String sex, int ageFrom, @Nullable Integer ageTo, double degree, List<Double> withoutGroup) {}

    /**
     * The reported ages at death.
     *
     * @param deathsByAge unweighted counts by single year of age, from 0 to the oldest reported
     * @param whipple Whipple's index over ages 23 to 62: 100 with no preference for ages ending in 0 or 5, and 500 with only those
     */
    public record Heaping(List<Integer> deathsByAge, double whipple) {}

    /**
     * A count of answers that were left out or altered.
     *
     * @param source the name of the answers, or "design"
     * @param what who or what was counted
     * @param treatment what became of them
     */
    public record Exclusion(String source, String what, String treatment, long count) {}

    public static Diagnostics of(Survey survey, Methods methods) {
        List<Network> networks = new ArrayList<>();
        List<Exclusion> exclusions = new ArrayList<>(Exclusions.ofDesign(survey, methods));
        for (AnswerSet answers : survey.answers()) {
            answers.checks(survey, methods.cells()).ifPresent(networks::add);
            exclusions.addAll(answers.exclusions(survey, methods));
        }
        return new Diagnostics(List.copyOf(networks), List.copyOf(exclusions));
    }
}
