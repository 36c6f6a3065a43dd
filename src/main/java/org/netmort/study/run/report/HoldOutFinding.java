package org.netmort.study.run.report;

import static org.netmort.core.Lists.where;

import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.netmort.core.page.Prose;
import org.netmort.survey.Diagnostics.HoldOut;

/** Which known populations disagree with the others by more than chance explains. */
final class HoldOutFinding {
    private static final double FAR_OFF = 2;
    private static final int MOST_NAMED = 4;

    private HoldOutFinding() {}

    static String of(List<HoldOut> all) {
        List<HoldOut> groups = where(all, group -> Double.isFinite(group.estimate()));
        List<HoldOut> far = where(groups, group -> ratio(group) > FAR_OFF || ratio(group) < 1 / FAR_OFF);
        String count = (far.isEmpty() ? "None" : far.size()) + " of the " + groups.size()
                + (far.size() > 1 ? " are" : " is") + " off by more than a factor of two";
        if (far.isEmpty() || far.stream().anyMatch(group -> group.expectedReports() == 0)) {
            return count + ".";
        }
        List<String> suspect = far.stream()
                .filter(group -> tail(group) < MonteCarlo.ALPHA / 2 / groups.size())
                .map(group -> Prose.clipped(group.group()))
                .toList();
        return suspect.isEmpty()
                ? count + ", which chance could explain with so few independent reports."
                : count + ". That is more than chance explains for " + Prose.list(suspect, MOST_NAMED)
                        + ". Such a group may have a wrong size, or members who are unusually well or poorly known.";
    }

    private static double ratio(HoldOut group) {
        return group.estimate() / group.size();
    }

    /** The Poisson chance of a count so far to this side of the expected one. */
    private static double tail(HoldOut group) {
        double expected = group.expectedReports();
        double seen = expected * ratio(group);
        return seen > expected ? Gamma.regularizedGammaP(seen, expected) : Gamma.regularizedGammaQ(seen + 1, expected);
    }
}
