package org.netmort.survey.files;

/** How one instrument's files are named in an analysis, read and written. */
public interface InstrumentFiles {}
