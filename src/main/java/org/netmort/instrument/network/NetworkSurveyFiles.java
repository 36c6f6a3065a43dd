package org.netmort.instrument.network;

import org.netmort.survey.files.InstrumentFiles;

/** The files of this instrument. */
public final class NetworkSurveyFiles implements InstrumentFiles {}
