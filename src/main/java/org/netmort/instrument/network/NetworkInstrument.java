package org.netmort.instrument.network;

import org.netmort.instrument.Instrument;
import org.netmort.survey.files.InstrumentFiles;

/** This instrument. */
public final class NetworkInstrument implements Instrument {
    @Override
    public InstrumentFiles files() {
        return new NetworkSurveyFiles();
    }
}
