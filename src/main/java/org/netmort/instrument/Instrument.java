package org.netmort.instrument;

import org.netmort.survey.files.InstrumentFiles;

/** A set of questions: its keys, how the world answers it, and its files. */
public interface Instrument {
    InstrumentFiles files();
}
