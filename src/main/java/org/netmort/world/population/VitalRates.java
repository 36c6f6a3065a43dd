package org.netmort.world.population;

import org.netmort.world.Period;

/** All that births and deaths are drawn from, shared by every district. */
record VitalRates(PopulationSpec spec, Period period, Schedule schedule, BirthCurve curve, Lifespans lifespans) {
    static VitalRates of(PopulationSpec spec, Period period) {
        ExpectedPopulation outlook = new ExpectedPopulation(spec);
        double wealth = spec.wealth().effect();
        double frailty = spec.frailty().effect();
        return new VitalRates(
                spec,
                period,
                outlook.schedule,
                outlook.curve,
                new Lifespans(
                        outlook.schedule, Math.sqrt(wealth * wealth + frailty * frailty), spec.sibshipMortality()));
    }
}
