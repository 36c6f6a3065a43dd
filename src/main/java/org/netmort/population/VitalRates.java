package org.netmort.population;

import org.netmort.io.InputException;
import org.netmort.scenario.Period;
import org.netmort.scenario.PopulationSpec;

/** All that births and deaths are drawn from, shared by every district. */
record VitalRates(PopulationSpec spec, Period period, Schedule schedule, BirthCurve curve, Lifespans lifespans) {
    private static final int MOST_BORN_PER_LIVING = 20;

    static VitalRates of(PopulationSpec spec, Period period) {
        Demography demography = Demography.load(spec.demography());
        Schedule schedule = new Schedule(demography, spec.mortality(), spec.fertility());
        BirthCurve curve = BirthCurve.of(demography, spec, schedule);
        if (curve.total() > MOST_BORN_PER_LIVING) {
            throw InputException.atKey("population.mortality", "under these rates almost nobody grows up. Lower them.");
        }
        double wealth = spec.wealth().effect();
        double frailty = spec.frailty().effect();
        return new VitalRates(
                spec,
                period,
                schedule,
                curve,
                new Lifespans(schedule, Math.sqrt(wealth * wealth + frailty * frailty), spec.sibshipMortality()));
    }
}
