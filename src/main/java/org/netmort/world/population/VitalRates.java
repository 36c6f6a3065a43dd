package org.netmort.world.population;

import org.netmort.world.Period;

/** All that births and deaths are drawn from, shared by every district. */
record VitalRates(PopulationSpec spec, Period period, ExpectedPopulation outlook, Lifespans lifespans) {
    static VitalRates of(PopulationSpec spec, Period period) {
        ExpectedPopulation outlook = new ExpectedPopulation(spec, period);
        return new VitalRates(spec, period, outlook, new Lifespans(outlook.history, spec));
    }
}
