package org.netmort.core.page;

/** The description of a chart. It uses no graphics classes, so it can be built on a machine that cannot draw. */
public sealed interface Chart permits Plot, HeatMap {}
