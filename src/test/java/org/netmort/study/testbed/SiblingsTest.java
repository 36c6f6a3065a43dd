package org.netmort.study.testbed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmort.demography.TargetDefinition;

class SiblingsTest {
    private static final Simulator SIMULATOR = Worlds.simulator();
    private static final String WORLD =
            "{population: {size: 60000, mortality: 2, sibship_mortality: 2}, frame: {sexes: [female], female_age_to: 50}, networks: {s: {model: siblings}}}";

    private static List<Target> rates(String estimator, String... changes) {
        return Worlds.targets(
                SIMULATOR.build(Worlds.scenario(WORLD, changes)).census(), estimator, TargetDefinition.DEATH_RATE);
    }

    /** The visible rate is counted from life histories, and the estimand from the respondents' lists. */
    @ParameterizedTest
    @CsvSource({"sibling-individual,12", "sibling-individual,84", "sibling-gakidou-king,12", "sibling-gakidou-king,84"})
    void aCensusGivesExactlyTheRateOfThoseWhoCanBeSeen(String estimator, int window) {
        assertThat(rates(estimator, "networks.s.window_months=" + window))
                .filteredOn(row -> row.estimand() > 0)
                .hasSizeGreaterThan(9)
                .allSatisfy(row -> assertThat(row.estimand())
                        .isCloseTo(
                                row.truth()
                                        * row.parts().grouping()
                                        * row.parts().invisible(),
                                withinPercentage(1e-9)));
    }

    @Test
    void theOldAreMostlyUnseenByYoungWomen() {
        List<Target> rates = rates("sibling");
        assertThat(rates.get(1).parts().invisibleExposure()).isBetween(0.05, 0.4);
        assertThat(rates.get(5).parts().invisibleDeaths()).isGreaterThan(0.9);
    }

    @Test
    void theAggregateEstimatorLeansTowardsTheMortalityOfLargeSibships() {
        DoubleUnaryOperator visibility =
                hazard -> rates("sibling", "age_groups=[15, 50]", "population.sibship_mortality=" + hazard)
                        .get(2)
                        .parts()
                        .visibility();
        assertThat(visibility.applyAsDouble(2)).isGreaterThan(visibility.applyAsDouble(0.5));
    }

    @Test
    void omissionsOfTheDeadAndTheLivingPullOppositeWays() {
        // The dead lived about 5% of the window's years, which softens both.
        assertThat(rates("sibling", "age_groups=[15]", "mechanisms.sibling_omission={dead: 0.3}")
                        .get(0)
                        .parts()
                        .reporting())
                .isCloseTo(0.7, within(0.04));
        assertThat(rates("sibling", "age_groups=[15]", "mechanisms.sibling_omission={living: 0.2}")
                        .get(0)
                        .parts()
                        .reporting())
                .isCloseTo(1.25, within(0.03));
    }
}
