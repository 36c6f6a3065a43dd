package org.netmort.instrument.sibling;

import org.netmort.instrument.Instrument;
import org.netmort.survey.files.InstrumentFiles;

/** This instrument. */
public final class SiblingInstrument implements Instrument {
    @Override
    public InstrumentFiles files() {
        return new SiblingSurveyFiles();
    }
}
