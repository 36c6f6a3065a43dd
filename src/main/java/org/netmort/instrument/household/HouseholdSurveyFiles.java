package org.netmort.instrument.household;

import org.netmort.survey.files.InstrumentFiles;

/** The files of this instrument. */
public final class HouseholdSurveyFiles implements InstrumentFiles {}
