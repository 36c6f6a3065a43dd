package org.netmort.instrument.sibling;

import org.netmort.survey.files.InstrumentFiles;

/** The files of this instrument. */
public final class SiblingSurveyFiles implements InstrumentFiles {}
