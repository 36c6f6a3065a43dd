package org.netmort.sampling;

import java.util.Set;

/** A simple random sample: a stratified one with a single stratum. */
final class SimpleDesign extends StratifiedDesign {
    @Override
    public Set<String> keys() {
        return Set.of("respondents");
    }

    @Override
    Strata.Rule strata(SurveySpec spec) {
        return Strata.Rule.NONE;
    }
}
