package org.netmort.survey;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmort.instrument.household.HouseholdRosters;
import org.netmort.instrument.network.NetworkReports;
import org.netmort.instrument.sibling.SiblingHistories;

/** All that an analyst has from one sample, simulated or real. Its arrays are shared, and must not be changed. */
public record Survey(
        Design design,
        Respondents respondents,
        Background background,
        List<NetworkReports> networks,
        List<SiblingHistories> siblings,
        @Nullable HouseholdRosters households) {
    public int size() {
        return design.size();
    }

    public Survey withDesign(Design other) {
        return new Survey(other, respondents, background, networks, siblings, households);
    }

    /** Some rows of a survey with no experiment, under a design of their own. */
    public Survey select(int[] rows, Design chosen) {
        return new Survey(
                chosen,
                respondents.select(rows),
                background,
                networks.stream().map(network -> network.select(rows, null)).toList(),
                siblings.stream().map(histories -> histories.select(rows)).toList(),
                households == null ? null : households.select(rows));
    }
}
