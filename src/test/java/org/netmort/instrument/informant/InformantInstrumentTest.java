package org.netmort.instrument.informant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.netmort.demography.TargetDefinition;
import org.netmort.study.testbed.Census;
import org.netmort.study.testbed.Target;
import org.netmort.study.testbed.Testbed;
import org.netmort.study.testbed.Worlds;
import org.netmort.survey.estimation.Estimate;

class InformantInstrumentTest {
    private static final String WORLD =
            "{population: {size: 10000, village_size: 100, mortality: 8}, networks: {}, survey: {informants: {}}, bootstrap: 0}";

    @Test
    void completeListsHoldEveryDeathOnce() {
        Testbed testbed =
                Worlds.testbed(WORLD, "survey.informants={sensitivity: 1, other_lists: {graves: 1, clinics: 1}}");
        List<Estimate> rows = testbed.estimate(1).rows();
        assertThat(rows.get(0).deaths()).isEqualTo(testbed.census().people().deaths());
        assertThat(rows.get(0).estimate()).isCloseTo(rows.get(2).estimate(), within(1e-9));
        assertThat(testbed.census().targets())
                .allSatisfy(row -> assertThat(row.parts().reporting()).isCloseTo(1, within(1e-9)));
    }

    @Test
    void informantsFindTheStatedShareWhoeverTheyMiss() {
        Census census = Worlds.testbed(
                        WORLD, "survey.informants={sensitivity: 0.6, infant_odds: 0.05, connection_odds: 4}")
                .census();
        List<Target> rows = Worlds.targets(census, "informants", TargetDefinition.CDR);
        double error = Math.sqrt(0.6 * 0.4 / census.people().deaths());
        assertThat(rows.get(0).parts().reporting()).isCloseTo(0.6, within(3 * error));
        assertThat(rows.get(1).parts().reporting()).isLessThan(0.6 - 3 * error);
    }

    @Test
    void impossibleAndIdleKeysAreRefused() {
        assertThatThrownBy(() -> Worlds.testbed(WORLD, "survey.informants.villages=101"))
                .hasMessageContaining("100 villages");
        assertThatThrownBy(() -> Worlds.scenario("mechanisms: {by_instrument: {informants: {forgetting: 1}}}"))
                .hasMessageContaining("this acts on key informants");
        assertThatThrownBy(() -> Worlds.scenario(
                        WORLD, "survey.informants.other_lists={a: {sensitivity: 0.5, odds_if_on: {b: 2}}, b: 0.5}"))
                .hasMessageContaining("lists that come before");
    }
}
