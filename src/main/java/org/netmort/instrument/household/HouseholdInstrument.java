package org.netmort.instrument.household;

import org.netmort.instrument.Instrument;
import org.netmort.survey.files.InstrumentFiles;

/** This instrument. */
public final class HouseholdInstrument implements Instrument {
    @Override
    public InstrumentFiles files() {
        return new HouseholdSurveyFiles();
    }
}
